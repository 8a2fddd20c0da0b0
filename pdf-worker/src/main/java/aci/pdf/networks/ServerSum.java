package aci.pdf.networks;

import aci.pdf.ray.Decibels;
import aci.pdf.rows.Row;
import java.util.ArrayList;
import java.util.List;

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
 * {@code none} takes the factor that includes a tie. The likeliest servers come last, each with products of its own in
 * which its other cells are an offset, outside the transform.
 */
final class ServerSum {
    /** Rows carry their node's weight, so this is a probability of the position. */
    private static final float DEAD = 1e-6f;

    private static final double NEGLIGIBLE = 3e-7;
    /** The probability of a node from which its step in the CDF would matter. */
    private static final double WORTH_SMEARING = 1e-3;

    /** One summand of 1/SINR: a transform, and the term that has its offset. */
    static final class Product {
        final Row row = new Row();

        @SuppressWarnings("NullAway.Init") // Set whenever it is taken into use.
        Terms.Term term;
    }

    final Row none = new Row();
    double smearOperations;

    private final Workspace work;
    private final Terms terms;
    private final Row one = new Row();
    private final Row serves = new Row();
    private final Row tied = new Row();
    /** The other network's cells on the serving mast, where some are at their ceilings. */
    private final Row otherCells = new Row();

    private final List<Product> products = new ArrayList<>();
    private int used;

    ServerSum(Workspace work, Terms terms) {
        this.work = work;
        this.terms = terms;
    }

    /** Call it when {@link #none} holds all that can never serve. */
    void start() {
        one.open(none.trim(DEAD).first(), none.end()).settle();
        used = 0;
    }

    void copy(ServerSum other) {
        none.copy(other.none, 1);
        one.copy(other.one, 1);
        used = 0;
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
        used = 0;
    }

    /** @param rounded whether the mast is one of many, so that its level may be rounded */
    void fold(Heard mast, Link.Blend blend, ServerLevel level, double common, boolean rounded) {
        Row under = under(mast, blend, level, common, rounded);
        serves.open(none.first(), none.end());
        for (Link link : mast.links()) {
            if (level.atCeiling()) {
                addAtCeiling(link, blend, level.levelDb, common);
            } else {
                addServing(link, blend, level.levelDb, common);
            }
        }
        boolean ties = level.atCeiling() && serves.mass() != 0;
        if (ties) {
            tie();
        }
        Row.fold(one, none, under, serves.settle(), ties ? 0 : DEAD);
        if (ties) {
            none.add(tied, 0, 1);
        }
    }

    /**
     * Folds in a mast whose other cells stay outside the transform when it serves. No plain {@link #fold} may follow.
     *
     * @param noise the part of the noise, over the level, that is an offset too
     */
    void foldApart(Heard mast, Link.Blend blend, ServerLevel level, double common, double noise, boolean last) {
        Row under = under(mast, blend, level, common, false);
        one.multiply(under, 0);
        for (int i = 0; i < used; i++) {
            products.get(i).row.multiply(under, 0);
        }
        serves.open(none.first(), none.end());
        for (Link link : mast.links()) {
            if (level.atCeiling()) {
                addPieces(link, blend, level.levelDb, common, noise);
                if (!last) {
                    addAtCeiling(link, blend, level.levelDb, common);
                }
                continue;
            }
            double shadowDb = link.limitDb(level.levelDb);
            double densityPerDb = link.densityPerDb(shadowDb, common);
            double probability = densityPerDb * Math.abs(none.mass());
            if (probability <= NEGLIGIBLE) {
                continue;
            }
            otherCells.open(none.first(), none.end());
            double shareApart = probability > WORTH_SMEARING && ownMoves(link, blend, level, shadowDb)
                    ? addSmeared(link, blend, level, shadowDb, densityPerDb)
                    : addOwn(link, blend, shadowDb, level.levelDb, densityPerDb);
            if (shareApart != 0) {
                product(terms.of(mast.mast(), link)).copy(none, shareApart * densityPerDb);
            }
            if (otherCells.mass() != 0) {
                product(terms.ofVictimCells(mast.mast(), link)).copy(none, 1).multiply(otherCells, 0);
            }
        }
        boolean any = serves.mass() != 0;
        if (any && level.atCeiling()) {
            tie();
        } else if (any) {
            one.addProduct(none, serves, 0);
        }
        if (!last) {
            none.multiply(under, 0);
            if (any && level.atCeiling()) {
                none.add(tied, 0, 1);
            }
        }
    }

