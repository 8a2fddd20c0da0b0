package aci.aggregator.sinr;

import static aci.aggregator.sinr.AcirGridCurve.ALONE_DB;

import aci.aggregator.planning.Rounding;
import aci.model.result.SinrCurves;
import aci.model.spectrum.AcirCurve;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Both engines' CDFs of SINR on one grid, for the page. */
record CurveDrawing(SinrFamily analytic, SinrFamily simulated, double startDb, double stepDb, int points) {
    private static final int MAX_POINTS = 200;
    private static final double FROM_PROBABILITY = 0.001;
    private static final double TO_PROBABILITY = 0.995;
    private static final int DECIMALS = 5;

    /** @param enoughMhz the plan's guard band, if there is one */
    static SinrCurves of(
            SinrFamily analytic,
            SinrFamily simulated,
            AcirCurve curve,
            List<Double> guardBandsMhz,
            @Nullable Double enoughMhz) {
        List<Double> drawnMhz = choose(guardBandsMhz, enoughMhz);
        SinrFamily.Quantile foot = analytic.quantile(FROM_PROBABILITY);
        double lowDb = drawnMhz.stream()
                .mapToDouble(mhz -> foot.db(curve.at(mhz).acirDb()))
                .min()
                .orElseThrow();
        double highDb = analytic.quantile(TO_PROBABILITY).aloneDb();
        double stepDb = DoubleStream.iterate(0.05, db -> db * 10)
                .flatMap(db -> DoubleStream.of(db, 2 * db, 4 * db, 5 * db))
                .filter(db -> (highDb - lowDb) / db <= MAX_POINTS - 3)
                .findFirst()
                .orElseThrow();
        double startDb = Rounding.decimals(Math.floor(lowDb / stepDb) * stepDb, 2);
        CurveDrawing drawing = new CurveDrawing(
                analytic, simulated, startDb, stepDb, (int) Math.ceil((highDb - startDb) / stepDb) + 1);
        return new SinrCurves(
                startDb,
                stepDb,
                drawing.curve(null, ALONE_DB),
                drawnMhz.stream()
                        .map(mhz -> drawing.curve(mhz, curve.at(mhz).acirDb()))
                        .toList());
    }

    private static List<Double> choose(List<Double> guardBandsMhz, @Nullable Double enoughMhz) {
        List<Double> sorted = guardBandsMhz.stream().distinct().sorted().toList();
        double narrowest = sorted.get(0);
        double widest = sorted.get(sorted.size() - 1);
        double between = sorted.stream()
                .filter(mhz -> enoughMhz != null && mhz >= enoughMhz)
                .findFirst()
                .filter(mhz -> mhz > narrowest && mhz < widest)
                .orElse(sorted.get(sorted.size() / 2));
        return Stream.of(narrowest, between, widest).distinct().toList();
    }

    private SinrCurves.Curve curve(@Nullable Double guardBandMhz, double acirDb) {
        return new SinrCurves.Curve(guardBandMhz, cdf(analytic, acirDb), cdf(simulated, acirDb));
    }

    private double[] cdf(SinrFamily sinr, double acirDb) {
        double[] cdf = new double[points];
        double reached = 0;
        for (int i = 0; i < points; i++) {
            // Interpolated quantiles of few samples may cross.
            reached = Math.max(reached, sinr.cdf(acirDb, startDb + i * stepDb));
            cdf[i] = Rounding.decimals(reached, DECIMALS);
        }
        return cdf;
    }
}
