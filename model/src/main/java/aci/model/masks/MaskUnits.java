package aci.model.masks;

import aci.model.json.UnreadableException;
import aci.model.reading.SpectrumReader;
import aci.model.scenario.Remark;
import aci.model.text.Text;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a file cannot say about its mask, and its user can.
 *
 * @param transmitDbm the carrier's power, for an emission mask in dBm
 * @param referenceKhz the reference bandwidth, for an emission mask that has no column of it
 * @param cochannelLevel what a blocking mask in dBm or protection ratios would read at no attenuation
 */
public record MaskUnits(
        @Nullable Double transmitDbm,
        @Nullable Double referenceKhz,
        @Nullable Double cochannelLevel) {
    public static final MaskUnits AS_IN_FILE = new MaskUnits(null, null, null);

    /** The mask as part of a scenario: {@code {"spectrum": {...}}}. Throws {@link UnreadableException} if in doubt. */
    public ObjectNode block(FoundMask mask) {
        List<List<Double>> rows = new ArrayList<>(mask.rows());
        if (rows.get(0).get(0) > rows.get(rows.size() - 1).get(0)) {
            Collections.reverse(rows);
        }
        ObjectNode spectrum = JsonNodeFactory.instance.objectNode();
        if (mask.kind() == FoundMask.Kind.EMISSION || (referenceKhz != null && rows.size() > 1)) {
            emission(mask, rows, spectrum.putObject("emission").putArray("points"));
        } else {
            selectivity(mask, rows, spectrum.putObject("selectivity"));
        }
        List<Remark> errors = SpectrumReader.check(spectrum);
        if (!errors.isEmpty()) {
            throw new UnreadableException("the mask cannot be used: "
                    + errors.stream().limit(3).map(Remark::describe).collect(Collectors.joining("; ")));
        }
        return JsonNodeFactory.instance.objectNode().set("spectrum", spectrum);
    }

    private void emission(FoundMask mask, List<List<Double>> rows, ArrayNode points) {
        boolean hasBandwidths = rows.get(0).size() == 3;
        refuseIf(cochannelLevel != null, "--cochannel-level applies to blocking masks, and this is an emission mask");
        refuseIf(
                hasBandwidths && referenceKhz != null,
                "--reference-khz does not apply: the mask has its own reference bandwidths");
        refuseIf(
                !hasBandwidths && referenceKhz == null,
                "the emission mask has no reference bandwidths; give one with --reference-khz");
        refuseIf(
                mask.doubt() != null && transmitDbm == null,
                "the levels are in dBm, not dBc, since " + mask.doubt()
                        + "; give the carrier's power with --transmit-dbm");
        for (List<Double> row : rows) {
            points.addArray()
                    .add(row.get(0))
                    .add(less(row.get(1), transmitDbm))
                    .add(hasBandwidths ? row.get(2) : referenceKhz);
        }
    }

    private void selectivity(FoundMask mask, List<List<Double>> rows, ObjectNode selectivity) {
        refuseIf(
                transmitDbm != null || referenceKhz != null,
                "--transmit-dbm and --reference-khz apply to emission masks, and this is a blocking mask");
        double lowest = rows.stream().mapToDouble(row -> row.get(1)).min().orElseThrow();
        String doubt = mask.doubt() != null
                ? mask.doubt()
                : lowest < 0
                        ? "it goes down to " + Text.number(lowest) + ", and an attenuation is never negative"
                        : null;
        refuseIf(
                doubt != null && cochannelLevel == null,
                "this blocking mask may be in dBm or a protection ratio rather than attenuation in dB: " + doubt
                        + ". To convert it, give with --cochannel-level what it would read at 0 dB of attenuation. If it is an emission mask, give --reference-khz.");
        if (rows.size() == 1) {
            selectivity.put("acsDb", less(lowest, cochannelLevel));
            return;
        }
        ArrayNode points = selectivity.putArray("points");
        rows.forEach(row -> points.addArray().add(row.get(0)).add(less(row.get(1), cochannelLevel)));
    }

    /** Rounded, so that -13.1 less 46 does not print as -59.099999999999994. */
    private static double less(double level, @Nullable Double reference) {
        return reference == null ? level : Math.rint((level - reference) * 1e9) / 1e9;
    }

    private static void refuseIf(boolean condition, String reason) {
        if (condition) {
            throw new UnreadableException(reason);
        }
    }
}
