package aci.pdf.networks;

import aci.pdf.ray.Decibels;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** What one position hears, sorted for the analysis, and the rules that are fine enough there. */
final class Outlook {
    /** A step of this many deviations interpolates a Gaussian well enough, through six nodes. Empirical. */
    private static final double TO_INTERPOLATE = 0.62;
    /** The trapezoid rule alone, which needs no interpolation, errs by 2 exp(-2π² / 1.3²) = 2e-5 at this step. */
    private static final double TO_INTEGRATE = 1.3;
    /** Noise that moves the CDF by less need not be interpolated well. */
    private static final double SLIGHT = 0.05;

    private static final CommonRule PROBE = CommonRule.of(1.3);

    final Contenders contenders;
    final Crowd farVictims;
    /** The other network's masts, but for those that it shares with a contender. */
    final Crowd others;
    /** All of its masts. */
    final List<Heard> otherMasts = new ArrayList<>();

    private final List<Shadowing> shadowings;
    private final double coarseness;
    private final List<Link> nearCeiling = new ArrayList<>();
    private final double noiseOverRest;
    private final double restCount;
    private final double noiseInfluence;
    private final double ceilingInfluence;

    /** @param coarseness a factor on all steps */
    Outlook(List<Heard> heard, List<Shadowing> shadowings, double noiseDb, double coarseness) {
        this.shadowings = shadowings;
        this.coarseness = coarseness;
        contenders = new Contenders(heard, shadowings);
        farVictims = new Crowd(contenders.far, Link.Blend.VICTIM);
        BitSet contending = new BitSet();
        contenders.near.forEach(mast -> contending.set(mast.mast()));
        Heard first = contenders.near.get(0);
        List<Heard> apart = new ArrayList<>();
        double rest = 0;
        double squares = 0;
        for (Heard mast : heard) {
            if (mast.cells().victims() < mast.cells().ceilingsDb().length) {
                otherMasts.add(mast);
                if (!contending.get(mast.mast())) {
                    apart.add(mast);
                }
            }
            if (mast.mast() != first.mast()) {
                double power = mast.likeliest().total.victim();
                rest += power;
                squares += power * power;
            }
            for (Link link : mast.links()) {
                if (link.nearCeiling()) {
                    nearCeiling.add(link);
                }
            }
        }
        others = new Crowd(apart, Link.Blend.OTHER);
        restCount = squares > 0 ? rest * rest / squares : 1;
        Link likeliest = first.likeliest();
        // A third, since the co-channel interference has its own lower tail.
        noiseOverRest = Decibels.toPower(noiseDb)
                / ((rest + likeliest.own().victim() * Decibels.toPower(likeliest.bestDb)) / 3);
        noiseInfluence = PROBE.mean(this::noiseInfluence);
        ceilingInfluence = PROBE.mean(this::ceilingInfluence);
    }

    /** The longest step in the server's level. */
    double sinrStepDb() {
        double ownDb = shadowings.get(0).ownDb();
        double ofServerDb = Math.min(ownDb, contenders.widthDb);
        double stepDb = Math.min(
                TO_INTEGRATE * Math.min(0.8 * ofServerDb, Crowd.widthDb(ownDb, restCount)),
                noiseInfluence > SLIGHT
                        ? TO_INTERPOLATE * ofServerDb
                        : ceilingInfluence > SLIGHT / 5 ? TO_INTERPOLATE * ownDb : ownDb);
        return coarseness * stepDb * Double.parseDouble(System.getProperty("ys","1"));
    }

    double wantedStepDb() {
        return coarseness * TO_INTERPOLATE * Math.min(shadowings.get(0).ownDb(), contenders.widthDb);
    }

    /** Whether the other network's power is too narrow for a step in the server's level. */
    boolean othersNarrow(double stepDb, double common) {
        return stepDb
                        > TO_INTEGRATE
                                * coarseness
                                * Crowd.widthDb(shadowings.get(0).ownDb(), others.effectiveCount())
                || others.atCeiling(common) > SLIGHT;
    }

    /** The common shadowing cancels in SINR, except against noise and ceilings, or where links differ in deviation. */
    CommonRule sinrRule() {
        double steepness = steepness() / contenders.narrowing;
        if (steepness == 0) {
            return CommonRule.NONE;
        }
        double step = Double.parseDouble(System.getProperty("cs","1")) * CommonRule.step(steepness, Math.min(1, noiseInfluence + ceilingInfluence));
        double unlike = 1 - shadowings.get(0).totalDb() / widest().totalDb();
        return unlike > 0
                ? CommonRule.of(coarseness * Math.min(step, CommonRule.step(unlike * steepness, 1)))
                : CommonRule.of(coarseness * step).merged(common -> noiseInfluence(common) + ceilingInfluence(common));
    }

    /** For a level that the common shadowing shifts, and whose own spread is that of one link times a factor. */
    double levelStep(double narrowing) {
        return coarseness * CommonRule.step(steepness() / narrowing, 1);
    }

    /** The probability, or a little more, that some cell is at its ceiling. */
    double ceilingInfluence(double common) {
        double sum = 0;
        for (Link link : nearCeiling) {
            sum += link.atCeiling(common);
        }
        return Math.min(1, sum);
    }

    /** A level of noise and co-channel interference, over the server's, that is passed once in some thousand times. */
    double worstAloneDb(double noiseDb) {
        return Math.max(Decibels.of(Math.max(contenders.near.size(), restCount) + 2), noiseDb + 3 * widest().commonDb() + 3 - lowServerDb());
    }

    /** Likewise for the other network, at an ACIR of 0 dB. */
    double worstOtherDb() {
        double loudestDb = Decibels.of(0);
        for (Heard mast : otherMasts) {
            for (Link link : mast.links()) {
                double liftDb = (link.probability > 0.01 ? 3 : 1) * link.shadowing.ownDb();
                // At a ceiling it stays while the common shadowing lowers the server.
                double mostDb = link.mostDb() + 3 * link.shadowing.commonDb();
                loudestDb = Math.max(loudestDb, Math.min(mostDb, link.totalDb(Link.Blend.OTHER) + liftDb));
            }
        }
        return loudestDb + Decibels.of(others.effectiveCount() + 1) - lowServerDb();
    }

    private double lowServerDb() {
        return Math.min(contenders.lowDb, contenders.ceilingsDb[0] - 3 * widest().commonDb());
    }

    private double noiseInfluence(double common) {
        return Math.min(1, noiseOverRest * Decibels.toPower(-widest().commonDb() * common));
    }

    private double steepness() {
        return widest().commonDb() / widest().ownDb();
    }

    private Shadowing widest() {
        return shadowings.get(shadowings.size() - 1);
    }
}