    /** Call it once, after the last fold. */
    List<Product> products(double noise) {
        if (Math.abs(one.mass()) > NEGLIGIBLE) {
            product(terms.of(new Link.Powers(noise, 0))).copy(one.trim(DEAD), 1);
        }
        return products.subList(0, used);
    }

    private Row product(Terms.Term term) {
        if (used == products.size()) {
            products.add(new Product());
        }
        Product product = products.get(used++);
        product.term = term;
        return product.row;
    }

    /** What a tie adds to {@code none}: a server's transform, with its own power back in. */
    private void tie() {
        work.transforms().multiplyByFixed(tied.copy(serves, 1), 0);
        tied.multiply(none, 0);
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

    /** Gives the share that is left to an offset: all while no cell is at its ceiling. */
    private double addOwn(Link link, Link.Blend blend, double shadowDb, double levelDb, double densityPerDb) {
        if (shadowDb <= link.onsetDb) {
            return 1;
        }
        if (shadowDb <= link.victimOnsetDb) {
            work.ray().addFixed(otherCells, Decibels.of(blend.other() * link.others(shadowDb, levelDb)), densityPerDb);
        } else {
            work.ray().addFixed(serves, link.ownDb(blend, shadowDb, levelDb), densityPerDb);
        }
        return 0;
    }

    /** Whether another cell's ceiling makes the own cells differ from node to node by more than the ray resolves. */
    private boolean ownMoves(Link link, Link.Blend blend, ServerLevel level, double shadowDb) {
        double upDb = Math.min(2 * level.stepDb(), level.headroomDb());
        return shadowDb + upDb > link.onsetDb
                && Math.abs(link.ownDb(blend, shadowDb + upDb, level.levelDb + upDb)
                                - link.ownDb(blend, shadowDb - level.stepDb(), level.levelDb - level.stepDb()))
                        > work.ray().stepDb() / 4;
    }

    /** As {@link #addOwn}, over the node's whole basis function, since the nodes would otherwise show as steps. */
    private double addSmeared(Link link, Link.Blend blend, ServerLevel level, double shadowDb, double densityPerDb) {
        ServerLevel.Taps taps = level.smeared();
        double shareApart = 0;
        for (int i = 0; i < taps.weights().length; i++) {
            double upDb =
                    Math.min(level.headroomDb(), (taps.first() + i) * work.ray().stepDb() - level.levelDb);
            double weight = taps.weights()[i];
            shareApart += weight * addOwn(link, blend, shadowDb + upDb, level.levelDb + upDb, weight * densityPerDb);
        }
        smearOperations += (double) taps.weights().length * (3 * Row.CALL_COST + none.end() - none.first());
        return shareApart;
    }

    private void addAtCeiling(Link link, Link.Blend blend, double ceilingDb, double common) {
        double fromDb = link.limitDb(ceilingDb - LevelSpan.NUDGE_DB);
        double toDb = link.limitDb(ceilingDb + LevelSpan.NUDGE_DB);
        if (MastTransforms.massBetween(link, common, fromDb, toDb) * Math.abs(none.mass()) > NEGLIGIBLE) {
            work.transforms()
                    .addBetween(serves, link, blend, common, fromDb, toDb, Decibels.toPower(ceilingDb), ceilingDb);
        }
    }

    /** A product for each piece in which the link serves from a ceiling. */
    private void addPieces(Link link, Link.Blend blend, double ceilingDb, double common, double noise) {
        double fromDb = link.limitDb(ceilingDb - LevelSpan.NUDGE_DB);
        double toDb = link.limitDb(ceilingDb + LevelSpan.NUDGE_DB);
        double server = Decibels.toPower(ceilingDb);
        for (Link.Piece piece : link.pieces()) {
            double lowDb = Math.max(fromDb, piece.fromDb());
            double highDb = Math.min(toDb, piece.toDb());
            if (MastTransforms.massBetween(link, common, lowDb, highDb) * Math.abs(none.mass()) > NEGLIGIBLE) {
                Link.Powers offset = new Link.Powers(
                        noise + Math.max(0, piece.fixed().victim() / server - 1),
                        piece.fixed().other() / server);
                Row rising = product(terms.of(offset)).open(none.first(), none.end());
                work.transforms().addRising(rising, link, piece.rising().of(blend), common, lowDb, highDb, ceilingDb);
                rising.settle().multiply(none, 0);
            }
        }
    }
}
