package aci.pdf.networks;

import aci.model.networks.Deployment;
import aci.model.networks.Handsets;
import aci.model.networks.Mast;
import aci.model.networks.Point;
import aci.pdf.ray.Ray;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/** Works out the links from all masts to one group's handset at a place. Levels count from {@link #referenceDbm}. */
final class Masts {
    /** A state that is less likely is left out. */
    private static final double NEGLIGIBLE = 1e-7;

    private final Deployment deployment;
    private final Handsets.Group group;
    private final double referenceDbm;
    private final double otherLessDb;
    private final Cells[] cells;
    private final Mast.Sector[][] sectors;
    private final List<Shadowing> shadowings;

    /** @param otherLessDb what to take off all levels of the other network */
    Masts(Deployment deployment, Handsets.Group group, Ray ray, double otherLessDb) {
        this.otherLessDb = otherLessDb;
        this.deployment = deployment;
        this.group = group;
        referenceDbm = referenceDbm(deployment);
        sectors = deployment.masts().stream()
                .map(mast -> mast.sectors().toArray(Mast.Sector[]::new))
                .toArray(Mast.Sector[][]::new);
        cells = deployment.masts().stream()
                .map(mast -> Cells.of(
                        (int) mast.sectors().stream()
                                .filter(Mast.Sector::victim)
                                .count(),
                        mast.sectors().stream()
                                .mapToDouble(sector -> ceilingDbm(deployment, sector)
                                        - referenceDbm
                                        - (sector.victim() ? 0 : otherLessDb))
                                .toArray()))
                .toArray(Cells[]::new);
        shadowings = deployment.shadowingSigmasDb(group).stream()
                .map(sigmaDb ->
                        Shadowing.of(ray, sigmaDb, deployment.propagation().shadowingCorrelation()))
                .toList();
    }

    /** The highest ceiling of the victim's cells: no wanted power is higher. */
    static double referenceDbm(Deployment deployment) {
        return deployment.masts().stream()
                .flatMap(mast -> mast.sectors().stream())
                .filter(Mast.Sector::victim)
                .mapToDouble(sector -> ceilingDbm(deployment, sector))
                .max()
                .orElseThrow();
    }

    /** From the narrowest to the widest. */
    List<Shadowing> shadowings() {
        return shadowings;
    }

    double referenceDbm() {
        return referenceDbm;
    }

    double noiseDb() {
        return deployment.noiseDbm() - referenceDbm;
    }

    int count() {
        return cells.length;
    }

    Point place(int mast) {
        return deployment.masts().get(mast).place();
    }

    /** All masts, in their order. */
    List<Heard> heardAt(Point place) {
        List<Heard> heard = new ArrayList<>(cells.length);
        for (int mast = 0; mast < cells.length; mast++) {
            heard.add(heardAt(mast, place));
        }
        return heard;
    }

    Heard heardAt(int mast, Point place) {
        double groundM = place(mast).distanceM(place);
        double[] gainsDbi = gainsDbi(mast, place, groundM);
        double clear = deployment.pathLoss().lineOfSightProbability(groundM, group.heightM());
        Link[] links = clear < NEGLIGIBLE || clear > 1 - NEGLIGIBLE
                ? new Link[] {link(mast, 1, clear > 0.5, groundM, gainsDbi)}
                : new Link[] {
                    link(mast, 1 - clear, false, groundM, gainsDbi), link(mast, clear, true, groundM, gainsDbi)
                };
        return new Heard(mast, cells[mast], links, 1);
    }

    /** A mast's link in a given state. */
    Link linkAt(int mast, Point place, boolean lineOfSight) {
        double groundM = place(mast).distanceM(place);
        return link(mast, 1, lineOfSight, groundM, gainsDbi(mast, place, groundM));
    }

    private double[] gainsDbi(int mast, Point place, double groundM) {
        Point foot = place(mast);
        double bearingDeg =
                Math.toDegrees(FastMath.atan2(place.eastM() - foot.eastM(), place.northM() - foot.northM()));
        double[] gainsDbi = new double[sectors[mast].length];
        double heightM = Double.NaN;
        double belowDeg = 0;
        for (int k = 0; k < gainsDbi.length; k++) {
            Mast.Sector sector = sectors[mast][k];
            if (sector.heightM() != heightM) {
                heightM = sector.heightM();
                belowDeg = Math.toDegrees(FastMath.atan2(heightM - group.heightM(), groundM));
            }
            gainsDbi[k] = sector.antenna().gainDbi(bearingDeg - sector.azimuthDeg(), belowDeg - sector.tiltDeg());
        }
        return gainsDbi;
    }

    private Link link(int mast, double probability, boolean lineOfSight, double groundM, double[] gainsDbi) {
        double[] mediansDb = new double[gainsDbi.length];
        double heightM = Double.NaN;
        double lossDb = 0;
        for (int k = 0; k < mediansDb.length; k++) {
            Mast.Sector sector = sectors[mast][k];
            if (sector.heightM() != heightM) {
                heightM = sector.heightM();
                lossDb = group.penetrationLossDb()
                        + deployment.pathLoss().lossDb(lineOfSight, groundM, heightM, group.heightM());
            }
            mediansDb[k] =
                    sector.transmitDbm() - referenceDbm + gainsDbi[k] - lossDb - (sector.victim() ? 0 : otherLessDb);
        }
        double sigmaDb = deployment.shadowingSigmaDb(group, deployment.masts().get(mast), lineOfSight, groundM);
        int which = 0;
        while (shadowings.get(which).totalDb() != sigmaDb) {
            which++;
        }
        return new Link(probability, lineOfSight, shadowings.get(which), cells[mast], mediansDb);
    }

    /** To a thousandth of a dB, so that ceilings which differ by rounding alone are one. */
    private static double ceilingDbm(Deployment deployment, Mast.Sector sector) {
        return Math.rint(1000 * sector.transmitDbm()) / 1000
                - deployment.propagation().minCouplingLossDb();
    }
}
