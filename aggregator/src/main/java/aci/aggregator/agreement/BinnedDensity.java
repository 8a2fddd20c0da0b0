package aci.aggregator.agreement;

import aci.model.distribution.AnalyticLevel;
import aci.model.distribution.LevelTable;

/** Both engines' densities, per dB, on one grid of a few hundred bins whose edges are edges of the tally. */
public record BinnedDensity(double firstCentreDb, double stepDb, double[] analytic, double[] sampled) {
    private static final int MAX_BINS = 400;
    /** A tenth of the rarest probability that can be asked for. */
    private static final double TAIL = 1e-7;
    /** Wide beside the simulation's rounding, so that a step falls in the same bin for both engines. */
    private static final double LEAST_STEP_DB = 0x1p-10;

    static BinnedDensity of(AnalyticLevel level, SampledLevel sampled) {
        LevelTable table = level.table();
        double lowDb = Math.min(table.quantileDb(TAIL), sampled.edgeDb(0));
        double highDb = Math.max(table.quantileDb(1 - TAIL), sampled.edgeDb(sampled.bins()));
        double stepDb = Math.max(LEAST_STEP_DB, sampled.stepDb());
        while ((highDb - lowDb) / stepDb > MAX_BINS - 2) {
            stepDb *= 2;
        }
        // Where the tally is finer, bins are centred on round levels, since that is where a step tends to stand.
        double anchorDb = sampled.originDb() + (stepDb > sampled.stepDb() ? stepDb / 2 : 0);
        double startDb = anchorDb + Math.floor((lowDb - anchorDb) / stepDb) * stepDb;
        int bins = Math.max(1, (int) Math.ceil((highDb - startDb) / stepDb));
        double[] analytic = new double[bins];
        double[] counted = new double[bins];
        LevelTable.Walk walk = table.walk();
        long below = sampled.countBelow(sampled.nearestEdge(startDb));
        for (int i = 0; i < bins; i++) {
            double fromDb = startDb + i * stepDb;
            double toDb = fromDb + stepDb;
            double mass = fromDb < level.meanDb()
                    ? walk.cdf(toDb) - walk.cdf(fromDb)
                    : walk.exceedance(fromDb) - walk.exceedance(toDb);
            analytic[i] = Math.max(0, mass) / stepDb;
            long upTo = sampled.countBelow(sampled.nearestEdge(toDb));
            counted[i] = (upTo - below) / (sampled.count() * stepDb);
            below = upTo;
        }
        return new BinnedDensity(startDb + stepDb / 2, stepDb, analytic, counted);
    }

    double hellingerDistance() {
        double sum = 0;
        for (int i = 0; i < analytic.length; i++) {
            sum += Math.pow(Math.sqrt(analytic[i]) - Math.sqrt(sampled[i]), 2);
        }
        return Math.min(1, Math.sqrt(sum * stepDb / 2));
    }
}
