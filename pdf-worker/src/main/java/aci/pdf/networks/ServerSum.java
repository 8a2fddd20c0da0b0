package aci.pdf.networks;

import aci.pdf.ray.Decibels;
import aci.pdf.ray.Ray;
import aci.pdf.rows.Pick;
import aci.pdf.rows.Row;

/**
 * Given the server's level y, the sum over masts of: the density that this one serves, times the transform of all
 * interference over y. The masts are folded in one by one, with two rows: {@code none}, in which none so far serves, and
 * {@code one}, in which one does.
 *
 * <pre>
 * one  = one H + none G      H: the mast's transform, cut off where it would win
 * none = none H              G: its density at y, times the transform of its other cells
 * </pre>
 *
 * <p>At a ceiling G is a probability, and several masts can tie there. The last one folded in then serves, so
 * {@code none} takes the factor that includes a tie.
 */
final class ServerSum {
    /** Rows carry their node's weight, so these are probabilities of the position. */
    static final float DEAD = 1e-6f;

    static final double NEGLIGIBLE = 3e-7;

    final Row none = new Row();
    final Row one = new Row();
    /** Roughly how many complex values have been worked on. */
    double operations;

    private final Workspace work;
    private final Row serves = new Row();
    private final Row tied = new Row();
    private final Pick underPick = new Pick();
    private final Pick servesPick = new Pick();

    ServerSum(Workspace work) {
        this.work = work;
    }

    /** Call it when {@link #none} holds all that can never serve. */
    void start() {
        one.open(none.trim(DEAD).first(), none.end()).settle();
    }

    void copy(ServerSum other) {
        none.copy(other.none, 1);
        one.copy(other.one, 1);
    }

    void continueTo(int firstNode) {
        work.ray().continueTo(none, firstNode);
        work.ray().continueTo(one, firstNode);
    }

    /** Becomes a mixture of two sums, with a share of the second. Its rows start where those of the first do. */
    void mix(ServerSum from, ServerSum to, double share) {
        int end = Math.max(from.none.end(), to.none.end());
        none.open(from.none.first(), end).add(from.none.seal(), 0, 1 - share).add(to.none.seal(), 0, share);
        one.open(from.none.first(), end).add(from.one.seal(), 0, 1 - share).add(to.one.seal(), 0, share);
        operations += 4.0 * (Row.CALL_COST + end - none.first());
    }

    /** @param rounded whether the mast is one of many, so that its level may be rounded */
    void fold(Heard mast, Link.Blend blend, Case at, boolean rounded) {
        operations += (2.0 + 3 * mast.links().length) * (Row.CALL_COST + none.end() - none.first());
        ServerLevel level = at.level();
        if (rounded && !level.atCeiling() && mast.links().length == 1 && foldPlain(mast.links()[0], blend, at)) {
            return;
        }
        Row under = under(mast, blend, at, rounded);
        serves.open(none.first(), none.end());
        for (Link link : mast.links()) {
            if (level.atCeiling()) {
                addAtCeiling(link, blend, level.levelDb, at.common());
            } else {
                addServing(link, blend, at);
            }
        }
        boolean ties = level.atCeiling() && serves.mass() != 0;
        if (ties) {
            // A server's transform, with its own power back in.
            work.transforms().multiplyByFixed(tied.copy(serves, 1), 0);
            tied.multiply(none, 0);
        }
        Row.fold(one, none, under, serves.settle(), ties ? 0 : DEAD);
        if (ties) {
            none.add(tied, 0, 1);
        }
    }

    /** A mast's H, in the window of {@link #none}. It is valid until the next call. */
    Row under(Heard mast, Link.Blend blend, Case at, boolean rounded) {
        Row under = work.factor().open(none.first(), none.end());
        double levelDb = at.level().levelDb;
        double overDb = rounded ? levelDb - at.ditherDb() : levelDb;
        double belowDb = at.level().atCeiling() ? levelDb - LevelSpan.NUDGE_DB : levelDb;
        for (Link link : mast.links()) {
            work.transforms().addUnder(under, link, blend, at.common(), link.limitDb(belowDb), overDb, rounded);
        }
        return under.settle();
    }

    /** The usual case, in which no ceiling is met, without writing H and G out. Tells whether it was that. */
    private boolean foldPlain(Link link, Link.Blend blend, Case at) {
        double levelDb = at.level().levelDb;
        double shadowDb = link.limitDb(levelDb);
        if (shadowDb > link.onsetDb) {
            return false;
        }
        double commonDb = link.shadowing.commonDb() * at.common();
        double ownDb = link.ownDb(blend, at.outlook().contenders.leastOwn.of(blend), shadowDb, levelDb);
        link.shadowing
                .table()
                .pick(
                        underPick,
                        link.totalDb(blend) + commonDb - levelDb + at.ditherDb(),
                        shadowDb - commonDb,
                        link.probability);
        work.ray()
                .pickFixed(
                        servesPick,
                        Math.max(
                                ownDb + at.ditherDb(),
                                -Ray.QUIET_DB - work.ray().stepDb() * none.end()),
                        link.densityPerDb(shadowDb, at.common()));
        return Row.fold(one, none, underPick, servesPick, DEAD);
    }

    private void addServing(Link link, Link.Blend blend, Case at) {
        double levelDb = at.level().levelDb;
        double shadowDb = link.limitDb(levelDb);
        double densityPerDb = link.densityPerDb(shadowDb, at.common());
        if (densityPerDb * Math.abs(none.mass()) > NEGLIGIBLE) {
            double leastOwn = at.outlook().contenders.leastOwn.of(blend);
            work.ray().addFixed(serves, link.ownDb(blend, leastOwn, shadowDb, levelDb), densityPerDb);
        }
    }

    private void addAtCeiling(Link link, Link.Blend blend, double ceilingDb, double common) {
        double fromDb = link.limitDb(ceilingDb - LevelSpan.NUDGE_DB);
        double toDb = link.limitDb(ceilingDb + LevelSpan.NUDGE_DB);
        if (MastTransforms.massBetween(link, common, fromDb, toDb) * Math.abs(none.mass()) > NEGLIGIBLE) {
            work.transforms()
                    .addBetween(serves, link, blend, common, fromDb, toDb, Decibels.toPower(ceilingDb), ceilingDb);
        }
    }
}
