package aci.mc.singlecell;

import aci.mc.lanes.Lanes;
import aci.mc.sampling.Draws;

/**
 * One victim in one place, with a link to each station. Link i's shadowing is {@code sigma (sqrt(rho) Z + sqrt(1 - rho)
 * Z_i)} for standard normal Z and Z_i, so any two links correlate by rho, from 0 to 1.
 *
 * <p>Derived in docs/methods.md, "The simulation".
 */
final class SharedKernel implements Kernel {
    private final Links links;
    private final Lanes lanes;
    private final Draws draws;
    private final PowerSum interference;
    private final float ownSigmaOct;
    private final float[] x = new float[Lanes.BLOCK];
    private final float[] y = new float[Lanes.BLOCK];
    private final float[] path = new float[Lanes.BLOCK];
    private final float[] level = new float[Lanes.BLOCK];

    SharedKernel(Links links, Lanes lanes, Draws draws) {
        this.links = links;
        this.lanes = lanes;
        this.draws = draws;
        interference = new PowerSum(lanes);
        ownSigmaOct = (float) (links.sigmaOct * Math.sqrt(1 - links.correlation));
    }

    @Override
    public void simulate(float[] aciOct, float[] icrOct) {
        draws.position(x, y);
        for (Links.Station station : links.stations) {
            pathFrom(station.x(), station.y());
            for (int i = 0; i < station.count(); i++) {
                lanes.combine(path, 1, draws.normal(), ownSigmaOct, station.gainOct(), level);
                interference.add(level);
            }
        }
        interference.finish(aciOct);
        if (!links.fixedPower || links.withCir) {
            // The common shadowing is on the serving link too, so it drops out of the ratio.
            pathFrom(0, 0);
            lanes.combine(path, 1, draws.normal(), ownSigmaOct, links.servingGainOct, level);
            lanes.combine(aciOct, 1, level, -1, 0, links.fixedPower ? icrOct : aciOct);
        }
        if (links.fixedPower) {
            lanes.combine(
                    aciOct, 1, draws.normal(), (float) (links.sigmaOct * Math.sqrt(links.correlation)), 0, aciOct);
        }
    }

    private void pathFrom(float stationX, float stationY) {
        lanes.distanceSquared(x, y, stationX, stationY, links.heightSquared, path);
        lanes.log2(path, links.pathSlope, path);
    }
}
