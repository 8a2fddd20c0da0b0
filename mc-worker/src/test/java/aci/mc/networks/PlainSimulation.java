package aci.mc.networks;

import aci.model.networks.Deployment;
import aci.model.networks.Handsets;
import aci.model.networks.Mast;
import aci.model.networks.Point;
import aci.model.networks.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** The model as it is written, one handset at a time in doubles, with no curves and no triangles. */
record PlainSimulation(Deployment deployment, SplittableRandom random) {
    /**
     * @param restMw the victim's other cells and the noise
     * @param othersMw the other interferers, after their ACIRs
     */
    record Handset(double wantedMw, double restMw, double adjacentMw, double othersMw) {
        double aloneDb() {
            return 10 * Math.log10(wantedMw / restMw);
        }

        double sinrDb(double acirDb) {
            return 10 * Math.log10(wantedMw / (restMw + othersMw + adjacentMw * Math.pow(10, -acirDb / 10)));
        }
    }

    private record Received(int network, double mw, boolean active) {}

    Handset next() {
        Point place = place();
        Handsets.Group group = group();
        double correlation = deployment.propagation().shadowingCorrelation();
        double common = random.nextGaussian();
        List<Received> cells = new ArrayList<>();
        for (Mast mast : deployment.masts()) {
            double chance = random.nextDouble();
            double normal = Math.sqrt(correlation) * common + Math.sqrt(1 - correlation) * random.nextGaussian();
            for (Mast.Sector cell : mast.sectors()) {
                double mw = Math.pow(10, (cell.transmitDbm() - lossDb(mast, cell, place, group, chance, normal)) / 10);
                cells.add(new Received(cell.network(), mw, random.nextDouble() < cell.load()));
            }
        }
        Received server = cells.stream()
                .filter(cell -> cell.network == Deployment.VICTIM)
                .max(Comparator.comparingDouble(Received::mw))
                .orElseThrow();
        cells.remove(server);
        // The victim, the interferer, and all others together.
        double[] sumsMw = {Math.pow(10, deployment.noiseDbm() / 10), 0, 0};
        cells.stream().filter(Received::active).forEach(cell -> sumsMw[Math.min(cell.network, 2)] += cell.mw);
        return new Handset(server.mw, sumsMw[0], sumsMw[1], sumsMw[2]);
    }

    private double lossDb(
            Mast mast, Mast.Sector cell, Point place, Handsets.Group group, double chance, double normal) {
        Deployment.Paths way = deployment.paths().get(cell.network());
        double groundM = mast.place().distanceM(place);
        double bearingDeg = Math.toDegrees(Math.atan2(
                place.eastM() - mast.place().eastM(),
                place.northM() - mast.place().northM()));
        double belowHorizonDeg = Math.toDegrees(Math.atan2(cell.heightM() - group.heightM(), groundM));
        boolean clear = chance < way.pathLoss().lineOfSightProbability(groundM, mast.heightM(), group.heightM());
        double couplingLossDb = way.pathLoss().lossDb(clear, groundM, cell.heightM(), group.heightM())
                + group.penetrationLossDb()
                + normal * deployment.shadowingSigmaDb(cell.network(), group, mast, clear, groundM)
                - cell.gainDbi(bearingDeg, belowHorizonDeg);
        return Math.max(couplingLossDb, way.propagation().minCouplingLossDb()) + way.isolationDb();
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
