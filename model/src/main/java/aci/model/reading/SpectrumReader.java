package aci.model.reading;

import aci.model.fields.ScenarioFields;
import aci.model.json.Json;
import aci.model.scenario.Remark;
import aci.model.spectrum.EmissionPreset;
import aci.model.spectrum.HandsetSelectivity;
import aci.model.text.Text;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The rules across the fields of the spectrum block.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public final class SpectrumReader {
    private SpectrumReader() {}

    /** The faults of a spectrum block that stands alone, as an imported one does. */
    public static List<Remark> check(JsonNode block) {
        Remarks remarks = new Remarks();
        Field spectrum = new Field(ScenarioFields.SINGLE_CELL.at("spectrum"), block, remarks);
        Field scenario = new Field(ScenarioFields.SINGLE_CELL, Json.MAPPER.createObjectNode(), remarks);
        apply(spectrum, scenario.get("power").get("transmitDbm"), covered -> {});
        spectrum.value();
        return remarks.errors(spectrum.spec());
    }

    /** Also reads the scenario's guard bands, which an ACIR table must cover. */
    static void apply(Field root, Field transmitDbm) {
        Field guardBands = root.get("guardBandsMhz");
        List<Double> guardBandsMhz = ListOrRange.apply(guardBands, "guard bands");
        apply(root.get("spectrum"), transmitDbm, covered -> {
            List<Double> outside = guardBandsMhz.stream()
                    .filter(mhz -> !mhz.isNaN() && !covered.contains(mhz))
                    .toList();
            if (!outside.isEmpty()) {
                guardBands.error("must lie within spectrum.acirTable, " + covered.describe()
                        + " MHz, since it is not extrapolated; got " + Text.shorten(Text.numbers(outside), 80));
            }
            if (root.spec().fields().containsKey("map")) {
                Field ofMap = root.get("map").get("guardBandMhz");
                if (!Double.isNaN(ofMap.number()) && !covered.contains(ofMap.number())) {
                    ofMap.expected("within spectrum.acirTable, " + covered.describe() + " MHz");
                }
            }
        });
    }

    static void apply(Field spectrum, Field transmitDbm, Consumer<Range> tableCovers) {
        if (!spectrum.get("acirTable").present()) {
            emission(spectrum, transmitDbm);
            selectivity(spectrum);
            return;
        }
        Stream.of("emission", "selectivity").map(spectrum::get).forEach(other -> {
            if (other.present()) {
                other.error("cannot be given with acirTable, which already holds transmitter and receiver");
            }
            other.skip();
        });
        acirTable(spectrum.get("acirTable"), tableCovers);
    }

    /** Sorts the rows by guard band. */
    private static void acirTable(Field table, Consumer<Range> covers) {
        TreeMap<Double, JsonNode> rows = new TreeMap<>();
        int errorsBefore = table.errorsSoFar();
        for (Field row : table.entries()) {
            JsonNode value = row.value();
            double guardBandMhz = row.get("guardBandMhz").number();
            if (!Double.isNaN(guardBandMhz) && rows.put(guardBandMhz, value) != null) {
                row.get("guardBandMhz").expected("different from the other rows'");
            }
        }
        if (table.errorsSoFar() == errorsBefore && !rows.isEmpty()) {
            covers.accept(new Range(rows.firstKey(), rows.lastKey()));
        }
        table.replace(Json.MAPPER.createArrayNode().addAll(rows.values()));
    }

    private static void emission(Field spectrum, Field transmitDbm) {
        Field emission = spectrum.get("emission");
        if (emission.get("aclrDb").present() || emission.get("points").present()) {
            emission.requireOneOf("preset", "aclrDb", "points");
            if (emission.get("capByAclr").value().asBoolean()) {
                emission.get("capByAclr").error("applies to a preset only, whose class sets the absolute floor");
            }
            if (emission.get("ports").number() > 1) {
                emission.get("ports")
                        .error("applies to a preset only, whose limits are absolute; aclrDb and points are relative to"
                                + " the carrier, so they hold for any number of ports");
            }
            Stream.of("preset", "capByAclr", "ports").map(emission::get).forEach(Field::skip);
            requireRisingOffsets(emission.get("points"));
            return;
        }
        String name = emission.get("preset").text();
        if (name != null) {
            EmissionPreset preset = EmissionPreset.named(name);
            requireWidth(spectrum.get("interfererBandwidthMhz"), name, preset.channelsMhz());
            requirePower(transmitDbm, preset, emission.get("ports").number());
        }
    }

    private static void requirePower(Field transmitDbm, EmissionPreset preset, double ports) {
        Double ofClassDbm = preset.maxTransmitDbm();
        if (ofClassDbm == null) {
            return;
        }
        boolean summed = Boolean.TRUE.equals(preset.sumsPorts());
        double maxDbm = ofClassDbm + (summed ? 0 : 10 * Math.log10(ports));
        if (transmitDbm.number() > maxDbm) {
            String ofPorts = summed ? " over all its ports" : " with " + Text.number(ports) + " ports";
            // Rounded down, so that the advice passes.
            transmitDbm.error("must be at most " + Text.number(Math.floor(100 * maxDbm) / 100) + " for preset "
                    + preset.name() + (ports > 1 ? ofPorts : "") + ", got " + Text.number(transmitDbm.number()));
        }
    }

    private static void selectivity(Field spectrum) {
        Field selectivity = spectrum.get("selectivity");
        selectivity.requireOneOf("preset", "acsDb", "points");
        requireRisingOffsets(selectivity.get("points"));
        String name = selectivity.get("preset").text();
        if (name != null) {
            requireWidth(spectrum.get("victimBandwidthMhz"), name, HandsetSelectivity.channelsMhz());
        } else if (!selectivity.get("preset").present()) {
            Field across = selectivity.get("acrossCarrier");
            if (across.value().asBoolean()) {
                across.error("applies to a preset only, which 3GPP's narrow test signal defines; acsDb and points"
                        + " already hold for the interferer's whole carrier");
            }
            across.skip();
        }
    }

    private static void requireWidth(Field width, String preset, List<Double> definedMhz) {
        double widthMhz = width.number();
        if (!Double.isNaN(widthMhz) && !definedMhz.contains(widthMhz)) {
            width.error("must be one of " + Text.numbers(definedMhz) + " for preset " + preset + ", got "
                    + Text.number(widthMhz));
        }
    }

    private static void requireRisingOffsets(Field points) {
        double previousMhz = Double.NaN;
        for (Field row : points.entries()) {
            if (!row.entries().isEmpty()) {
                Field offset = row.entries().get(0);
                if (offset.number() < previousMhz) {
                    offset.expected("at least the previous row's " + Text.number(previousMhz) + " MHz");
                }
                previousMhz = offset.number();
            }
        }
    }
}
