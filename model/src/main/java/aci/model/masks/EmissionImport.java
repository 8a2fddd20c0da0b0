package aci.model.masks;

import static aci.model.masks.MaskUnits.refuseIf;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import aci.model.json.UnreadableException;
import aci.model.spectrum.EmissionMask;
import aci.model.spectrum.Polyline;
import aci.model.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a mask as a file has it into rows of MHz from the centre, dBc and reference kHz, and asks whether they make sense. */
final class EmissionImport {
    /** A mask may lie so far from its carrier's power without a word. */
    private static final double PLAUSIBLE_DB = 1;

    /** Beyond this, the levels are not what they were taken for. */
    private static final double ABSURD_DB = 6;

    /** No carrier is so narrow that its skirt starts nearer to its centre, yet shows no power. */
    private static final double NEAR_CENTRE_MHZ = 0.6;

    private static final double UNIT_KHZ = 1000;

    private final FoundMask mask;
    private final Notation notation;
    private final MaskUnits units;
    private final List<String> notes;
    private final Offsets offsets;

    EmissionImport(FoundMask mask, MaskUnits units, List<String> notes) {
        this.mask = mask;
        this.units = units;
        this.notes = notes;
        notation = mask.notation();
        offsets = new Offsets(notation, units, notes);
    }

    List<List<Double>> rows() {
        refuseContradictions();
        List<List<Double>> given = downward(withBandwidths(Offsets.rising(mask.rows())));
        refuseIf(
                given.get(0).get(0).equals(given.get(given.size() - 1).get(0))
                        || given.stream().anyMatch(row -> row.get(2) <= 0 || Math.abs(row.get(1)) > 1000),
                "the mask cannot be used: it needs two offsets, levels within 1,000 dB, and reference bandwidths above zero");
        Carrier carrier = Carrier.of(EmissionMask.ofPoints(given));
        boolean holdsCarrier = offsets.absolute(given);
        List<List<Double>> centred = offsets.centred(given, carrier.centreMhz(), 0.05 * carrier.occupiedMhz());
        List<List<Double>> rows = relative(offsets.bothSides(centred), holdsCarrier);
        if (notation.axis() == Notation.Axis.EDGE) {
            rows = offsets.fromEdges(rows, channelMhz -> List.of(0.0, 1000 * channelMhz));
        }
        rows = withFloor(rows);
        double channelMhz = channelMhz(rows);
        judge(EmissionMask.ofPoints(rows), channelMhz, centred, holdsCarrier);
        return Thinning.ofEmission(rows, channelMhz, notes);
    }

    private void refuseContradictions() {
        refuseIf(
                units.cochannelLevel() != null,
                "--cochannel-level applies to blocking masks, and this is an emission mask");
        refuseIf(
                notation.sense() == Notation.Sense.BLOCKING || notation.sense() == Notation.Sense.RESPONSE,
                "the title speaks of a receiver, but a reference bandwidth belongs to an emission mask; leave it out,"
                        + " or say what the columns hold with " + MaskColumns.SETTLE);
        refuseIf(
                units.transmitDbm() != null
                        && (notation.level() == Notation.Level.DBC
                                || notation.level() == Notation.Level.DBR
                                || notation.sense() == Notation.Sense.ATTENUATION),
                "--transmit-dbm does not apply: the header says that the levels are relative to the carrier already");
        refuseIf(
                notation.sense() == Notation.Sense.ATTENUATION && notation.level() == Notation.Level.DBM,
                "the title names an attenuation, but in a unit of power; say what the columns hold with "
                        + MaskColumns.SETTLE);
    }

