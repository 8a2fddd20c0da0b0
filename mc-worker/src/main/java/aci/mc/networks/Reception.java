package aci.mc.networks;

import aci.mc.lanes.Lanes;
import aci.mc.lanes.RadioLanes;
import aci.mc.sampling.Draws;
import java.util.Arrays;

/**
 * What a block of handsets receives, as powers over the noise. Mast j's shadowing is {@code sigma (sqrt(rho) c + sqrt(1
 * - rho) e_j)} for standard normal c and e_j; its cells share that, and the draw of line of sight.
 *
 * <p>Derived in docs/network-methods.md, "The simulation of two networks".
 */
final class Reception {
    /** From the victim's strongest cell. */
    final float[] wanted = new float[Lanes.BLOCK];
    /** From its other cells. */
    final float[] coChannel = new float[Lanes.BLOCK];
    /** From all cells of the other network, before ACIR. */
    final float[] adjacent = new float[Lanes.BLOCK];

    private final Lanes lanes;
    private final RadioLanes radio;
    private final Draws draws;
    private final Positions positions;
    private final float commonShare;
    private final float ownShare;

    private final float[] x = new float[Lanes.BLOCK];
    private final float[] y = new float[Lanes.BLOCK];
    private final float[] common = new float[Lanes.BLOCK];
    private final float[] normal = new float[Lanes.BLOCK];
    private final float[] chance = new float[Lanes.BLOCK];
    private final float[] probability = new float[Lanes.BLOCK];
    private final float[] shadowingOct = new float[Lanes.BLOCK];
    private final float[] bearingDeg = new float[Lanes.BLOCK];
    private final float[] belowHorizonDeg = new float[Lanes.BLOCK];
    private final float[] lossOct = new float[Lanes.BLOCK];
    private final float[] attenuationOct = new float[Lanes.BLOCK];
    private final float[] strongestAdjacent = new float[Lanes.BLOCK];
    private final float[] spare = new float[Lanes.BLOCK];
    private final float[] zero = new float[Lanes.BLOCK];
    /** Normal values come in pairs of blocks; the second waits in {@link #normal}. */
    private boolean normalUnused;

    Reception(Lanes lanes, Draws draws, Positions positions, double correlation) {
        this.lanes = lanes;
        this.draws = draws;
        this.positions = positions;
        radio = lanes.radio();
        commonShare = (float) Math.sqrt(correlation);
        ownShare = (float) Math.sqrt(1 - correlation);
    }

    /** @param sigmaOct the shadowing's deviation; 1 where the stations have their own */
    void simulate(Station[] stations, float sigmaOct) {
        positions.draw(x, y);
        drawNormals(common, normal);
        normalUnused = true;
        Arrays.fill(wanted, 0);
        Arrays.fill(coChannel, 0);
        Arrays.fill(strongestAdjacent, 0);
        Arrays.fill(adjacent, 0);
        for (Station station : stations) {
            drawShadowing(station, sigmaOct);
            if (station.needsBearing()) {
                radio.bearing(x, y, station.x(), station.y(), bearingDeg);
            }
            for (Station.Tier tier : station.tiers()) {
                receive(station, tier);
            }
        }
        lanes.combine(adjacent, 1, strongestAdjacent, 1, 0, adjacent);
    }

    private void drawShadowing(Station station, float sigmaOct) {
        PathCurves.OverDistance lineOfSight = station.lineOfSight();
        if (lineOfSight != null) {
            lineOfSight.at(x, y, station.x(), station.y(), probability);
            draws.uniform(chance);
        }
        if (!normalUnused) {
            drawNormals(shadowingOct, normal);
        }
        float[] own = normalUnused ? normal : shadowingOct;
        normalUnused = !normalUnused;
        lanes.combine(common, sigmaOct * commonShare, own, sigmaOct * ownShare, 0, shadowingOct);
        Station.States sigma = station.sigma();
        if (sigma != null) {
            inDrawnState(station, sigma, lossOct);
            radio.multiply(shadowingOct, lossOct, shadowingOct);
        }
    }

    /** The Box-Muller transform, as in {@link Draws#normal}, in fewer passes. */
    private void drawNormals(float[] first, float[] second) {
        draws.uniform(first);
        lanes.log2(first, (float) (-2 * Math.log(2)), first);
        draws.uniform(second);
        radio.turn(first, second, first, second);
    }

    private void receive(Station station, Station.Tier tier) {
        inDrawnState(station, tier.loss(), lossOct);
        lanes.combine(lossOct, 1, shadowingOct, 1, 0, lossOct);
        if (tier.needsElevation()) {
            // The angle below the horizon is the bearing of the point (drop, ground distance).
            lanes.distanceSquared(x, y, station.x(), station.y(), 0, spare);
            lanes.sqrt(spare, spare);
            radio.bearing(zero, spare, -tier.dropM(), 0, belowHorizonDeg);
        }
        for (Station.Cell cell : tier.cells()) {
            cell.antenna()
                    .attenuate(bearingDeg, cell.azimuthDeg(), belowHorizonDeg, cell.tiltDeg(), spare, attenuationOct);
            radio.receive(
                    lossOct,
                    attenuationOct,
                    cell.peakOct(),
                    cell.most(),
                    cell.victim() ? wanted : strongestAdjacent,
                    cell.victim() ? coChannel : adjacent);
        }
    }

    private void inDrawnState(Station station, Station.States states, float[] out) {
        states.obstructed().at(x, y, station.x(), station.y(), out);
        PathCurves.OverDistance clear = states.clear();
        if (clear != null) {
            clear.at(x, y, station.x(), station.y(), spare);
            radio.choose(chance, probability, spare, out, out);
        }
    }
}
