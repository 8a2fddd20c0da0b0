package aci.aggregator.sinr;

import aci.aggregator.planning.Requirement;
import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkAnalysis;
import aci.model.distribution.NetworkLevels;
import aci.model.networks.AcirLadder;
import aci.model.networks.NetworkCriterion;
import aci.model.scenario.Remark;
import aci.model.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warnings about figures that have no value, or a doubtful one. */
final class LinkWarnings {
    /** Under this, an error of 5e-4 bit/s/Hz is over a point of loss. */
    private static final double SCANT_BITS_PER_HZ = 0.05;

    /** Limits on the loss are a few points, so a check that lets two pass is weak. */
    private static final double WEAK_LOSS = 0.02;

    /** What the required ACIR is built to hold. */
    private static final double REQUIRED_ACIR_DB = 0.25;

    /** That of a normal level whose deviation is the analysis's usual step of 1 dB. */
    private static final double SHARP_SHARE = 0.38;

    private LinkWarnings() {}

    static List<Remark> of(Question question, Throughputs analytic, Throughputs simulated, double cdfError) {
        List<Remark> warnings = new ArrayList<>();
        if (!analytic.servesAny() || !simulated.servesAny()) {
            warnings.add(new Remark(
                    "throughput.minSinrDb",
                    "throughputLoss is null" + where(analytic.servesAny(), simulated.servesAny())
                            + ": the handsets get no throughput to speak of even without the interferer"));
        } else if (analytic.meanBitsPerHz(AcirGridCurve.ALONE_DB) < SCANT_BITS_PER_HZ) {
            warnings.add(new Remark(
                    "throughput.minSinrDb",
                    "throughputLoss is only rough: even without the interferer the handsets get just "
                            + Text.fixed(analytic.meanBitsPerHz(AcirGridCurve.ALONE_DB), 3) + " bit/s/Hz"));
        }
        if (!analytic.servesEdge() || !simulated.servesEdge()) {
            warnings.add(new Remark(
                    "throughput.minSinrDb",
                    "edgeThroughputLoss is null" + where(analytic.servesEdge(), simulated.servesEdge())
                            + ": the edge gets no throughput even without the interferer, at an SINR of "
                            + Text.fixed((analytic.servesEdge() ? simulated : analytic).edgeAloneDb(), 2) + " dB"));
        }
        if (question.quantiles().stream().anyMatch(p -> Math.min(p, 1 - p) < cdfError)) {
            warnings.add(tooRare("quantiles", cdfError));
        }
        NetworkCriterion criterion = question.criterion();
        if (criterion != null && criterion.maxProbability() != null && criterion.maxProbability() < cdfError) {
            warnings.add(tooRare("criterion.maxProbability", cdfError));
        }
        return warnings;
    }

    /** Names the figures whose estimated error is over half of the most that the verdict would allow. */
    static Optional<Remark> rough(AnalysisError error) {
        AnalysisError most = AnalysisError.MOST;
        List<String> figures = Stream.of(
                        doubt(error.loss(), most.loss(), "the mean loss", 4, ""),
                        doubt(error.edgeLoss(), most.edgeLoss(), "the edge loss", 3, ""),
                        doubt(error.bitsPerHz(), most.bitsPerHz(), "the mean throughput", 3, " bit/s/Hz"),
                        doubt(error.cdf(), most.cdf(), "a probability", 4, ""),
                        doubt(error.quantileDb(), most.quantileDb(), "a quantile of SINR", 2, " dB"),
                        doubt(error.meanAciDb(), most.meanAciDb(), "the mean ACI", 2, " dB"))
                .flatMap(Optional::stream)
                .toList();
        return figures.isEmpty()
                ? Optional.empty()
                : Optional.of(new Remark(
                        Remark.WHOLE,
                        "the analysis is rougher than usual here. It puts its own error at "
                                + String.join(", ", figures) + "; compare the simulation's figures"));
    }

