package aci.mc.networks;

import aci.model.networks.Deployment;
import aci.model.networks.Handsets;
import aci.model.networks.Mast;
import aci.model.networks.Point;
import aci.model.networks.Region;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** The model as it is written, one handset at a time in doubles, with no curves and no triangles. */
record PlainSimulation(Deployment deployment, SplittableRandom random) {
    /** @param restMw the victim's other cells and the noise */
    record Handset(double wantedMw, double restMw, double adjacentMw) {
        double sinrDb(double acirDb) {
            return 10 * Math.log10(wantedMw / (restMw + adjacentMw * Math.pow(10, -acirDb / 10)));
        }
    }

    Handset next() {
        Point place = place();
        Handsets.Group group = group();
        double correlation = deployment.propagation().shadowingCorrelation();
        double common = random.nextGaussian();
        List<Double> victimMw = new ArrayList<>();
        double adjacentMw = 0;
        for (Mast mast : deployment.masts()) {
            double groundM = mast.place().distanceM(place);
            double bearingDeg = Math.toDegrees(Math.atan2(
                    place.eastM() - mast.place().eastM(),
                    place.northM() - mast.place().northM()));
            boolean clear =
                    random.nextDouble() < deployment.pathLoss().lineOfSightProbability(groundM, group.heightM());
            double shadowingDb = deployment.shadowingSigmaDb(group, mast, clear, groundM)
                    * (Math.sqrt(correlation) * common + Math.sqrt(1 - correlation) * random.nextGaussian());
            for (Mast.Sector cell : mast.sectors()) {
                double belowHorizonDeg = Math.toDegrees(Math.atan2(cell.heightM() - group.heightM(), groundM));
                double couplingLossDb = Math.max(
                        deployment.pathLoss().lossDb(clear, groundM, cell.heightM(), group.heightM())
                                + group.penetrationLossDb()
                                + shadowingDb
                                - cell.antenna()
                                        .gainDbi(bearingDeg - cell.azimuthDeg(), belowHorizonDeg - cell.tiltDeg()),
                        deployment.propagation().minCouplingLossDb());
                double mw = Math.pow(10, (cell.transmitDbm() - couplingLossDb) / 10);
                if (cell.victim()) {
                    victimMw.add(mw);
                } else {
                    adjacentMw += mw;
                }
            }
        }
        Collections.sort(victimMw);
        double wantedMw = victimMw.remove(victimMw.size() - 1);
        double othersMw = victimMw.stream().mapToDouble(mw -> mw).sum();
        return new Handset(wantedMw, othersMw + Math.pow(10, deployment.noiseDbm() / 10), adjacentMw);
    }

    private Point place() {
        Region region = deployment.region();
        if (region.disc() != null) {
            return region.disc()
                    .centre()
                    .toward(random.nextDouble(360), region.disc().radiusM() * Math.sqrt(random.nextDouble()));
        }
        Region.Box box = region.box();
        while (true) {
            Point place = new Point(
                    random.nextDouble(box.westM(), box.eastM()), random.nextDouble(box.southM(), box.northM()));
            if (region.contains(place)) {
                return place;
            }
        }
    }

    private Handsets.Group group() {
        double left = random.nextDouble();
        for (Handsets.Group group : deployment.groups()) {
            left -= group.share();
            if (left < 0) {
                return group;
            }
        }
        return deployment.groups().get(0);
    }
}
