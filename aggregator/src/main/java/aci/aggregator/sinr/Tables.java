package aci.aggregator.sinr;

import static aci.aggregator.sinr.AcirGridCurve.ALONE_DB;

import aci.aggregator.agreement.SampledLevel;
import aci.aggregator.planning.LevelCriterion;
import aci.aggregator.planning.Rounding;
import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkTally;
import aci.model.networks.Throughput;
import aci.model.result.AcirRow;
import aci.model.result.Alone;
import aci.model.result.GuardBand;
import aci.model.result.GuardBand.Interval;
import aci.study.networks.Link;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The result's rows. They are rounded so that 401 of them fit a record beside the largest question. */
final class Tables {
    private static final int QUANTILE_DECIMALS = 3;
    private static final int DB_DECIMALS = 4;
    private static final int FRACTION_DECIMALS = 6;

    /** One engine's quantiles of SINR, as asked for. */
    private record Quantiles(List<Double> probabilities, List<SinrFamily.Quantile> curves, DoublePredicate resolved) {
        Quantiles(List<Double> probabilities, SinrFamily sinr, DoublePredicate resolved) {
            this(probabilities, probabilities.stream().map(sinr::quantile).toList(), resolved);
        }

        List<GuardBand.SinrQuantile> sinr(double acirDb) {
            return IntStream.range(0, curves.size())
                    .mapToObj(i -> new GuardBand.SinrQuantile(
                            probabilities.get(i),
                            level(probabilities.get(i), curves.get(i).db(acirDb))))
                    .toList();
        }

        List<GuardBand.Quantile> of(LevelCounts counts) {
            return probabilities.stream()
                    .map(p -> new GuardBand.Quantile(p, level(p, counts.quantileDb(p))))
                    .toList();
        }

        private @Nullable Double level(double probability, double levelDb) {
            return resolved.test(probability) ? Rounding.decimals(levelDb, QUANTILE_DECIMALS) : null;
        }
    }

    private final Throughputs analytic;
    private final Throughputs simulated;
    private final Intervals intervals;
    private final Quantiles analyticQuantiles;
    private final Quantiles simulatedQuantiles;
    private final long samples;
    private final double analyticSilence;
    private final double simulatedSilence;
    private final boolean edgeSampled;
    private final boolean loaded;
    private final @Nullable Double minSinrDb;

    Tables(
            Link link,
            Question question,
            Throughputs analytic,
            Throughputs simulated,
            NetworkTally tally,
            double silentProbability) {
        this.analytic = analytic;
        this.simulated = simulated;
        samples = tally.alone().levelsDb().total();
        intervals = new Intervals(simulated, tally, link.receiver().throughput());
        analyticQuantiles = new Quantiles(question.quantiles(), analytic.sinr(), p -> true);
        simulatedQuantiles =
                new Quantiles(question.quantiles(), simulated.sinr(), p -> SampledLevel.resolves(p, samples));
        edgeSampled = SampledLevel.resolves(Throughput.EDGE_PROBABILITY, samples);
        loaded = link.transmitter().mayBeSilent();
        analyticSilence = silentProbability;
        simulatedSilence = SilentProbability.of(tally);
        minSinrDb = question.criterion() == null ? null : question.criterion().minSinrDb();
    }

    Alone alone(LevelCounts analyticWantedDbm, LevelCounts simulatedWantedDbm) {
        return new Alone(
                new Alone.Figures(
                        analyticQuantiles.sinr(ALONE_DB),
                        fraction(analytic.meanBitsPerHz(ALONE_DB)),
                        fraction(analytic.edgeBitsPerHz(ALONE_DB)),
                        analyticQuantiles.of(analyticWantedDbm),
                        null,
                        null),
                new Alone.Figures(
                        simulatedQuantiles.sinr(ALONE_DB),
                        fraction(simulated.meanBitsPerHz(ALONE_DB)),
                        ifEdgeSampled(fraction(simulated.edgeBitsPerHz(ALONE_DB))),
                        simulatedQuantiles.of(simulatedWantedDbm),
                        rounded(intervals.meanBitsPerHz(ALONE_DB)),
                        ifEdgeSampled(rounded(intervals.edgeBitsPerHz(ALONE_DB)))));
    }

