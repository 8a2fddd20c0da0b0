package aci.pdf.networks;

import aci.pdf.ray.Ray;
import aci.pdf.rows.Row;
import java.util.ArrayList;
import java.util.List;

/** What the steps of one pass share: the ray, and rows to work in. */
record Workspace(Ray ray, MastTransforms transforms, Row factor, List<Row> spares) {
    /** A node beyond every window, where the transform of no power at all starts to fall. */
    static final int NEVER = 1 << 20;

    static Workspace on(Ray ray) {
        return new Workspace(ray, new MastTransforms(ray), new Row(), new ArrayList<>());
    }

    Row spare(int index) {
        while (spares.size() <= index) {
            spares.add(new Row());
        }
        return spares.get(index);
    }
}
