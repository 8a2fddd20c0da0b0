package aci.pdf.networks;

import aci.pdf.ray.Decibels;
import aci.pdf.ray.OffsetMixture;
import aci.pdf.rows.Row;
import java.util.List;

/** Adds up, over positions, the distribution of the other network's total power. */
final class AciAnalysis {
    /** Where ceilings are less likely, a score of the common shadowing only shifts the transform. */
    private static final double NEGLIGIBLE = 8e-5;
    /** A sum of lognormal powers is skewed, and its lower tail is narrower by about this. Empirical. */
    private static final double LOWER_TAIL = 0.85;

    private final Workspace work;
    private final OffsetMixture mixture;
    private final Row plain = new Row();
    private double operations;

    AciAnalysis(Workspace work, OffsetMixture mixture) {
        this.work = work;
        this.mixture = mixture;
    }

    /** Roughly how many complex values have been worked on. */
    double operations() {
        return operations + mixture.operations();
    }

    void add(Outlook outlook, List<Shadowing> shadowings, double probability) {
        OtherNetwork network = outlook.wholeOther();
        double ownDb = shadowings.get(0).ownDb();
        double commonDb = shadowings.get(0).commonDb();
        // The sum's lower tail is that of the other masts, and as narrow as they are many.
        double count = Math.max(network.all.effectiveCount(), network.rest().effectiveCount());
        double step = outlook.levelStep(LOWER_TAIL * Crowd.widthDb(ownDb, count) / ownDb);
        // Steps of whole nodes let one transform serve all scores.
        int stepNodes = shadowings.size() == 1 ? work.ray().node(step * commonDb) : 0;
        boolean shifts = stepNodes > 0;
        CommonRule rule = outlook.rule(shifts ? stepNodes * work.ray().stepDb() / commonDb : step);
        // A row spans some 120 dB, and a mast takes about six loops over it.
        double ofScore = 6.0 * network.all.size() * (Row.CALL_COST + work.ray().node(120));
        for (int i = 0; i < rule.scores().length; i++) {
            double common = rule.scores()[i];
            double weight = probability * rule.weights()[i];
            if (rule.weights()[i] * network.all.atCeiling(common) > NEGLIGIBLE) {
                shifts &= i > 0;
                operations += ofScore;
                for (OtherNetwork.Part part : network.parts(common, work)) {
                    mixture.addExact(Decibels.of(part.offset()), part.transform(), 0, weight);
                }
            } else {
                if (i == 0 || !shifts) {
                    network.all.transform(plain, common, work);
                    operations += ofScore;
                }
                mixture.addExact(Decibels.of(0), plain, shifts ? i * stepNodes : 0, weight);
            }
        }
    }
}
