package aci.model.masks;

import static aci.model.masks.MaskUnits.refuseIf;
import static java.util.Objects.requireNonNullElse;

import aci.model.spectrum.Polyline;
import aci.model.text.Text;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Turns a blocking mask as a file has it into rows of interferer minus victim in MHz, and attenuation. */
record SelectivityImport(FoundMask mask, MaskUnits units, List<String> notes) {
    /** A filter's pass band may ripple so much. */
    private static final double PASS_BAND_DB = 3;

    private static final double USUAL_CHANNEL_MHZ = 10;

    /** One row is a constant. */
    List<List<Double>> rows() {
        refuseIf(
                units.transmitDbm() != null || units.referenceKhz() != null,
                "--transmit-dbm applies to emission masks, and this is read as a blocking mask, since it has no reference"
                        + " bandwidth; if it is an emission mask, give --reference-khz");
        List<List<Double>> rows = attenuations(Offsets.rising(mask.rows()));
        if (rows.size() == 1) {
            notes.add("Read as a constant ACS of " + Text.number(rows.get(0).get(1)) + " dB.");
            return rows;
        }
        Offsets offsets = new Offsets(mask.notation(), units, notes);
        double leastDb = levels(rows).getMin();
        DoubleSummaryStatistics passedMhz = rows.stream()
                .filter(row -> row.get(1) <= leastDb + PASS_BAND_DB)
                .mapToDouble(row -> row.get(0))
                .summaryStatistics();
        rows = offsets.bothSides(offsets.centred(
                rows,
                (passedMhz.getMin() + passedMhz.getMax()) / 2,
                0.05 * (rows.get(rows.size() - 1).get(0) - rows.get(0).get(0))));
        if (mask.notation().axis() == Notation.Axis.EDGE) {
            rows = offsets.fromEdges(rows, channelMhz -> List.of(0.0));
        }
        judge(Polyline.of(rows, row -> row.get(0), row -> row.get(1)), leastDb);
        return Thinning.ofSelectivity(rows, notes);
    }

    private List<List<Double>> attenuations(List<List<Double>> rows) {
        Notation.Sense sense = mask.notation().sense();
        Double cochannelLevel = units.cochannelLevel();
        DoubleSummaryStatistics levels = levels(rows);
        boolean stated =
                mask.doubt() == null && (sense == Notation.Sense.ATTENUATION || sense == Notation.Sense.RESPONSE);
        refuseIf(
                stated
                        && cochannelLevel != null
                        && cochannelLevel != 0
                        && (levels.getMin() >= 0 || levels.getMax() <= 0),
                "--cochannel-level does not apply: the header says that the values are an attenuation or a response already");
        if (stated && levels.getMin() < 0 && levels.getMax() <= PASS_BAND_DB) {
            notes.add("The values fall away from the channel, and are turned into attenuations.");
            return Offsets.mapped(rows, 1, db -> Math.max(0, -db));
        }
        String doubt = mask.doubt() != null
                ? mask.doubt()
                : levels.getMin() < 0
                        ? "it goes down to " + Text.number(levels.getMin()) + ", and an attenuation is never negative"
                        : null;
        refuseIf(
                doubt != null && cochannelLevel == null,
                "this blocking mask may be in dBm or a protection ratio rather than attenuation in dB: " + doubt
                        + ". To convert it, give with --cochannel-level what it would read at 0 dB of attenuation"
                        + (mask.notation().level() == Notation.Level.DBM ? ", in dBm" : "")
                        + ". If it is an emission mask, give --reference-khz.");
        if (cochannelLevel == null && !stated) {
            notes.add(FoundMask.READ_AS_ATTENUATION);
        }
        return cochannelLevel == null ? rows : Offsets.mapped(rows, 1, level -> level - cochannelLevel);
    }

    private void judge(Polyline curve, double leastDb) {
        double channelMhz = requireNonNullElse(units.channelMhz(), USUAL_CHANNEL_MHZ);
        double centreDb = curve.levelDb(0);
        if (centreDb > leastDb + PASS_BAND_DB
                && centreDb > Math.max(curve.levelDb(curve.firstMhz()), curve.levelDb(curve.lastMhz()))) {
            String doubt = "the curve attenuates its own channel by " + Text.number(centreDb)
                    + " dB, more than it does far away";
            refuseIf(
                    mask.notation().source() == Notation.Source.TABLE,
                    doubt + ". It may be a protection ratio or an emission mask; say what the columns hold with "
                            + MaskColumns.SETTLE);
            notes.add("Warning: " + doubt + ".");
        }
        notes.add("Read as a selectivity curve: for two adjacent channels of " + Text.number(channelMhz)
                + " MHz, the ACS is "
                + Text.fixed(curve.levelDb(-channelMhz), 2) + " dB with the interferer below, and "
                + Text.fixed(curve.levelDb(channelMhz), 2) + " dB above.");
    }

    private static DoubleSummaryStatistics levels(List<List<Double>> rows) {
        return rows.stream().mapToDouble(row -> row.get(1)).summaryStatistics();
    }
}
