package aci.aggregator.networks;

import aci.aggregator.planning.Requirement;
import aci.model.distribution.NetworkLevels;
import aci.model.networks.NetworkCriterion;
import aci.model.networks.NetworkScenario;
import aci.model.scenario.Remark;
import aci.model.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Warnings about figures that have no value, or a doubtful one. */
final class Doubts {
    /** Under this, an error of 5e-4 bit/s/Hz is over a point of loss. */
    private static final double SCANT_BITS_PER_HZ = 0.05;

    private static final double NOTABLE_LOSS = 0.003;

    private Doubts() {}

    static List<Remark> of(NetworkScenario scenario, Throughputs analytic, Throughputs simulated, double cdfError) {
        List<Remark> warnings = new ArrayList<>();
        if (!analytic.servesAny() || !simulated.servesAny()) {
            warnings.add(new Remark(
                    "throughput.minSinrDb",
                    "throughputLoss is null" + where(analytic.servesAny(), simulated.servesAny())
                            + ": the handsets get no throughput to speak of even without the other network"));
        } else if (analytic.meanBitsPerHz(RungCurve.ALONE_DB) < SCANT_BITS_PER_HZ) {
            warnings.add(new Remark(
                    "throughput.minSinrDb",
                    "throughputLoss is only rough: even without the other network the handsets get just "
                            + Text.fixed(analytic.meanBitsPerHz(RungCurve.ALONE_DB), 3) + " bit/s/Hz"));
        }
        if (!analytic.servesEdge() || !simulated.servesEdge()) {
            warnings.add(new Remark(
                    "throughput.minSinrDb",
                    "edgeThroughputLoss is null" + where(analytic.servesEdge(), simulated.servesEdge())
                            + ": the edge gets no throughput even without the other network, at an SINR of "
                            + Text.fixed((analytic.servesEdge() ? simulated : analytic).edgeAloneDb(), 2) + " dB"));
        }
        if (scenario.quantiles().stream().anyMatch(p -> Math.min(p, 1 - p) < cdfError)) {
            warnings.add(tooRare("quantiles", cdfError));
        }
        NetworkCriterion criterion = scenario.criterion();
        if (criterion != null && criterion.maxProbability() != null && criterion.maxProbability() < cdfError) {
            warnings.add(tooRare("criterion.maxProbability", cdfError));
        }
        return warnings;
    }

    /** A bin does not show where in it a near-atom stands. Each of the two means may be off by half a bin for those. */
    static Optional<Remark> aboutAtoms(NetworkLevels levels, int firstReported, BinnedThroughput binned) {
        double aloneBitsPerHz = binned.meanBitsPerHz(levels.aloneDb());
        double mostBitsPerHz = levels.sinrDb().stream()
                .skip(firstReported)
                .mapToDouble(binned::atomErrorBitsPerHz)
                .max()
                .orElse(0);
        double error = (binned.atomErrorBitsPerHz(levels.aloneDb()) + mostBitsPerHz) / (2 * aloneBitsPerHz);
        return aloneBitsPerHz < SCANT_BITS_PER_HZ || error <= NOTABLE_LOSS
                ? Optional.empty()
                : Optional.of(new Remark(
                        "networks",
                        "many handsets have nearly the same SINR, which the analysis places to 0.05 dB, so its"
                                + " throughputLoss may be off by " + Text.fixed(error, 3)
                                + "; the simulation's is free of that error"));
    }

    /** For a requirement that was looked for on the ladder. */
    static Optional<Remark> offTheLadder(Requirement requirement, double[] rungsDb) {
        double lowestDb = rungsDb[0];
        double highestDb = rungsDb[rungsDb.length - 1];
        return requirement.obstacle() != null || (requirement.acirDb() > lowestDb && requirement.acirDb() <= highestDb)
                ? Optional.empty()
                : Optional.of(new Remark(
                        "criterion",
                        "the required ACIR is extrapolated, since the engines worked from " + Text.number(lowestDb)
                                + " to " + Text.number(highestDb) + " dB; add a value near it to acirsDb"));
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
