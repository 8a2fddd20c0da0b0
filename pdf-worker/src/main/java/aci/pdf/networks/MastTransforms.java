package aci.pdf.networks;

import aci.pdf.ray.Decibels;
import aci.pdf.ray.Ray;
import aci.pdf.rows.Row;

/** Adds a link's transform, over a range of its shadowing, to a row. */
final class MastTransforms {
    private static final double NEGLIGIBLE = 3e-7;
    /** A piece that is less likely stands as one fixed power, which moves a CDF by a fraction of this. */
    private static final double UNLIKELY = 1e-3;
    /** In deviations. A ceiling further away is met with a probability under 2e-5, and is left out. */
    private static final double CEILING_REACH = 4.1;

    private final Ray ray;
    private final Row scratch = new Row();
    private final Row ofFixed = new Row();

    MastTransforms(Ray ray) {
        this.ray = ray;
    }

    /**
     * The transform of the mast's power over a level, for shadowing under a limit.
     *
     * @param rounded whether the mast is one of many, so that its level may be rounded
     */
    void addUnder(Row row, Link link, Link.Blend blend, double common, double limitDb, double overDb, boolean rounded) {
        double commonDb = link.shadowing.commonDb() * common;
        if (limitDb <= link.onsetDb || link.onsetDb - commonDb > CEILING_REACH * link.shadowing.ownDb()) {
            link.shadowing
                    .table()
                    .addTo(row, link.totalDb(blend) + commonDb - overDb, limitDb - commonDb, link.probability, rounded);
            return;
        }
        double beyond = massBetween(link, common, link.onsetDb, limitDb);
        if (beyond < UNLIKELY) {
            link.shadowing
                    .table()
                    .addTo(
                            row,
                            link.totalDb(blend) + commonDb - overDb,
                            link.onsetDb - commonDb,
                            link.probability,
                            rounded);
            ray.addFixed(row, link.totalDb(blend) + link.onsetDb - overDb, beyond);
        } else {
            addBetween(row, link, blend, common, Double.NEGATIVE_INFINITY, limitDb, 0, overDb);
        }
    }

    /** @param less a power to leave out, which is that of a server at its ceiling */
    void addBetween(
            Row row,
            Link link,
            Link.Blend blend,
            double common,
            double fromDb,
            double toDb,
            double less,
            double overDb) {
        for (Link.Piece piece : link.pieces()) {
            double lowDb = Math.max(fromDb, piece.fromDb());
            double highDb = Math.min(toDb, piece.toDb());
            double mass = massBetween(link, common, lowDb, highDb);
            if (mass == 0) {
                continue;
            }
            double fixed = Math.max(0, piece.fixed().of(blend) - less);
            double rising = piece.rising().of(blend);
            if (fixed == 0 && rising > 0) {
                addRising(row, link, rising, common, lowDb, highDb, overDb);
            } else if (rising == 0 || mass < UNLIKELY) {
                double typicalDb = Math.max(lowDb, Math.min(highDb, link.shadowing.commonDb() * common));
                ray.addFixed(row, Decibels.of(fixed + rising * Decibels.toPower(typicalDb)) - overDb, mass);
            } else {
                addRising(scratch.open(row.first(), row.end()), link, rising, common, lowDb, highDb, overDb);
                multiplyByFixed(scratch.settle(), Decibels.of(fixed) - overDb);
                row.add(scratch, 0, 1);
            }
        }
    }

    /** The transform of a piece's rising cells alone. */
    void addRising(Row row, Link link, double rising, double common, double lowDb, double highDb, double overDb) {
        if (rising == 0) {
            row.addConstant(massBetween(link, common, lowDb, highDb));
            return;
        }
        double commonDb = link.shadowing.commonDb() * common;
        double medianDb = Decibels.of(rising) + commonDb - overDb;
        link.shadowing.table().addTo(row, medianDb, highDb - commonDb, link.probability, false);
        link.shadowing.table().addTo(row, medianDb, lowDb - commonDb, -link.probability, false);
    }

    /** Adds a fixed power to the row's. */
    void multiplyByFixed(Row row, double levelDb) {
        ray.addFixed(ofFixed.open(row.first(), Math.min(row.end(), ray.node(ray.deadDb() - levelDb))), levelDb, 1);
        row.multiply(ofFixed.seal(), 0);
    }

    /** 0 where it is negligible. */
    static double massBetween(Link link, double common, double lowDb, double highDb) {
        double mass = highDb > lowDb ? link.probabilityUnder(highDb, common) - link.probabilityUnder(lowDb, common) : 0;
        return mass < NEGLIGIBLE ? 0 : mass;
    }
}
