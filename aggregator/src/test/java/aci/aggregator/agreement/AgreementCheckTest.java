package aci.aggregator.agreement;

import static org.assertj.core.api.Assertions.assertThat;

import aci.aggregator.Gaussian;
import aci.model.distribution.AnalyticLevel;
import aci.model.distribution.SampleTally;
import aci.model.result.Agreement;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AgreementCheckTest {
    private static final int SAMPLES = 1_000_000;
    private static final Gaussian LEVEL = new Gaussian(-106, 10);

    private static EngineLevels simulatedAs(Gaussian simulated) {
        return new EngineLevels(LEVEL.analytic(), new SampledLevel(simulated.tally(SAMPLES, 1)));
    }

    @Test
    void samplesOfTheAnalysedLevelAgree() {
        assertThat(AgreementCheck.judge(simulatedAs(LEVEL), null).verdict()).isEqualTo(Agreement.Verdict.AGREE);
    }

    @ParameterizedTest
    @CsvSource({"-106.15,10,mean", "-105.85,10,mean", "-106,10.2,spread", "-106,9.8,spread"})
    void smallErrorIsCaughtAtAMillionSamples(double meanDb, double sigmaDb, String check) {
        Agreement agreement = AgreementCheck.judge(simulatedAs(new Gaussian(meanDb, sigmaDb)), null);
        assertThat(agreement.verdict()).isEqualTo(Agreement.Verdict.DISAGREE);
        assertThat(agreement.failedChecks()).contains(check);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-106.3, -106, -105.7})
    void ksDistanceIsTheLargestOverAllEdges(double meanDb) {
        AnalyticLevel analytic = LEVEL.analytic();
        SampledLevel sampled = new SampledLevel(new Gaussian(meanDb, 10).tally(10_000, 7));
        double largest = 0;
        for (int edge = 0; edge <= sampled.bins(); edge++) {
            double cdf = sampled.countBelow(edge) / 10_000.0;
            double levelDb = sampled.edgeDb(edge);
            largest = Math.max(largest, cdf - analytic.table().cdf(levelDb + AgreementCheck.FLOAT_ERROR_DB));
            largest = Math.max(largest, analytic.table().cdf(levelDb - AgreementCheck.FLOAT_ERROR_DB) - cdf);
        }

        assertThat(AgreementCheck.judge(new EngineLevels(analytic, sampled), null)
                        .ksDistance())
                .isEqualTo(largest);
    }

    @Test
    void missingUpperTailIsCaughtWhereTheKsTestIsBlind() {
        SampleTally whole = LEVEL.tally(SAMPLES, 1);
        AnalyticLevel analytic = LEVEL.analytic();
        // The three hundred highest samples are piled up at the level that they exceed.
        int cut = (int) (Math.scalb(analytic.table().quantileDb(1 - 3e-4) - whole.originDb(), -whole.stepExponent())
                - whole.firstBin());
        long[] counts = Arrays.copyOf(whole.counts(), cut + 1);
        counts[cut] = Arrays.stream(whole.counts()).skip(cut).sum();
        SampleTally clipped = new SampleTally(
                whole.originDb(),
                whole.stepExponent(),
                whole.firstBin(),
                counts,
                whole.sumDb(),
                whole.sumOfSquaresDb2());
        assertThat(AgreementCheck.judge(new EngineLevels(analytic, new SampledLevel(clipped)), null)
                        .failedChecks())
                .containsExactly("upperTail");
    }

    @Test
    void errorThatShowsOnlyInCirIsCaught() {
        Agreement agreement = AgreementCheck.judge(simulatedAs(LEVEL), simulatedAs(new Gaussian(-106, 10.2)));
        assertThat(agreement.failedChecks()).containsExactly("cir");
        assertThat(agreement.verdict()).isEqualTo(Agreement.Verdict.DISAGREE);
    }
}
