package aci.aggregator.planning;

import static java.util.Objects.requireNonNull;

import aci.aggregator.agreement.BinnedDensity;
import aci.aggregator.agreement.EngineLevels;
import aci.model.result.Plan;
import aci.model.result.Result;
import aci.model.scenario.AnyScenario;
import aci.model.scenario.Remark;
import aci.model.spectrum.AcirCurve;
import aci.model.spectrum.Spectrum;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sections of a result that every kind of study builds in the same way. */
public final class ResultSections {
    private ResultSections() {}

    public static List<Remark> warnings(List<Remark> earlier, @Nullable Plan plan) {
        List<Remark> warnings = new ArrayList<>(earlier);
        if (plan != null && plan.minGuardBandMhz() == null) {
            warnings.add(new Remark("criterion", plan.summary()));
        }
        return warnings;
    }

    public static Result.Density density(EngineLevels aci) {
        BinnedDensity density = aci.density();
        return new Result.Density(
                density.firstCentreDb(),
                density.stepDb(),
                Rounding.significant(density.analytic()),
                Rounding.significant(density.sampled()));
    }

    public static Result.@Nullable Mask presetMask(AnyScenario scenario, AcirCurve curve) {
        Spectrum.Emission emission = scenario.spectrum().emission();
        if (emission == null || emission.preset() == null) {
            return null;
        }
        return new Result.Mask(requireNonNull(curve.mask()).points().stream()
                .map(point -> point.stream().map(Rounding::db).toList())
                .toList());
    }
}