    AcirRow losses(double acirDb) {
        return new AcirRow(
                acirDb,
                new AcirRow.Figures(
                        rounded(analytic.loss(acirDb), FRACTION_DECIMALS),
                        rounded(analytic.edgeLoss(acirDb), FRACTION_DECIMALS),
                        null,
                        null),
                new AcirRow.Figures(
                        rounded(simulated.loss(acirDb), FRACTION_DECIMALS),
                        ifEdgeSampled(rounded(simulated.edgeLoss(acirDb), FRACTION_DECIMALS)),
                        rounded(intervals.loss(acirDb)),
                        ifEdgeSampled(rounded(intervals.edgeLoss(acirDb)))));
    }

    /** Adds SINR and throughput to a guard band's row of ACI. */
    GuardBand row(GuardBand aci, double acirDb) {
        AcirRow losses = losses(acirDb);
        return new GuardBand(
                aci.guardBandMhz(),
                Rounding.decimals(acirDb, DB_DECIMALS),
                rounded(aci.aclrDb(), DB_DECIMALS),
                rounded(aci.acsDb(), DB_DECIMALS),
                aci.limitedBy(),
                analytic(aci.analytic(), losses.analytic(), acirDb),
                simulated(aci.monteCarlo(), losses.monteCarlo(), acirDb));
    }

    private GuardBand.Analytic analytic(GuardBand.Analytic aci, AcirRow.Figures losses, double acirDb) {
        return new GuardBand.Analytic(
                Rounding.decimals(aci.meanDbm(), DB_DECIMALS),
                Rounding.decimals(aci.varianceDb2(), QUANTILE_DECIMALS),
                rounded(aci.quantiles()),
                probability(analytic, acirDb, aci.interferenceProbability(), analyticSilence),
                analyticQuantiles.sinr(acirDb),
                fraction(analytic.meanBitsPerHz(acirDb)),
                fraction(analytic.edgeBitsPerHz(acirDb)),
                losses.throughputLoss(),
                losses.edgeThroughputLoss(),
                ifEverSilent(analyticSilence));
    }

    private GuardBand.Simulated simulated(GuardBand.Simulated aci, AcirRow.Figures losses, double acirDb) {
        Double probability = probability(simulated, acirDb, aci.interferenceProbability(), simulatedSilence);
        return new GuardBand.Simulated(
                Rounding.decimals(aci.meanDbm(), DB_DECIMALS),
                fraction(aci.meanStdErrDb()),
                Rounding.decimals(aci.varianceDb2(), QUANTILE_DECIMALS),
                rounded(aci.quantiles()),
                probability,
                probability == null ? null : rounded(LevelCriterion.confidence95(probability, samples)),
                simulatedQuantiles.sinr(acirDb),
                fraction(simulated.meanBitsPerHz(acirDb)),
                ifEdgeSampled(fraction(simulated.edgeBitsPerHz(acirDb))),
                losses.throughputLoss(),
                losses.edgeThroughputLoss(),
                rounded(intervals.meanBitsPerHz(acirDb)),
                ifEdgeSampled(rounded(intervals.edgeBitsPerHz(acirDb))),
                losses.throughputLossCi95(),
                losses.edgeThroughputLossCi95(),
                ifEverSilent(simulatedSilence));
    }

    private @Nullable Double probability(Throughputs engine, double acirDb, @Nullable Double ofAci, double silence) {
        if (minSinrDb == null) {
            return ofAci == null ? null : fraction((1 - silence) * ofAci);
        }
        return fraction(engine.sinr().cdf(acirDb, minSinrDb));
    }

    private @Nullable Double ifEverSilent(double probability) {
        return loaded ? fraction(probability) : null;
    }

    private <T> @Nullable T ifEdgeSampled(@Nullable T figure) {
        return edgeSampled ? figure : null;
    }

    private static List<GuardBand.Quantile> rounded(List<GuardBand.Quantile> quantiles) {
        return quantiles.stream()
                .map(quantile -> new GuardBand.Quantile(quantile.p(), rounded(quantile.dbm(), QUANTILE_DECIMALS)))
                .toList();
    }

    private static @Nullable Interval rounded(@Nullable Interval interval) {
        return interval == null ? null : new Interval(fraction(interval.low()), fraction(interval.high()));
    }

    private static @Nullable Double rounded(@Nullable Double value, int decimals) {
        return value == null ? null : Rounding.decimals(value, decimals);
    }

    private static double fraction(double value) {
        return Rounding.decimals(value, FRACTION_DECIMALS);
    }
}
