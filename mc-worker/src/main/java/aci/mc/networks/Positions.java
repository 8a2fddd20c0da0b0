package aci.mc.networks;

import aci.mc.lanes.Lanes;
import aci.mc.sampling.Draws;
import aci.model.networks.Point;
import aci.model.networks.Region;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Handsets uniform in an area, in metres east and north of its middle, so that far coordinates cost no digits. */
final class Positions {
    /** A triangle ABC is stored as A, B - A and C - B. */
    private static final int FLOATS_PER_TRIANGLE = 6;

    private final Lanes lanes;
    private final Draws draws;
    private final Point middle;
    /** Of the circle about the middle that holds the area. */
    private final double radiusM;
    /** Null for a disc. */
    private final @Nullable WeightedChoice byArea;

    private final float[] triangles;
    private final float[] pick = new float[Lanes.BLOCK];

    Positions(Lanes lanes, Draws draws, Region region) {
        this.lanes = lanes;
        this.draws = draws;
        Region.Disc disc = region.disc();
        if (disc != null) {
            middle = disc.centre();
            radiusM = disc.radiusM();
            byArea = null;
            triangles = new float[0];
            return;
        }
        Region.Box box = region.box();
        middle = new Point((box.westM() + box.eastM()) / 2, (box.southM() + box.northM()) / 2);
        radiusM = region.parts().stream()
                .flatMap(List::stream)
                .mapToDouble(middle::distanceM)
                .max()
                .orElseThrow();
        List<Triangles.Triangle> pieces = region.parts().stream()
                .flatMap(
                        part -> Triangles.of(part.stream().map(this::fromMiddle).toList()).stream())
                .toList();
        byArea = new WeightedChoice(
                pieces.stream().mapToDouble(Triangles.Triangle::areaM2).toArray());
        triangles = new float[FLOATS_PER_TRIANGLE * pieces.size()];
        int at = 0;
        for (Triangles.Triangle piece : pieces) {
            Point last = new Point(0, 0);
            for (Point corner : List.of(piece.a(), piece.b(), piece.c())) {
                triangles[at++] = (float) (corner.eastM() - last.eastM());
                triangles[at++] = (float) (corner.northM() - last.northM());
                last = corner;
            }
        }
    }

    Point fromMiddle(Point place) {
        return new Point(place.eastM() - middle.eastM(), place.northM() - middle.northM());
    }

    /** The distances at which a place may find a handset. */
    PathCurves.Reach reach(Point place) {
        double distanceM = middle.distanceM(place);
        return PathCurves.Reach.of(Math.max(0, distanceM - radiusM), distanceM + radiusM);
    }

    /** In a triangle, the position is {@code A + sqrt(U) (B - A + V (C - B))} for uniform U and V. */
    void draw(float[] x, float[] y) {
        if (byArea == null) {
            draws.position(x, y);
            lanes.combine(x, (float) radiusM, x, 0, 0, x);
            lanes.combine(y, (float) radiusM, y, 0, 0, y);
            return;
        }
        draws.uniform(pick);
        draws.uniform(x);
        draws.uniform(y);
        lanes.sqrt(x, x);
        for (int i = 0; i < Lanes.BLOCK; i++) {
            int at = FLOATS_PER_TRIANGLE * byArea.outcome(pick[i]);
            float out = x[i];
            float across = y[i];
            x[i] = triangles[at] + out * (triangles[at + 2] + across * triangles[at + 4]);
            y[i] = triangles[at + 1] + out * (triangles[at + 3] + across * triangles[at + 5]);
        }
    }
}
