package aci.pdf.networks;

import aci.pdf.ray.Ray;
import aci.pdf.rows.Row;

/** What the steps of one analysis share: the ray, and a row for the factor of a product. */
record Workspace(Ray ray, MastTransforms transforms, Row factor) {
    /** A node beyond every window, where the transform of no power at all starts to fall. */
    static final int NEVER = 1 << 20;

    static Workspace on(Ray ray) {
        return new Workspace(ray, new MastTransforms(ray), new Row());
    }
}
