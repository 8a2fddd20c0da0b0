package aci.pdf.networks;

import aci.pdf.rows.Row;
import org.jspecify.annotations.Nullable;

/** A power's transform, taken over the server's level. Read {@link #row} at {@code node + shift}. */
final class OverServer {
    Row row = new Row();
    int shift;

    private final Row mixed = new Row();
    private final Row smeared = new Row();
    /** Whose taps made {@link #smeared}. All inner nodes of a span have the same, but for a shift. */
    private @Nullable ServerLevel smearedAt;

    /** Call it when the power has changed. */
    void forget() {
        smearedAt = null;
    }

    /** Valid between two nodes. */
    OverServer take(Row power, ServerLevel level, boolean narrow, int fromNode, int end) {
        ServerLevel.Taps taps = narrow && !level.atCeiling() ? level.smeared() : level.sharp;
        if (taps.weights().length == 1 || power.first() == Workspace.NEVER) {
            row = power;
            shift = -taps.first();
        } else if (narrow && level.inner()) {
            if (smearedAt == null) {
                smearedAt = level;
                mix(smeared, power, taps, -Workspace.NEVER, Workspace.NEVER);
            }
            row = smeared;
            shift = smearedAt.sharp.first() - level.sharp.first();
        } else {
            row = mix(mixed, power, taps, fromNode, end);
            shift = 0;
        }
        return this;
    }

    private static Row mix(Row row, Row power, ServerLevel.Taps taps, int fromNode, int end) {
        double[] weights = taps.weights();
        row.open(
                Math.max(fromNode, power.first() + taps.first()),
                Math.min(end, power.end() + taps.first() + weights.length));
        for (int i = 0; i < weights.length; i++) {
            row.add(power, -taps.first() - i, weights[i]);
        }
        return row.seal();
    }
}
