package aci.aggregator.singlecell;

import aci.aggregator.agreement.EngineLevels;
import aci.aggregator.planning.LevelCriterion;
import aci.model.distribution.AnalyticLevel;
import aci.model.scenario.CellCost;
import aci.model.scenario.Network;
import aci.model.scenario.Remark;
import aci.model.scenario.Scenario;
import aci.model.spectrum.AcirCurve;
import aci.model.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Warns where a single cell's figures claim more than the engines know. */
final class CellWarnings {
    /** What the docs promise from 3 dB of own shadowing. Far quantiles are then right in relative terms too. */
    private static final double SMOOTH_ERROR = 1e-6;

    /** The lattice does no better, whatever its two passes show. */
    private static final double LEAST_LATTICE_ERROR = 1e-4;

    /** A probability must be so many times the error. */
    private static final double MARGIN = 10;

    private CellWarnings() {}

    static List<Remark> of(
            Scenario scenario, EngineLevels aci, @Nullable EngineLevels icr, @Nullable LevelCriterion onLevel) {
        List<Remark> warnings = new ArrayList<>();
        Network network = scenario.network();
        boolean conditional = network.power().receivedDbm() != null;
        double ofAci = unpromisedError(network, conditional, aci, warnings);
        double ofCriterion = icr == null ? ofAci : unpromisedError(network, true, icr, warnings);
        List<Double> rare =
                scenario.quantiles().stream().filter(p -> tooRare(p, ofAci)).toList();
        if (!rare.isEmpty()) {
            warnings.add(beyond("quantiles", Text.numbers(rare), aci, ofAci, "the simulated quantile"));
        }
        if (onLevel == null) {
            return warnings;
        }
        double maxProbability = onLevel.criterion().maxProbability();
        if (tooRare(maxProbability, ofCriterion)) {
            warnings.add(beyond(
                    "criterion.maxProbability",
                    Text.number(maxProbability),
                    onLevel.level(),
                    ofCriterion,
                    "the simulated probability"));
        }
        AcirCurve curve = scenario.acirCurve();
        scenario.guardBandsMhz().stream()
                .filter(mhz -> onLevel.tied(curve.at(mhz).acirDb()))
                .findFirst()
                .ifPresent(
                        mhz -> warnings.add(
                                new Remark(
                                        "criterion",
                                        "nothing is random here, and at a guard band of " + Text.number(mhz)
                                                + " MHz every handset sits on the"
                                                + " threshold; that counts as not interfered with, but 0.001 dB more would affect them all")));
        return warnings;
    }

    /** The error in probability that limits the tails; 0 where they keep their promise. */
    private static double unpromisedError(
            Network network, boolean overServing, EngineLevels level, List<Remark> warnings) {
        AnalyticLevel.Accuracy accuracy = level.analytic().accuracy();
        if (CellCost.ownSigmaDb(network, overServing) < CellCost.SMOOTH_SIGMA_DB) {
            return Math.max(accuracy.cdfError(), accuracy.method().equals("lattice") ? LEAST_LATTICE_ERROR : 0);
        }
        if (accuracy.cdfError() <= SMOOTH_ERROR) {
            return 0;
        }
        warnings.add(new Remark(
                Remark.WHOLE,
                "the analytic engine misses its usual accuracy of 1e-6, and puts its own error in probability at "
                        + figure(accuracy.cdfError())));
        return accuracy.cdfError();
    }

    private static boolean tooRare(double probability, double error) {
        return Math.min(probability, 1 - probability) < MARGIN * error * (1 - 1e-9);
    }

    private static Remark beyond(String field, String asked, EngineLevels level, double error, String instead) {
        return new Remark(
                field,
                asked + " lies beyond the accuracy of the method "
                        + level.analytic().accuracy().method() + ", which is right to " + figure(error)
                        + " here, so the analytic answer is only rough; go by " + instead + ", with enough samples");
    }

    private static String figure(double error) {
        return String.format(Locale.ROOT, "%.1e", error);
    }
}
