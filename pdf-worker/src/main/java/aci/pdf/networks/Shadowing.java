package aci.pdf.networks;

import aci.pdf.ray.Ray;
import aci.pdf.ray.ShadowTable;

/** A link's shadowing: the deviations of the part that is its own and of the part that all links have in common. */
record Shadowing(double ownDb, double commonDb, double totalDb, ShadowTable table) {
    static Shadowing of(Ray ray, double sigmaDb, double correlation) {
        double ownDb = sigmaDb * Math.sqrt(1 - correlation);
        return new Shadowing(ownDb, sigmaDb * Math.sqrt(correlation), sigmaDb, ShadowTable.of(ray, ownDb));
    }

    /** The own part that makes up some shadowing, in deviations. */
    double ownScore(double shadowDb, double common) {
        return (shadowDb - commonDb * common) / ownDb;
    }
}
