package aci.aggregator.sinr;

import aci.model.networks.NetworkCriterion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario asks of a link.
 *
 * @param preview whether the answer is rough on purpose
 */
public record Question(
        List<Double> guardBandsMhz,
        List<Double> acirsDb,
        List<Double> quantiles,
        @Nullable NetworkCriterion criterion,
        boolean preview) {}
