package aci.model.networks;

import org.jspecify.annotations.Nullable;

/**
 * Asks for a map of the throughput loss.
 *
 * @param stepM null for about a hundredth of the area's longer side
 * @param guardBandMhz null for the scenario's first
 */
public record MapRequest(@Nullable Double stepM, @Nullable Double guardBandMhz) {}
