package aci.aggregator.agreement;

import aci.model.distribution.AnalyticLevel;

/** What the two engines found for one quantity at ACIR = 0 dB. */
public record EngineLevels(AnalyticLevel analytic, SampledLevel sampled, BinnedDensity density) {
    public EngineLevels(AnalyticLevel analytic, SampledLevel sampled) {
        this(analytic, sampled, BinnedDensity.of(analytic, sampled));
    }
}
