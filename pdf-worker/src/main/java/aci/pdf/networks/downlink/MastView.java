package aci.pdf.networks.downlink;

import aci.model.networks.Deployment;
import aci.model.networks.Handsets;
import aci.model.networks.Mast;
import aci.model.networks.Point;
import aci.model.pathloss.PathLoss;
import aci.pdf.networks.rows.Grid;
import java.util.ArrayList;
import java.util.List;

/**
 * A mast as one handset sees it, before shadowing.
 *
 * @param index of the mast in the deployment
 * @param sights one for each outcome of the draw of line of sight
 * @param strength the sum of its cells' median powers, by which masts are ranked
 */
record MastView(int index, Cell[] cells, List<Sight> sights, double strength) {
    /** Both arrays follow the cells. */
    record Sight(double probability, double[] mediansDb, double[] sigmasDb) {
        /** Whether its cells stand in the same ratios. At different heights, line of sight may change those. */
        boolean hasShapeOf(Sight other) {
            for (int k = 1; k < mediansDb.length; k++) {
                double changeDb = mediansDb[k] - mediansDb[0] - (other.mediansDb[k] - other.mediansDb[0]);
                if (Math.abs(changeDb) > 1e-2 || sigmasDb[k] - sigmasDb[0] != other.sigmasDb[k] - other.sigmasDb[0]) {
                    return false;
                }
            }
            return true;
        }
    }

    static MastView of(int index, Cell[] cells, Deployment deployment, Handsets.Group group, Point place) {
        Mast mast = deployment.masts().get(index);
        double groundM = mast.place().distanceM(place);
        double bearingDeg = angleDeg(
                place.eastM() - mast.place().eastM(),
                place.northM() - mast.place().northM());
        double[] losslessDb = new double[cells.length];
        double[] clear = new double[cells.length];
        double mastM = mast.heightM();
        double belowDeg = 0;
        for (int k = 0; k < cells.length; k++) {
            Mast.Sector sector = cells[k].sector();
            if (samePath(cells, k)) {
                clear[k] = clear[k - 1];
            } else {
                clear[k] = pathLoss(deployment, cells[k]).lineOfSightProbability(groundM, mastM, group.heightM());
                belowDeg = angleDeg(sector.heightM() - group.heightM(), groundM);
            }
            losslessDb[k] = cells[k].sentDb() + sector.gainDbi(bearingDeg, belowDeg) - group.penetrationLossDb();
        }

        // One uniform draw serves all cells. A cell is in sight while the draw is under its network's probability.
        List<Sight> sights = new ArrayList<>(2);
        double strength = 0;
        for (double draw = 0; draw < 1; ) {
            double next = 1;
            double[] mediansDb = new double[cells.length];
            double[] sigmasDb = new double[cells.length];
            double lossDb = 0;
            double power = 0;
            for (int k = 0; k < cells.length; k++) {
                boolean inSight = draw < clear[k];
                next = inSight ? Math.min(next, clear[k]) : next;
                if (samePath(cells, k)) {
                    sigmasDb[k] = sigmasDb[k - 1];
                } else {
                    sigmasDb[k] = deployment.shadowingSigmaDb(cells[k].network(), group, mast, inSight, groundM);
                    lossDb = pathLoss(deployment, cells[k])
                            .lossDb(inSight, groundM, cells[k].sector().heightM(), group.heightM());
                }
                mediansDb[k] = losslessDb[k] - lossDb;
                power += Math.exp(Grid.NEPERS_PER_DB * mediansDb[k]);
            }
            sights.add(new Sight(next - draw, mediansDb, sigmasDb));
            strength += (next - draw) * power;
            draw = next;
        }
        return new MastView(index, cells, sights, strength);
    }

    private static PathLoss pathLoss(Deployment deployment, Cell cell) {
        return deployment.paths().get(cell.network()).pathLoss();
    }

    /** Whether a cell has the path of the one before it, as most have. */
    private static boolean samePath(Cell[] cells, int k) {
        return k > 0
                && cells[k].network() == cells[k - 1].network()
                && cells[k].sector().heightM() == cells[k - 1].sector().heightM();
    }

    private static double angleDeg(double opposite, double adjacent) {
        return Math.toDegrees(Math.atan2(opposite, adjacent));
    }
}
