package aci.model.scenario;

import org.jspecify.annotations.Nullable;

/**
 * Log-distance path loss with lognormal shadowing.
 *
 * @param shadowingSigmaDb the deviation of one link, not of the difference of two
 * @param shadowingCorrelation between any two links
 */
public record Propagation(
        double pathLossExponent,
        double shadowingSigmaDb,
        double shadowingCorrelation,
        @Nullable Double pathLossAt1KmDb) {}
