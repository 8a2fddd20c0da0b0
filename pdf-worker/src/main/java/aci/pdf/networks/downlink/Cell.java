package aci.pdf.networks.downlink;

import aci.model.networks.Deployment;
import aci.model.networks.Mast;
import aci.pdf.networks.rows.Grid;
import aci.pdf.networks.rows.Row;
import org.jspecify.annotations.Nullable;

/**
 * A transmitter. Its levels count from the analysis's reference, and have its network's isolation taken off.
 *
 * @param ceilingDb its level at the minimum coupling loss
 * @param factor null for a cell that always sends its power
 */
record Cell(
        Mast.Sector sector,
        double sentDb,
        double ceilingDb,
        @Nullable Factor factor) {
    /**
     * What multiplies a cell's power after the floor, by chance and independently of all else.
     *
     * @param silent the probability of zero
     * @param gains the probabilities of all other values, in steps of the grid
     */
    record Factor(double silent, Grid.Masses gains) {
        /** Equation N2. */
        Row times(Row fixedPower) {
            return fixedPower
                    .scattered(gains.first(), gains.values(), gains.values().length)
                    .plusSilence(silent);
        }
    }

    static Cell of(Mast.Sector sector, Deployment deployment, double referenceDbm) {
        Deployment.Paths paths = deployment.paths().get(sector.network());
        double sentDb = sector.transmitDbm() - paths.isolationDb() - referenceDbm;
        Factor ofLoad = new Factor(1 - sector.load(), new Grid.Masses(0, new float[] {(float) sector.load()}));
        return new Cell(
                sector, sentDb, sentDb - paths.propagation().minCouplingLossDb(), sector.load() < 1 ? ofLoad : null);
    }

    int network() {
        return sector.network();
    }
}
