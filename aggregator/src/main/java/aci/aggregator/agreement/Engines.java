package aci.aggregator.agreement;

import aci.model.distribution.AnalyticLevel;

/** What the two engines found for one quantity at ACIR = 0 dB. */
public record Engines(AnalyticLevel analytic, SampledLevel sampled, BinnedDensity density) {
    public Engines(AnalyticLevel analytic, SampledLevel sampled) {
        this(analytic, sampled, BinnedDensity.of(analytic, sampled));
    }
}
