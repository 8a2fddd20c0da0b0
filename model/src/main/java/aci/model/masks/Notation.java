package aci.model.masks;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of its mask besides the numbers.
 *
 * @param referenceKhz one reference bandwidth for all rows
 * @param trace whether it is a spectrum analyser's, and so holds the carrier
 * @param role what the mask is in its workspace, and whose; empty in a table
 * @param refusal why it cannot serve as a mask at all
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public record Notation(
        Axis axis,
        Level level,
        Sense sense,
        @Nullable Double referenceKhz,
        @Nullable Double centreMhz,
        boolean trace,
        @Nullable Floor floor,
        String role,
        @Nullable String refusal,
        Source source,
        List<String> notes) {

    /** For a mask of which only the numbers are known. */
    static final Notation NONE = ofWorkspace("", null, null);

    /** What the first column counts from. */
    public enum Axis {
        UNSTATED,
        /** Its title says frequency, and not offset. */
        FREQUENCY,
        CENTRE,
        EDGE
    }

    /** Any absolute power has been converted to dBm. */
    public enum Level {
        UNSTATED,
        DBC,
        DBM,
        /** Relative to the carrier's density. */
        DBR
    }

    public enum Sense {
        UNSTATED,
        /** A level of emission. */
        EMISSION,
        /** Of either kind of mask: more is less power. */
        ATTENUATION,
        /** A receiver's, in whatever unit. */
        BLOCKING,
        /** A receiver's gain, which falls where its attenuation rises. */
        RESPONSE
    }

    /** Who vouches for the units. Figures that make no sense are refused from a table, and else draw a warning. */
    public enum Source {
        TABLE,
        USER,
        WORKSPACE
    }

    /**
     * SEAMCAT's least emission.
     *
     * @param rows offset in MHz, dBm and reference kHz
     * @param transmitDbm null unless the workspace has one fixed power beside it
     */
    public record Floor(List<List<Double>> rows, @Nullable Double transmitDbm) {}

    static Notation ofWorkspace(String role, @Nullable Floor floor, @Nullable String refusal) {
        return new Notation(
                Axis.CENTRE,
                Level.UNSTATED,
                Sense.UNSTATED,
                null,
                null,
                false,
                floor,
                role,
                refusal,
                Source.WORKSPACE,
                List.of());
    }
}
