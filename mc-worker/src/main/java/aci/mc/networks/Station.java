package aci.mc.networks;

import aci.mc.networks.PathCurves.OverDistance;
import org.jspecify.annotations.Nullable;

/**
 * A mast as one group of handsets meets it, in the kernel's units: metres from the area's middle, and powers over the
 * noise.
 *
 * @param twoStates whether any of its paths draws line of sight
 */
record Station(float x, float y, boolean twoStates, boolean needsBearing, Path[] paths) {
    /** @param clear null for a model with one state */
    record States(OverDistance obstructed, @Nullable OverDistance clear) {}

    /**
     * The cells with one propagation, which share their shadowing and line of sight.
     *
     * @param lineOfSight its probability; null for a model with one state
     * @param sigmaOct the shadowing's deviation; 1 where {@code sigma} gives it
     * @param sigma null where one deviation holds for all links
     */
    record Path(
            @Nullable OverDistance lineOfSight,
            float sigmaOct,
            @Nullable States sigma,
            Tier[] tiers) {}

    /** Those of them at one height, which share their path loss. */
    record Tier(float dropM, States loss, boolean needsElevation, Cell[] cells) {}

    /**
     * @param turn null without a mechanical tilt
     * @param peakOct what a handset on the boresight would get with no loss but the network's isolation
     * @param most what it gets at the minimum coupling loss
     */
    record Cell(
            int network,
            Antenna antenna,
            float azimuthDeg,
            float tiltDeg,
            TiltedFrame.@Nullable Turn turn,
            float peakOct,
            float most,
            float load) {
        /** The bearing from the mast. A turned cell works out its own angles. */
        boolean needsBearing() {
            return turn == null && antenna.needsBearing();
        }

        boolean needsElevation() {
            return turn == null && antenna.needsElevation();
        }
    }
}
