package aci.mc.singlecell;

import aci.mc.lanes.Lanes;
import aci.mc.sampling.Draws;

/**
 * The paper's experiment, equations 4 and 7: for each interferer, a victim position and a pair of links of its own. The
 * pair's shadowing has deviation sigma and a correlation from 0 to 1, and the terms add in linear power.
 *
 * <p>Derived in docs/methods.md, "The simulation".
 */
final class IndependentKernel implements Kernel {
    private final Links links;
    private final Lanes lanes;
    private final Draws draws;
    private final PowerSum aci;
    private final PowerSum icr;
    private final float[] radiusSquared = new float[Lanes.BLOCK];
    private final float[] radius = new float[Lanes.BLOCK];
    private final float[] distanceSquared = new float[Lanes.BLOCK];
    private final float[] level = new float[Lanes.BLOCK];

    IndependentKernel(Links links, Lanes lanes, Draws draws) {
        this.links = links;
        this.lanes = lanes;
        this.draws = draws;
        aci = new PowerSum(lanes);
        icr = new PowerSum(lanes);
    }

    @Override
    public void simulate(float[] aciOct, float[] icrOct) {
        for (Links.Station station : links.stations) {
            for (int i = 0; i < station.count(); i++) {
                draws.polarPosition(radiusSquared, radius, distanceSquared);
                lanes.cosineRule(radius, distanceSquared, station.distance(), links.heightSquared, distanceSquared);
                if (links.fixedPower) {
                    addAtFixedPower(station);
                } else {
                    addOverServingLink(station);
                }
            }
        }
        aci.finish(aciOct);
        if (links.withCir) {
            icr.finish(icrOct);
        }
    }

    /** Equation 4, whose xi is the difference of the two links' shadowing. */
    private void addOverServingLink(Links.Station station) {
        pathOverServingLink();
        float differenceSigmaOct = (float) (links.sigmaOct * Math.sqrt(2 * (1 - links.correlation)));
        lanes.combine(level, 1, draws.normal(), differenceSigmaOct, station.gainOct() - links.servingGainOct, level);
        aci.add(level);
    }

    private void addAtFixedPower(Links.Station station) {
        float[] shadowing = draws.normal();
        lanes.log2(distanceSquared, links.pathSlope, level);
        lanes.combine(level, 1, shadowing, (float) links.sigmaOct, station.gainOct(), level);
        aci.add(level);
        if (links.withCir) {
            // The serving link's shadowing is the correlation times this link's, plus a part of its own.
            pathOverServingLink();
            lanes.combine(
                    level,
                    1,
                    shadowing,
                    (float) (links.sigmaOct * (1 - links.correlation)),
                    station.gainOct() - links.servingGainOct,
                    level);
            lanes.combine(
                    level,
                    1,
                    draws.normal(),
                    (float) (-links.sigmaOct * Math.sqrt(1 - links.correlation * links.correlation)),
                    0,
                    level);
            icr.add(level);
        }
    }

    private void pathOverServingLink() {
        lanes.divide(distanceSquared, radiusSquared, links.heightSquared, level);
        lanes.log2(level, links.pathSlope, level);
    }
}
