package aci.pdf.networks;

import aci.pdf.ray.Decibels;
import aci.pdf.ray.Ray;
import aci.pdf.rows.Row;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The summed power of some of the other network's masts. Where the strongest is often at its ceilings the sum has
 * near-atoms, so it can also be had in parts, each with that mast's fixed cells as an offset outside the transform.
 */
final class OtherNetwork {
    /** This share of an offset stays inside, without which a transform might never die away. */
    private static final double KEPT = 1e-3;
    /** A less likely piece is no part of its own. */
    private static final double UNLIKELY = 1e-4;

    record Part(double offset, Row transform) {}

    final Crowd all;

    private final List<Heard> masts;
    private final Resolution resolution;
    private @Nullable Crowd rest;
    private int strongest;

    OtherNetwork(List<Heard> masts, Resolution resolution) {
        this.masts = masts;
        this.resolution = resolution;
        all = new Crowd(masts, Link.Blend.OTHER, resolution);
    }

    /** All but the strongest mast, of which there must be one. */
    Crowd rest() {
        if (rest == null) {
            for (int i = 1; i < masts.size(); i++) {
                if (masts.get(i).power(Link.Blend.OTHER) > masts.get(strongest).power(Link.Blend.OTHER)) {
                    strongest = i;
                }
            }
            List<Heard> others = new ArrayList<>(masts);
            others.remove(strongest);
            rest = new Crowd(others, Link.Blend.OTHER, resolution);
        }
        return rest;
    }

    /** The rows are sealed, and valid until the next call with this workspace. */
    List<Part> parts(double common, Workspace work) {
        Ray ray = work.ray();
        Row ofRest = rest().transform(work.spare(0), common, work);
        int first = ray.node(-Decibels.of(all.meanPower(common)) - Crowd.QUIET_DB);
        int end = Math.min(ofRest.end(), ray.node(ray.deadDb() - all.leastDb(common) - Decibels.of(KEPT)));
        Row plain = work.spare(1).open(first, end);
        List<Part> parts = new ArrayList<>(List.of(new Part(0, plain)));
        for (Link link : masts.get(strongest).links()) {
            for (Link.Piece piece : link.pieces()) {
                double fixed = piece.fixed().other();
                if (fixed == 0 || MastTransforms.massBetween(link, common, piece.fromDb(), piece.toDb()) < UNLIKELY) {
                    work.transforms()
                            .addBetween(plain, link, Link.Blend.OTHER, common, piece.fromDb(), piece.toDb(), 0, 0);
                } else {
                    Row rising = work.spare(parts.size() + 1).open(first, end);
                    work.transforms()
                            .addRising(rising, link, piece.rising().other(), common, piece.fromDb(), piece.toDb(), 0);
                    work.transforms().multiplyByFixed(rising.settle(), Decibels.of(KEPT * fixed));
                    parts.add(new Part((1 - KEPT) * fixed, rising));
                }
            }
        }
        parts.forEach(part -> part.transform.settle().multiply(ofRest, 0).seal());
        return parts;
    }
}