    /** The estimate of the error is itself unsure there. */
    static Optional<Remark> cutShort(NetworkAnalysis analysis) {
        return analysis.unresolved() <= AnalysisError.USUAL.cdf() * NetworkLevels.WHOLE
                ? Optional.empty()
                : Optional.of(new Remark(
                        Remark.WHOLE,
                        "the analysis is rougher than usual here, since its usual accuracy would take too long;"
                                + " compare the simulation's figures"));
    }

    /** Both passes of the analysis round a step of the CDF off, so their difference does not show what that costs. */
    static Optional<Remark> sharpStep(NetworkLevels levels) {
        double share = Stream.concat(Stream.of(levels.aloneDb()), levels.sinrDb().stream())
                .mapToDouble(LinkWarnings::mostWithinADb)
                .max()
                .orElseThrow();
        return share <= SHARP_SHARE
                ? Optional.empty()
                : Optional.of(
                        new Remark(
                                Remark.WHOLE,
                                "the analysis is rougher than usual here, since up to " + Text.fixed(100 * share, 0)
                                        + " % of the handsets have their SINR within 1 dB of each other; compare the simulation's figures"));
    }

    private static double mostWithinADb(LevelCounts sinr) {
        int bins = (int) Math.round(1 / LevelCounts.STEP_DB);
        return IntStream.range(sinr.firstBin(), sinr.endBin())
                .mapToDouble(bin -> (double) (sinr.countBelow(bin + bins) - sinr.countBelow(bin)) / sinr.total())
                .max()
                .orElseThrow();
    }

    static Optional<Remark> weakCheck(double lossByChance, double detectableLossError) {
        return lossByChance <= WEAK_LOSS
                ? Optional.empty()
                : Optional.of(new Remark(
                        "monteCarlo.samples",
                        "are too few for agree to say much: the check could have missed an error of "
                                + Text.fixed(100 * Math.min(1, detectableLossError), 1)
                                + " points in the throughput loss"));
    }

    /** For a requirement that was looked for on the ACIR grid. */
    static Optional<Remark> offTheGrid(Requirement requirement, double[] gridDb) {
        double lowestDb = gridDb[0];
        double highestDb = Arrays.stream(gridDb)
                .filter(db -> db != AcirLadder.NO_INTERFERER_DB)
                .max()
                .orElseThrow();
        return requirement.obstacle() != null || (requirement.acirDb() > lowestDb && requirement.acirDb() <= highestDb)
                ? Optional.empty()
                : Optional.of(new Remark(
                        "criterion",
                        "the required ACIR is extrapolated, since the engines worked from " + Text.number(lowestDb)
                                + " to " + Text.number(highestDb) + " dB; add a value near it to acirsDb"));
    }

    /** @param rough the same requirement, interpolated by a lower order */
    static Optional<Remark> interpolated(Requirement requirement, Requirement rough) {
        double doubtDb = Math.abs(requirement.acirDb() - rough.acirDb());
        return requirement.obstacle() != null || rough.obstacle() != null || doubtDb <= REQUIRED_ACIR_DB
                ? Optional.empty()
                : Optional.of(new Remark(
                        "criterion",
                        "the required ACIR is only rough: it is interpolated, and may be off by "
                                + Text.fixed(doubtDb, 1) + " dB; add a value near it to acirsDb"));
    }

    private static Optional<String> doubt(double error, double most, String figure, int decimals, String unit) {
        return error > most / 2 ? Optional.of(Text.fixed(error, decimals) + unit + " in " + figure) : Optional.empty();
    }

    private static String where(boolean analyticServes, boolean simulatedServes) {
        return analyticServes ? " in the simulation" : simulatedServes ? " in the analysis" : "";
    }

    private static Remark tooRare(String field, double cdfError) {
        return new Remark(
                field,
                "a tail rarer than the analysis's error in probability, " + Text.fixed(cdfError, 4)
                        + ", is only roughly placed by it; compare the simulation's figures");
    }
}
