package aci.pdf.networks;

import aci.pdf.ray.Decibels;
import aci.pdf.rows.Row;

/**
 * Given the server's level y, the sum over all masts of: the density that this one serves, times the transform of all
 * interference over y. The masts are folded in one by one, with two rows: {@code none}, in which none so far serves, and
 * {@code one}, in which one does.
 *
 * <pre>
 * one  = one H + none G      H: the mast's transform, cut off where it would win
 * none = none H              G: its density at y, times the transform of its other cells
 * </pre>
 *
 * <p>At a ceiling G is a probability, and several masts can tie there. The last one folded in then serves, so
 * {@code none} takes the factor that includes a tie. The likeliest server comes last, and its other cells stay out of
 * the transform, as an offset.
 */
final class ServerSum {
    /** Rows carry their node's weight, so this is a probability of the position. */
    private static final float DEAD = 2e-7f;

    private static final double NEGLIGIBLE = 2e-8;

    final Row none = new Row();
    final Row one = new Row();

    private final Workspace work;
    private final Row serves = new Row();
    private final Row tied = new Row();

    ServerSum(Workspace work) {
        this.work = work;
    }

    /** Call it when {@link #none} holds all that can never serve. */
    void start() {
        one.open(none.trim(DEAD).first(), none.end()).settle();
    }

    void copy(ServerSum other, int firstNode) {
        work.ray().continueTo(none.copy(other.none, 1), firstNode);
        work.ray().continueTo(one.copy(other.one, 1), firstNode);
    }

    /** @param rounded whether the mast is one of many, so that its level may be rounded */
void fold(Heard mast, Link.Blend blend, ServerLevel level, double common, boolean rounded) { Row under = under(mast, blend, level, common, rounded);
        serves.open(none.first(), none.end());
        for (Link link : mast.links()) {
            if (level.atCeiling()) {
                addAtCeiling(link, blend, level.levelDb, common);
            } else {
                addServing(link, blend, level.levelDb, common);
            }
        }
        if (level.atCeiling()) {
            // The factor with a tie is the one without, plus the tie: a server's transform times its own power.
            work.ray().multiplyByFixed(tied.copy(serves.settle(), 1), 0);
            tied.multiply(none, 0);
        }
        Row.fold(one, none, under, serves.settle(), level.atCeiling() ? 0 : DEAD);
        if (level.atCeiling()) {
            none.add(tied, 0, 1);
        }
    }

    /** Folds in the last mast, but for the ways in which it serves with an offset, which the caller adds. */
    void foldLast(Heard mast, Link.Blend blend, ServerLevel level, double common) {
        one.multiply(under(mast, blend, level, common, false), 0);
        serves.open(none.first(), none.end());
        for (Link link : mast.links()) {
            if (!level.atCeiling() && link.limitDb(level.levelDb) > link.onsetDb) {
                addServing(link, blend, level.levelDb, common);
            }
        }
        if (serves.mass() != 0) {
            one.addProduct(none, serves, 0);
        }
        one.trim(DEAD);
    }

    private Row under(Heard mast, Link.Blend blend, ServerLevel level, double common, boolean rounded) {
        Row under = work.factor().open(none.first(), none.end());
        double belowDb = level.atCeiling() ? level.levelDb - LevelSpan.NUDGE_DB : level.levelDb;
        for (Link link : mast.links()) {
            work.transforms().addUnder(under, link, blend, common, link.limitDb(belowDb), level.levelDb, rounded);
        }
        return under.settle();
    }

    private void addServing(Link link, Link.Blend blend, double levelDb, double common) {
        double shadowDb = link.limitDb(levelDb);
        double densityPerDb = link.densityPerDb(shadowDb, common);
        if (densityPerDb * Math.abs(none.mass()) > NEGLIGIBLE) {
            work.ray().addFixed(serves, link.ownDb(blend, shadowDb, levelDb), densityPerDb);
        }
    }

    private void addAtCeiling(Link link, Link.Blend blend, double ceilingDb, double common) {
        double fromDb = link.limitDb(ceilingDb - LevelSpan.NUDGE_DB);
        double toDb = link.limitDb(ceilingDb + LevelSpan.NUDGE_DB);
        if (MastTransforms.massBetween(link, common, fromDb, toDb) > 0) {
            work.transforms()
                    .addBetween(serves, link, blend, common, fromDb, toDb, Decibels.toPower(ceilingDb), ceilingDb);
        }
    }
}
