package aci.pdf.networks;

import aci.pdf.ray.Decibels;
import aci.pdf.ray.Ray;
import aci.pdf.rows.Row;
import java.util.ArrayList;
import java.util.List;

/**
 * Finishes a {@link ServerSum} under the ceilings with the likeliest servers. Each gets products of its own, in which its
 * other cells are an offset, outside the transform.
 */
final class LikelyServers {
    /** The probability of a node from which its step in the CDF would matter. */
    private static final double WORTH_SMEARING = 1e-3;

    /** One summand of 1/SINR: a transform, and the term that has its offset. */
    static final class Product {
        final Row row = new Row();

        @SuppressWarnings("NullAway.Init") // Set whenever it is taken into use.
        Terms.Term term;
    }

    /** Roughly how many complex values have been worked on. */
    double operations;

    private final Ray ray;
    private final Terms terms;
    private final Row none = new Row();
    /** The serving mast's other cells, where some of the victim's are at their ceilings. */
    private final Row ownCells = new Row();
    /** The other network's cells on the serving mast, where only some of those are. */
    private final Row otherCells = new Row();

    private final List<Product> products = new ArrayList<>();
    private int used;

    LikelyServers(Ray ray, Terms terms) {
        this.ray = ray;
        this.terms = terms;
    }

    int size() {
        return used;
    }

    Product get(int index) {
        return products.get(index);
    }

    /** @param masts the likeliest first */
    void finish(ServerSum rivals, List<Heard> masts, Link.Blend blend, Case at) {
        used = 0;
        if (Math.abs(rivals.one.mass()) > ServerSum.NEGLIGIBLE) {
            product(terms.of(at.outlook().contenders.leastOwn)).copy(rivals.one, 1);
        }
        Row unserved = rivals.none;
        for (int i = masts.size() - 1; i >= 0; i--) {
            Heard mast = masts.get(i);
            operations += (2.0 + used + 3 * mast.links().length) * (Row.CALL_COST + unserved.end() - unserved.first());
            Row under = rivals.under(mast, blend, at, false);
            for (int p = 0; p < used; p++) {
                get(p).row.multiply(under, 0).trim(ServerSum.DEAD);
            }
            for (Link link : mast.links()) {
                addServing(mast.mast(), link, blend, at, unserved);
            }
            if (i > 0) {
                unserved = (i == masts.size() - 1 ? none.copy(unserved, 1) : none).multiply(under, 0);
            }
        }
    }

    private void addServing(int mast, Link link, Link.Blend blend, Case at, Row unserved) {
        ServerLevel level = at.level();
        double shadowDb = link.limitDb(level.levelDb);
        double densityPerDb = link.densityPerDb(shadowDb, at.common());
        double probability = densityPerDb * Math.abs(unserved.mass());
        if (probability <= ServerSum.NEGLIGIBLE) {
            return;
        }
        ownCells.open(unserved.first(), unserved.end());
        otherCells.open(unserved.first(), unserved.end());
        double shareApart = probability > WORTH_SMEARING && ownMoves(link, blend, level, shadowDb)
                ? addSmeared(link, blend, level, shadowDb, densityPerDb)
                : addOwn(link, blend, shadowDb, level.levelDb, densityPerDb);
        if (shareApart != 0) {
            product(terms.of(mast, link)).copy(unserved, shareApart * densityPerDb);
        }
        if (otherCells.mass() != 0) {
            product(terms.ofVictimCells(mast, link)).copy(unserved, 1).multiply(otherCells, 0);
        }
        if (ownCells.mass() != 0) {
            product(terms.of(Link.Powers.NONE)).copy(unserved, 1).multiply(ownCells, 0);
        }
    }

    private Row product(Terms.Term term) {
        if (used == products.size()) {
            products.add(new Product());
        }
        Product product = get(used++);
        product.term = term;
        return product.row;
    }

    /** Gives the share that is left to an offset: all while no cell is at its ceiling. */
    private double addOwn(Link link, Link.Blend blend, double shadowDb, double levelDb, double densityPerDb) {
        if (shadowDb <= link.onsetDb) {
            return 1;
        }
        if (shadowDb <= link.victimOnsetDb) {
            ray.addFixed(otherCells, Decibels.of(blend.other() * link.others(shadowDb, levelDb)), densityPerDb);
        } else {
            ray.addFixed(ownCells, link.ownDb(blend, 0, shadowDb, levelDb), densityPerDb);
        }
        return 0;
    }

    /** Whether another cell's ceiling makes the own cells differ from node to node by more than the ray resolves. */
    private boolean ownMoves(Link link, Link.Blend blend, ServerLevel level, double shadowDb) {
        double upDb = Math.min(2 * level.stepDb(), level.headroomDb());
        return shadowDb + upDb > link.onsetDb
                && !level.resolved()
                && Math.abs(link.ownDb(blend, 0, shadowDb + upDb, level.levelDb + upDb)
                                - link.ownDb(blend, 0, shadowDb - level.stepDb(), level.levelDb - level.stepDb()))
                        > ray.stepDb() / 4;
    }

    /** As {@link #addOwn}, over the node's whole basis function, since the nodes would otherwise show as steps. */
    private double addSmeared(Link link, Link.Blend blend, ServerLevel level, double shadowDb, double densityPerDb) {
        ServerLevel.Taps taps = level.smeared();
        double shareApart = 0;
        for (int i = 0; i < taps.weights().length; i++) {
            double upDb = Math.min(level.headroomDb(), (taps.first() + i) * ray.stepDb() - level.levelDb);
            double weight = taps.weights()[i];
            shareApart += weight * addOwn(link, blend, shadowDb + upDb, level.levelDb + upDb, weight * densityPerDb);
        }
        operations += (double) taps.weights().length * (3 * Row.CALL_COST + ownCells.end() - ownCells.first());
        return shareApart;
    }
}
