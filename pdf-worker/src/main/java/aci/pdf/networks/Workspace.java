package aci.pdf.networks;

import aci.pdf.ray.Ray;
import aci.pdf.rows.Row;

/** What the steps of one pass share: the ray, and a row to work in. */
record Workspace(Ray ray, MastTransforms transforms, Row factor) {
    /** A node beyond every window, where the transform of no power at all starts to fall. */
    static final int NEVER = 1 << 20;

    static Workspace on(Ray ray) {
        return new Workspace(ray, new MastTransforms(ray), new Row());
    }

    /**
     * The share of the likeliest common shadowing's probability from which a near-atom is one of the {@link Parts}. A lighter one is left to
     * the transform, and so shows when the bandwidth is tried.
     */
    double leastPart() {
        return 1e-3 / (ray.sharpness() * ray.sharpness());
    }
}