    private List<List<Double>> withBandwidths(List<List<Double>> rows) {
        Double givenKhz = units.referenceKhz();
        Double statedKhz = notation.referenceKhz();
        if (rows.get(0).size() == 3) {
            refuseIf(givenKhz != null, "--reference-khz does not apply: the mask has its own reference bandwidths");
            refuseIf(
                    notation.level() == Notation.Level.DBR
                            && rows.stream().map(row -> row.get(2)).distinct().count() > 1,
                    "levels in dBr with different reference bandwidths may be densities or powers; for densities, leave"
                            + " that column out with --titles \"Offset (MHz),Level (dBr),-\"");
            return rows;
        }
        if (statedKhz != null && givenKhz != null && !statedKhz.equals(givenKhz)) {
            throw new UnreadableException(
                    "--reference-khz contradicts the file, whose levels are in " + Text.number(statedKhz) + " kHz");
        }
        Double referenceKhz = statedKhz != null ? statedKhz : givenKhz;
        refuseIf(
                referenceKhz == null && notation.level() != Notation.Level.DBR,
                "the emission mask has no reference bandwidths; give one with --reference-khz");
        double khz = requireNonNullElse(referenceKhz, UNIT_KHZ);
        notes.add("The levels are taken in " + Text.number(khz) + " kHz.");
        return rows.stream().map(row -> List.of(row.get(0), row.get(1), khz)).toList();
    }

    private List<List<Double>> downward(List<List<Double>> rows) {
        if (notation.sense() != Notation.Sense.ATTENUATION || rows.stream().allMatch(row -> row.get(1) <= 0)) {
            return rows;
        }
        refuseIf(
                rows.stream().anyMatch(row -> row.get(1) < -ABSURD_DB),
                "the attenuations have both signs; say what the columns hold with " + MaskColumns.SETTLE);
        notes.add("Attenuations are turned into levels under the carrier.");
        return Offsets.mapped(rows, 1, db -> -db);
    }

    /** In dBc. */
    private List<List<Double>> relative(List<List<Double>> rows, boolean holdsCarrier) {
        Double transmitDbm = units.transmitDbm();
        if (notation.level() == Notation.Level.DBR) {
            double carrierDb = carrierInDbr(rows);
            notes.add("Levels relative to the carrier's density are lowered by " + Text.fixed(carrierDb, 2)
                    + " dB, to dBc.");
            return Offsets.mapped(rows, 1, db -> db - carrierDb);
        }
        if (mask.doubt() == null && (transmitDbm == null || notation.floor() != null)) {
            return rows;
        }
        refuseIf(
                transmitDbm == null && !holdsCarrier,
                "the levels are absolute powers, not dBc, since " + mask.doubt()
                        + "; give the carrier's power with --transmit-dbm");
        double carrierDbm = transmitDbm != null ? transmitDbm : inBandDb(rows);
        notes.add("The carrier has " + Text.fixed(carrierDbm, 2) + " dBm"
                + (transmitDbm == null ? ", by the file's own levels." : "."));
        return Offsets.mapped(rows, 1, dbm -> dbm - carrierDbm);
    }

    private double carrierInDbr(List<List<Double>> rows) {
        boolean shown = notation.axis() != Notation.Axis.EDGE && rows.stream().anyMatch(row -> row.get(1) > -ABSURD_DB);
        if (shown) {
            return inBandDb(rows);
        }
        Double channelMhz = units.channelMhz();
        if (channelMhz == null) {
            throw new UnreadableException(
                    "the levels are relative to the density of a carrier that the rows do not show;"
                            + " give the channel's width with --channel-mhz");
        }
        return 10 * Math.log10(1000 * channelMhz / rows.get(0).get(2));
    }

    private List<List<Double>> withFloor(List<List<Double>> rows) {
        Notation.Floor floor = notation.floor();
        if (floor == null) {
            return rows;
        }
        Double transmitDbm = units.transmitDbm() != null ? units.transmitDbm() : floor.transmitDbm();
        if (transmitDbm == null) {
            throw new UnreadableException(
                    "the mask has an emission floor in dBm, and the file no fixed power beside it;"
                            + " give the carrier's power with --transmit-dbm");
        }
        refuseIf(
                floor.rows().stream().anyMatch(row -> row.get(2) <= 0),
                "the emission floor's reference bandwidths must be above zero");
        notes.add("The emission floor is enabled, so the higher of mask and floor is taken, for a carrier of "
                + Text.number(transmitDbm) + " dBm. For another power, import it again with --transmit-dbm.");
        Polyline floorDbc =
                EmissionMask.ofPoints(Offsets.mapped(Offsets.rising(floor.rows()), 1, dbm -> dbm - transmitDbm));
        return EmissionMask.ofPoints(rows).atLeast(floorDbc).points().stream()
                .map(point -> List.of(point.get(0), point.get(1), UNIT_KHZ))
                .toList();
    }

