package aci.pdf.networks;

import aci.pdf.ray.Decibels;
import aci.pdf.ray.OffsetMixture;
import aci.pdf.ray.Ray;
import aci.pdf.rows.Row;
import java.util.ArrayList;
import java.util.List;

/**
 * Adds up, over positions, the distribution of the other network's total power. Those cells of its strongest mast that
 * stand at their ceilings are an offset, outside the transform.
 */
final class AciAnalysis {
    /** This share of an offset stays inside, without which a transform might never die away. */
    private static final double KEPT = 1e-3;
    /** Where ceilings are less likely, a score of the common shadowing only shifts the transform. */
    private static final double NEGLIGIBLE = 1e-5;

    /** A sum of lognormal powers is skewed, and its lower tail is narrower by about this. Empirical. */
private static final double LOWER_TAIL = 0.85;

private final Workspace work;
    private final Ray ray;
    private final OffsetMixture mixture;
    private final Row rest = new Row();
    private final Row term = new Row();

    AciAnalysis(Workspace work, OffsetMixture mixture) {
        this.work = work;
        this.mixture = mixture;
        ray = work.ray();
    }

    void add(Outlook outlook, List<Shadowing> shadowings, double probability) {
        List<Heard> masts = new ArrayList<>(outlook.otherMasts);
        Crowd all = new Crowd(masts, Link.Blend.OTHER);
        int strongest = 0;
        for (int i = 1; i < masts.size(); i++) {
            if (masts.get(i).power(Link.Blend.OTHER) > masts.get(strongest).power(Link.Blend.OTHER)) {
                strongest = i;
            }
        }
        Heard first = masts.remove(strongest);
Crowd others = new Crowd(masts, Link.Blend.OTHER);
        double ownDb = shadowings.get(0).ownDb();
        double commonDb = shadowings.get(0).commonDb();
        // The sum's lower tail is that of the other masts, and as narrow as they are many.
double step = outlook.levelStep(LOWER_TAIL * Crowd.widthDb(ownDb, Math.max(all.effectiveCount(), others.effectiveCount())) / ownDb);
        int stepNodes = shadowings.size() == 1 ? ray.node(step * commonDb) : 0;
        CommonRule rule = commonDb == 0
                ? CommonRule.NONE
                : CommonRule.of(stepNodes > 0 ? stepNodes * ray.stepDb() / commonDb : step);

        boolean shifts = stepNodes > 0;
        for (int i = 0; i < rule.scores().length; i++) {
            double common = rule.scores()[i];
            double weight = rule.weights()[i];
            if (weight * all.atCeiling(common) > NEGLIGIBLE) { shifts = false;
                addByPieces(first, others, all, common, probability * weight);
            } else {
                if (i == 0 || !shifts) { all.transform(term, common, work); }
 mixture.addExact(Decibels.of(0), term, shifts ? i * stepNodes : 0, probability * weight);
            }
        }
    }

    private void addByPieces(Heard first, Crowd others, Crowd all, double common, double probability) {
        int firstNode = ray.node(-Decibels.of(all.meanPower(common)) - Ray.QUIET_DB);
        others.transform(rest, common, work);
        int end = Math.min(rest.end(), ray.node(ray.deadDb() - all.leastDb(common) - Decibels.of(KEPT)));
        for (Link link : first.links()) {
            for (Link.Piece piece : link.pieces()) {
                if (MastTransforms.massBetween(link, common, piece.fromDb(), piece.toDb()) > 0) {
                    double fixed = piece.fixed().other();
                    term.open(firstNode, end);
                    work.transforms()
                            .addRising(term, link, piece.rising().other(), common, piece.fromDb(), piece.toDb(), 0);
                    ray.multiplyByFixed(term.settle().multiply(rest, 0), Decibels.of(KEPT * fixed));
                    mixture.addExact(Decibels.of((1 - KEPT) * fixed), term.seal(), 0, probability);
                }
            }
        }
    }
}
