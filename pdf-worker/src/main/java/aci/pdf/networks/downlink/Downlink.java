package aci.pdf.networks.downlink;

import aci.model.networks.Deployment;
import aci.model.networks.Handsets;
import aci.model.networks.Point;
import aci.pdf.networks.rows.Grid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * All that the positions of one analysis have in common.
 *
 * @param referenceDbm level 0: the highest ceiling of the victim's cells, which thus lies on the grid
 * @param cells those of each mast
 * @param unpooled of each kind, so many masts are taken one by one. The weaker ones are pooled, and replaced by their mean.
 */
record Downlink(Deployment deployment, Grid grid, double referenceDbm, List<Cell[]> cells, int unpooled) {
    /** With five, the mean throughput on the reference cases would be off by 0.002 bit/s/Hz. */
    static final int UNPOOLED = 8;

    static Downlink of(Deployment deployment, double stepDb, int unpooled) {
        double referenceDbm = deployment.masts().stream()
                .flatMap(mast -> mast.sectors().stream())
                .filter(sector -> sector.victim())
                .mapToDouble(sector -> Cell.of(sector, deployment, 0).ceilingDb())
                .max()
                .orElseThrow();
        return new Downlink(
                deployment,
                new Grid(stepDb),
                referenceDbm,
                deployment.masts().stream()
                        .map(mast -> mast.sectors().stream()
                                .map(sector -> Cell.of(sector, deployment, referenceDbm))
                                .toArray(Cell[]::new))
                        .toList(),
                unpooled);
    }

    /** Few masts, or little shadowing, leave steps in the distribution of SINR, which a finer grid blurs less. */
    static double stepDb(Deployment deployment) {
        long servers =
                deployment.masts().stream().filter(mast -> mast.carries(true)).count();
        return servers < 3 || deployment.leastOwnSigmaDb() < 2 ? 0.5 : 1;
    }

    /** The masts as a handset sees them, the strongest first. */
    List<MastView> seenFrom(Point place, Handsets.Group group) {
        List<MastView> masts = new ArrayList<>(cells.size());
        for (int index = 0; index < cells.size(); index++) {
            masts.add(MastView.of(index, cells.get(index), deployment, group, place));
        }
        masts.sort(Comparator.comparingDouble(mast -> -mast.strength()));
        return masts;
    }

    double noiseDb() {
        return deployment.noiseDbm() - referenceDbm;
    }

    /** The weight of the common shadowing. */
    double commonShare() {
        return Math.sqrt(deployment.propagation().shadowingCorrelation());
    }

    double ownShare() {
        return Math.sqrt(1 - deployment.propagation().shadowingCorrelation());
    }
}