    private double channelMhz(List<List<Double>> rows) {
        return requireNonNullElseGet(
                units.channelMhz(),
                () -> Carrier.of(EmissionMask.ofPoints(rows)).channelMhz());
    }

    /** A width that is only inferred may cut the carrier's flanks, so half as much again is taken. */
    private double inBandDb(List<List<Double>> rows) {
        double halfMhz = channelMhz(rows) * (units.channelMhz() == null ? 0.75 : 0.5);
        return EmissionMask.ofPoints(rows).integralDb(-halfMhz, halfMhz);
    }

    /** @param given before any mirroring */
    private void judge(Polyline density, double channelMhz, List<List<Double>> given, boolean holdsCarrier) {
        double halfMhz = channelMhz / 2;
        double inBandDbc = density.integralDb(-halfMhz, halfMhz);
        double belowDb = -density.integralDb(-3 * halfMhz, -halfMhz);
        double aboveDb = -density.integralDb(halfMhz, 3 * halfMhz);
        refuseIf(
                !Double.isFinite(inBandDbc + belowDb + aboveDb),
                "the mask cannot be used: its power has no finite value");
        String figures = "it holds " + Text.fixed(inBandDbc, 2) + " dBc in " + Text.number(channelMhz)
                + " MHz, and the first adjacent channel's ACLR is " + Text.fixed(belowDb, 2) + " dB below and "
                + Text.fixed(aboveDb, 2) + " dB above";
        String doubt = doubt(inBandDbc, Math.min(belowDb, aboveDb), given, holdsCarrier);
        refuseIf(
                doubt != null && notation.source() == Notation.Source.TABLE,
                "as it was read, the mask makes no sense: " + figures + ". " + doubt);
        notes.add("Read as an emission mask: " + figures + "."
                + (units.channelMhz() == null
                        ? " That width is the carrier's as the mask shows it; set spectrum.interfererBandwidthMhz."
                        : ""));
        if (Math.abs(inBandDbc) > PLAUSIBLE_DB || Math.min(belowDb, aboveDb) < 0) {
            notes.add(
                    "Warning: a carrier holds 0 dBc, and an ACLR is positive. The mask is used as it is; check its units and reference bandwidths.");
        }
        if (density.firstMhz() > -3 * halfMhz + 1e-6 || density.lastMhz() < 3 * halfMhz - 1e-6) {
            notes.add("The mask ends inside that adjacent channel, and its last level holds from there.");
        }
    }

    private @Nullable String doubt(double inBandDbc, double aclrDb, List<List<Double>> given, boolean holdsCarrier) {
        String settle = " say what the columns hold with " + MaskColumns.SETTLE + ".";
        Double transmitDbm = units.transmitDbm();
        if (holdsCarrier && transmitDbm != null && Math.abs(inBandDbc) > ABSURD_DB) {
            return "--transmit-dbm contradicts the file's own carrier, which was perhaps measured through an attenuator; leave the option out.";
        }
        if (inBandDbc > ABSURD_DB || aclrDb < -PLAUSIBLE_DB) {
            return "Its levels may be in dBm, which needs --transmit-dbm; or in dBr; or attenuations. If so, or to take it as it is,"
                    + settle;
        }
        if (inBandDbc > -ABSURD_DB) {
            return null;
        }
        if (transmitDbm != null && mask.doubt() == null && Math.abs(inBandDbc + transmitDbm) < ABSURD_DB) {
            return "Its levels seem to be in dBc already; leave --transmit-dbm out.";
        }
        boolean mayBeFromEdge = notation.axis() != Notation.Axis.CENTRE
                && (Offsets.oneSided(given) || given.stream().anyMatch(row -> Math.abs(row.get(0)) < NEAR_CENTRE_MHZ));
        return mayBeFromEdge
                ? "It shows no carrier, so its offsets may count from the channel's edge. Title them \"Offset from edge (MHz)\""
                        + " and give --channel-mhz, or" + settle
                : null;
    }
}
