package aci.mc.networks;

import aci.mc.lanes.Lanes;
import aci.mc.lanes.RadioLanes;
import aci.mc.sampling.Draws;
import aci.model.networks.Deployment;
import java.util.Arrays;

/** Adds up what a block of handsets receives, as powers over the noise. It draws which cells send, and finds the server. */
final class Powers {
    /** From the victim's strongest cell. */
    final float[] wanted = new float[Lanes.BLOCK];
    /** From its other cells. */
    final float[] coChannel = new float[Lanes.BLOCK];
    /** From the interferer, before ACIR. It is zero only where none of its cells sends. */
    final float[] adjacent = new float[Lanes.BLOCK];
    /** From the other interferers, after their ACIRs. */
    final float[] others = new float[Lanes.BLOCK];

    private final Lanes lanes;
    private final RadioLanes radio;
    private final Draws draws;
    private final boolean victimFullyLoaded;

    /** {@link RadioLanes#receive} keeps the strongest apart, for the interferers too, until {@link #finish}. */
    private final float[] strongestAdjacent = new float[Lanes.BLOCK];

    private final float[] strongestOther = new float[Lanes.BLOCK];
    /** What the server so far will add to {@link #coChannel} if a stronger cell turns up. */
    private final float[] serverSent = new float[Lanes.BLOCK];

    private final float[] power = new float[Lanes.BLOCK];
    /** The power, or zero where the cell is idle. */
    private final float[] sent = new float[Lanes.BLOCK];

    private final float[] spare = new float[Lanes.BLOCK];
    private final float[] zero = new float[Lanes.BLOCK];
    private final float[][] sums = {wanted, coChannel, adjacent, others, strongestAdjacent, strongestOther, serverSent};

    Powers(Lanes lanes, Draws draws, Deployment deployment) {
        this.lanes = lanes;
        this.draws = draws;
        radio = lanes.radio();
        victimFullyLoaded = deployment.masts().stream()
                .flatMap(mast -> mast.sectors().stream())
                .noneMatch(sector -> sector.victim() && sector.load() < 1);
    }

    void clear() {
        for (float[] sum : sums) {
            Arrays.fill(sum, 0);
        }
    }

    void add(Station.Cell cell, float[] lossOct, float[] attenuationOct) {
        switch (cell.network()) {
            case Deployment.VICTIM -> addVictim(cell, lossOct, attenuationOct);
            case Deployment.INTERFERER -> addInterferer(cell, lossOct, attenuationOct, strongestAdjacent, adjacent);
            default -> addInterferer(cell, lossOct, attenuationOct, strongestOther, others);
        }
    }

    void finish() {
        lanes.combine(adjacent, 1, strongestAdjacent, 1, 0, adjacent);
        lanes.combine(others, 1, strongestOther, 1, 0, others);
    }

    private void addVictim(Station.Cell cell, float[] lossOct, float[] attenuationOct) {
        if (victimFullyLoaded) {
            radio.receive(lossOct, attenuationOct, cell.peakOct(), cell.most(), wanted, coChannel);
            return;
        }
        drawActivity(cell, lossOct, attenuationOct);
        // Of cells that tie, the earlier one stays the server.
        radio.choose(power, wanted, sent, serverSent, spare);
        lanes.combine(coChannel, 1, spare, 1, 0, coChannel);
        radio.choose(power, wanted, serverSent, sent, serverSent);
        radio.choose(power, wanted, wanted, power, wanted);
    }

    private void addInterferer(
            Station.Cell cell, float[] lossOct, float[] attenuationOct, float[] strongest, float[] rest) {
        if (cell.load() < 1) {
            drawActivity(cell, lossOct, attenuationOct);
            lanes.combine(rest, 1, sent, 1, 0, rest);
        } else {
            radio.receive(lossOct, attenuationOct, cell.peakOct(), cell.most(), strongest, rest);
        }
    }

    /** Fills {@link #power} and {@link #sent}. */
    private void drawActivity(Station.Cell cell, float[] lossOct, float[] attenuationOct) {
        Arrays.fill(power, 0);
        radio.receive(lossOct, attenuationOct, cell.peakOct(), cell.most(), power, spare);
        draws.uniform(sent);
        Arrays.fill(spare, cell.load());
        radio.choose(sent, spare, power, zero, sent);
    }
}
