package aci.model.reading;

import aci.model.scenario.Power;
import aci.model.scenario.Remark;
import aci.model.spectrum.EmissionPreset;
import aci.model.spectrum.HandsetSelectivity;
import aci.model.spectrum.Spectrum;
import aci.model.text.Text;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the spectrum block. */
public final class SpectrumReader {
    /** Keeps the largest scenario, defaults filled in, small enough to be sent again. */
    private static final int MAX_ROWS = 1000;

    private static final Range BANDWIDTH_MHZ = new Range(0.001, 2000);
    private static final Range OFFSET_MHZ = new Range(-1e5, 1e5);
    private static final Range MASK_LEVEL_DBC = new Range(-300, 100);
    private static final Range REFERENCE_KHZ = new Range(0.001, 1e7);

    private SpectrumReader() {}

    /** The faults of a spectrum block that stands alone, as an imported one does. */
    public static List<Remark> check(JsonNode block) {
        Remarks remarks = new Remarks();
        read(new Field(block, remarks), new Power(Defaults.TRANSMIT_DBM, null), List.of(), remarks);
        return remarks.errors();
    }

    static Spectrum read(Field field, Power power, List<Double> guardBandsMhz, Remarks remarks) {
        field.allow(
                "acirTable", "interfererBandwidthMhz", "victimBandwidthMhz", "victimSide", "emission", "selectivity");
        double interfererMhz = field.get("interfererBandwidthMhz").number(BANDWIDTH_MHZ, Defaults.BANDWIDTH_MHZ);
        double victimMhz = field.get("victimBandwidthMhz").number(BANDWIDTH_MHZ, Defaults.BANDWIDTH_MHZ);
        Spectrum.Side side = field.get("victimSide").choice(Spectrum.Side.ABOVE);
        if (field.get("acirTable").present()) {
            Stream.of("emission", "selectivity")
                    .map(field::get)
                    .filter(Field::present)
                    .forEach(other -> other.error(
                            "cannot be given with acirTable, which already holds transmitter and receiver"));
            return new Spectrum(
                    acirTable(field.get("acirTable"), guardBandsMhz, remarks),
                    interfererMhz,
                    victimMhz,
                    side,
                    null,
                    null);
        }
        Spectrum.Emission emission = emission(field.get("emission"));
        if (emission.preset() != null) {
            EmissionPreset preset = EmissionPreset.named(emission.preset());
            requireWidth(field.get("interfererBandwidthMhz"), interfererMhz, preset.name(), preset.channelsMhz());
            Double maxDbm = preset.maxTransmitDbm();
            if (maxDbm != null && power.transmitDbm() > maxDbm) {
                remarks.error(
                        "power.transmitDbm",
                        "must be at most " + Text.number(maxDbm) + " for preset " + preset.name() + ", got "
                                + Text.number(power.transmitDbm()));
            }
        }
        Spectrum.Selectivity selectivity = selectivity(field.get("selectivity"));
        if (selectivity != null && selectivity.preset() != null) {
            requireWidth(
                    field.get("victimBandwidthMhz"), victimMhz, selectivity.preset(), HandsetSelectivity.channelsMhz());
        }
        return new Spectrum(null, interfererMhz, victimMhz, side, emission, selectivity);
    }

    private static void requireWidth(Field field, double widthMhz, String preset, List<Double> definedMhz) {
        if (!Double.isNaN(widthMhz) && !definedMhz.contains(widthMhz)) {
            field.error("must be one of " + Text.numbers(definedMhz) + " for preset " + preset + ", got "
                    + Text.number(widthMhz));
        }
    }

    private static List<Spectrum.AcirRow> acirTable(Field field, List<Double> guardBandsMhz, Remarks remarks) {
        int errorsBefore = remarks.errorCount();
        TreeMap<Double, Spectrum.AcirRow> rows = new TreeMap<>();
        for (Field item : field.items(1, MAX_ROWS, "rows")) {
            item.allow("guardBandMhz", "acirDb");
            double guardBandMhz = item.get("guardBandMhz").number(Range.GUARD_BAND_MHZ);
            Spectrum.AcirRow row =
                    new Spectrum.AcirRow(guardBandMhz, item.get("acirDb").number(Range.ATTENUATION_DB));
            if (!Double.isNaN(guardBandMhz) && rows.put(guardBandMhz, row) != null) {
                item.get("guardBandMhz").expected("different from the other rows'");
            }
        }
        if (remarks.errorCount() == errorsBefore && !rows.isEmpty()) {
            Range covered = new Range(rows.firstKey(), rows.lastKey());
            List<Double> outside = guardBandsMhz.stream()
                    .filter(mhz -> !mhz.isNaN() && !covered.contains(mhz))
                    .toList();
            if (!outside.isEmpty()) {
                remarks.error(
                        "guardBandsMhz",
                        "must lie within spectrum.acirTable, " + covered.describe()
                                + " MHz, since it is not extrapolated; got " + Text.shorten(Text.numbers(outside), 80));
            }
        }
        return List.copyOf(rows.values());
    }

    private static Spectrum.Emission emission(Field field) {
        field.allow("preset", "capByAclr", "aclrDb", "points");
        boolean capByAclr = field.get("capByAclr").flag();
        boolean custom = field.get("aclrDb").present() || field.get("points").present();
        if (!custom) {
            String preset = field.get("preset").present()
                    ? field.get("preset")
                            .choice(EmissionPreset.all().stream()
                                    .map(EmissionPreset::name)
                                    .toList())
                    : EmissionPreset.DEFAULT;
            return new Spectrum.Emission(preset, capByAclr, null, null);
        }
        field.requireOneOf("preset", "aclrDb", "points");
        if (capByAclr) {
            field.get("capByAclr").error("applies to a preset only, whose class sets the absolute floor");
        }
        return new Spectrum.Emission(
                null,
                null,
                field.get("aclrDb").optionalNumber(Range.ATTENUATION_DB),
                points(
                        field.get("points"),
                        "MHz from the carrier centre, dBc, reference kHz",
                        MASK_LEVEL_DBC,
                        REFERENCE_KHZ));
    }

    private static Spectrum.@Nullable Selectivity selectivity(Field field) {
        if (!field.present()) {
            return null;
        }
        field.allow("preset", "acsDb", "points");
        field.requireOneOf("preset", "acsDb", "points");
        return new Spectrum.Selectivity(
                field.get("preset").present() ? field.get("preset").choice(List.of(HandsetSelectivity.NAME)) : null,
                field.get("acsDb").optionalNumber(Range.ATTENUATION_DB),
                points(field.get("points"), "interferer minus victim MHz, attenuation dB", Range.ATTENUATION_DB));
    }

    private static @Nullable List<List<Double>> points(Field field, String columns, Range... afterOffset) {
        if (!field.present()) {
            return null;
        }
        List<List<Double>> rows = new ArrayList<>();
        double previousMhz = Double.NaN;
        for (Field item : field.items(2, MAX_ROWS, "rows of [" + columns + "]")) {
            List<Field> cells = item.items(afterOffset.length + 1, afterOffset.length + 1, "numbers: " + columns);
            if (cells.isEmpty()) {
                continue;
            }
            List<Double> row = IntStream.range(0, cells.size())
                    .mapToObj(i -> cells.get(i).number(i == 0 ? OFFSET_MHZ : afterOffset[i - 1]))
                    .toList();
            if (row.get(0) < previousMhz) {
                cells.get(0).expected("at least the previous row's " + Text.number(previousMhz) + " MHz");
            }
            previousMhz = row.get(0);
            rows.add(row);
        }
        return rows;
    }
}
