package aci.model.masks;

import aci.model.json.UnreadableException;
import aci.model.reading.SpectrumReader;
import aci.model.scenario.Remark;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a file cannot say about its mask, and its user can.
 *
 * @param transmitDbm the carrier's power, for an emission mask in dBm
 * @param referenceKhz the reference bandwidth, for an emission mask that has no column of it
 * @param cochannelLevel what a blocking mask in dBm or protection ratios would read at no attenuation
 * @param centreMhz the channel's centre, for a mask over absolute frequencies
 * @param channelMhz the channel's width, for offsets from its edge
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public record MaskUnits(
        @Nullable Double transmitDbm,
        @Nullable Double referenceKhz,
        @Nullable Double cochannelLevel,
        @Nullable Double centreMhz,
        @Nullable Double channelMhz) {

    public static final MaskUnits AS_IN_FILE = new MaskUnits(null, null, null);

    /**
     * @param block part of a scenario: {@code {"spectrum": {...}}}
     * @param notes what was understood, assumed or doubted
     */
    public record Imported(ObjectNode block, List<String> notes) {}

    public MaskUnits(@Nullable Double transmitDbm, @Nullable Double referenceKhz, @Nullable Double cochannelLevel) {
        this(transmitDbm, referenceKhz, cochannelLevel, null, null);
    }

    /** The mask as part of a scenario. Throws {@link UnreadableException} if in doubt. */
    public ObjectNode block(FoundMask mask) {
        return imported(mask).block;
    }

    public Imported imported(FoundMask mask) {
        Notation notation = mask.notation();
        if (notation.refusal() != null) {
            throw new UnreadableException(notation.refusal());
        }
        refuseIf(
                Stream.of(transmitDbm, referenceKhz, cochannelLevel, centreMhz, channelMhz)
                                .anyMatch(value -> value != null && !Double.isFinite(value))
                        || Stream.of(referenceKhz, channelMhz).anyMatch(width -> width != null && width <= 0),
                "the options must be finite numbers, and a bandwidth above zero");
        List<String> notes = new ArrayList<>(notation.notes());
        ObjectNode spectrum = JsonNodeFactory.instance.objectNode();
        boolean emission = mask.kind() == FoundMask.Kind.EMISSION
                || (referenceKhz != null && mask.rows().size() > 1);
        if (channelMhz != null) {
            spectrum.put(emission ? "interfererBandwidthMhz" : "victimBandwidthMhz", channelMhz);
        }
        List<List<Double>> rows = emission
                ? new EmissionImport(mask, this, notes).rows()
                : new SelectivityImport(mask, this, notes).rows();
        ObjectNode side = spectrum.putObject(emission ? "emission" : "selectivity");
        if (!emission && rows.size() == 1) {
            side.put("acsDb", rounded(rows.get(0).get(1)));
        } else {
            ArrayNode points = side.putArray("points");
            rows.forEach(row -> row.stream().map(MaskUnits::rounded).forEach(points.addArray()::add));
        }
        List<Remark> errors = SpectrumReader.check(spectrum);
        refuseIf(
                !errors.isEmpty(),
                "the mask cannot be used: "
                        + errors.stream().limit(3).map(Remark::describe).collect(Collectors.joining("; ")));
        return new Imported(JsonNodeFactory.instance.objectNode().set("spectrum", spectrum), notes);
    }

    static void refuseIf(boolean condition, String reason) {
        if (condition) {
            throw new UnreadableException(reason);
        }
    }

    /** So that -13.1 less 46 does not print as -59.099999999999994. */
    private static Double rounded(double value) {
        return Math.rint(value * 1e9) / 1e9 + 0.0;
    }
}
