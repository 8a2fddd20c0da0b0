package aci.model.spectrum;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/** The adjacent channel interference ratio at one guard band, with its two parts where they are known. */
public record Acir(
        double acirDb, @Nullable Double aclrDb, @Nullable Double acsDb) {
    /** The side that lets more power through. */
    public enum Limit {
        @JsonProperty("transmitter")
        TRANSMITTER,
        @JsonProperty("receiver")
        RECEIVER
    }

    /** Equation 8. A null ACS is a perfect receiver. */
    static Acir of(double aclrDb, @Nullable Double acsDb) {
        double acirDb =
                acsDb == null ? aclrDb : -10 * Math.log10(Math.pow(10, -aclrDb / 10) + Math.pow(10, -acsDb / 10));
        return new Acir(acirDb, aclrDb, acsDb);
    }

    /** Null for a tabulated ACIR. */
    public @Nullable Limit limitedBy() {
        if (aclrDb == null) {
            return null;
        }
        return acsDb != null && acsDb < aclrDb ? Limit.RECEIVER : Limit.TRANSMITTER;
    }
}
