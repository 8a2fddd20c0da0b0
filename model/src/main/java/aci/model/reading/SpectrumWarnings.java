package aci.model.reading;

import static java.util.Objects.requireNonNull;

import aci.model.fields.FieldSpec;
import aci.model.fields.ScenarioFields;
import aci.model.spectrum.AcirCurve;
import aci.model.spectrum.EmissionPreset;
import aci.model.spectrum.HandsetSelectivity;
import aci.model.spectrum.Polyline;
import aci.model.spectrum.Spectrum;
import aci.model.text.Text;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Warns, for either kind of study, of spectrum settings without effect, and masks that do not fit. */
final class SpectrumWarnings {
    private static final FieldSpec SPECTRUM = ScenarioFields.SINGLE_CELL.at("spectrum");
    private static final double ROUNDING_MHZ = 1e-9;

    private static final double ROUNDING_DB = 1e-6;

    private SpectrumWarnings() {}

    /**
     * @param transmitDbm the power that sets a preset's ACLR
     * @param planned whether there is a criterion
     * @param noiseUsed whether the victim's width matters for its noise
     */
    static void add(
            Spectrum spectrum,
            List<Double> guardBandsMhz,
            double transmitDbm,
            boolean planned,
            boolean noiseUsed,
            Remarks remarks) {
        AcirCurve curve = new AcirCurve(spectrum, transmitDbm);
        idleSettings(spectrum, noiseUsed, remarks);
        idleSide(spectrum, remarks);
        idleCap(spectrum, curve, remarks);
        idlePorts(spectrum, transmitDbm, remarks);
        idleSlices(spectrum, curve, remarks);
        // A plan searches from 0 MHz, whichever guard bands are listed.
        double leastMhz = planned ? 0 : Collections.min(guardBandsMhz);
        double nearMhz = spectrum.victimOffsetMhz(leastMhz);
        double farMhz = spectrum.victimOffsetMhz(Collections.max(guardBandsMhz));
        double lowMhz = Math.min(nearMhz, farMhz);
        double highMhz = Math.max(nearMhz, farMhz);
        if (spectrum.emission() != null && spectrum.emission().points() != null) {
            List<List<Double>> points = spectrum.emission().points();
            double halfMhz = spectrum.victimBandwidthMhz() / 2;
            CarrierWarnings.add(points, spectrum.interfererBandwidthMhz(), remarks);
            leakage(curve, guardBandsMhz, remarks);
            coverage(
                    "spectrum.emission.points",
                    points,
                    "the victim's channel spans",
                    lowMhz - halfMhz,
                    highMhz + halfMhz,
                    remarks);
        }
        if (spectrum.selectivity() != null && spectrum.selectivity().points() != null) {
            coverage(
                    "spectrum.selectivity.points",
                    spectrum.selectivity().points(),
                    "interferer minus victim spans",
                    -highMhz,
                    -lowMhz,
                    remarks);
        }
    }

    private static void leakage(AcirCurve curve, List<Double> guardBandsMhz, Remarks remarks) {
        for (double mhz : guardBandsMhz) {
            double aclrDb = requireNonNull(curve.at(mhz).aclrDb());
            if (aclrDb < -ROUNDING_DB) {
                remarks.warn(
                        "spectrum.emission.points",
                        "the ACLR is " + Text.fixed(aclrDb, 1) + " dB at a guard band of " + Text.number(mhz)
                                + " MHz, so more leaks than the carrier has; levels are in dBc, and negative beside the carrier");
                return;
            }
        }
    }

    private static void idleSide(Spectrum spectrum, Remarks remarks) {
        Spectrum.Emission emission = spectrum.emission();
        Spectrum.Selectivity selectivity = spectrum.selectivity();
        if (spectrum.victimSide() != Spectrum.Side.ABOVE
                && (emission == null || symmetric(emission.points()))
                && (selectivity == null || symmetric(selectivity.points()))) {
            remarks.warn(
                    "spectrum.victimSide", "has no effect, since transmitter and receiver are alike on both sides");
        }
    }

    private static boolean symmetric(@Nullable List<List<Double>> points) {
        return points == null
                || IntStream.range(0, points.size()).allMatch(i -> {
                    List<Double> row = points.get(i);
                    List<Double> mirror = points.get(points.size() - 1 - i);
                    return row.get(0) == -mirror.get(0)
                            && row.subList(1, row.size()).equals(mirror.subList(1, row.size()));
                });
    }

    private static void idleCap(Spectrum spectrum, AcirCurve curve, Remarks remarks) {
        Spectrum.Emission emission = spectrum.emission();
        if (emission != null && Boolean.TRUE.equals(emission.capByAclr()) && !curve.capBinds()) {
            remarks.warn(
                    "spectrum.emission.capByAclr",
                    "has no effect, since the mask meets the ACLR requirement by itself at this power");
        }
    }

    private static void idlePorts(Spectrum spectrum, double transmitDbm, Remarks remarks) {
        Spectrum.Emission emission = spectrum.emission();
        if (emission == null || emission.preset() == null || requireNonNull(emission.ports()) == 1) {
            return;
        }
        Polyline mask = requireNonNull(new AcirCurve(spectrum, transmitDbm).mask());
        Polyline ofOne = EmissionPreset.named(emission.preset())
                .mask(spectrum.interfererBandwidthMhz(), transmitDbm, Boolean.TRUE.equals(emission.capByAclr()));
        if (alike(mask, ofOne)) {
            remarks.warn(
                    "spectrum.emission.ports",
                    "has no effect, since at this power all the mask's limits are relative to the carrier");
        }
    }

    private static void idleSlices(Spectrum spectrum, AcirCurve curve, Remarks remarks) {
        if (acrossCarrier(spectrum)
                && alike(
                        requireNonNull(curve.selectivity()),
                        HandsetSelectivity.byGuardBand(spectrum.victimBandwidthMhz()))) {
            remarks.warn(
                    "spectrum.selectivity.acrossCarrier",
                    "has no effect, since the interferer's carrier is no wider than 3GPP's test signal");
        }
    }

    private static boolean acrossCarrier(Spectrum spectrum) {
        return spectrum.selectivity() != null
                && Boolean.TRUE.equals(spectrum.selectivity().acrossCarrier());
    }

    private static boolean alike(Polyline one, Polyline other) {
        List<List<Double>> points = one.points();
        List<List<Double>> others = other.points();
        return points.size() == others.size()
                && IntStream.range(0, points.size())
                        .allMatch(i -> Math.abs(points.get(i).get(0)
                                                - others.get(i).get(0))
                                        < ROUNDING_MHZ
                                && Math.abs(points.get(i).get(1) - others.get(i).get(1)) < ROUNDING_DB);
    }

    private static void coverage(
            String field, List<List<Double>> points, String what, double fromMhz, double toMhz, Remarks remarks) {
        Range covered =
                new Range(points.get(0).get(0), points.get(points.size() - 1).get(0));
        if (fromMhz < covered.min() - ROUNDING_MHZ || toMhz > covered.max() + ROUNDING_MHZ) {
            remarks.warn(
                    field,
                    "the points reach " + covered.describe() + " MHz, but " + what + " " + Text.number(fromMhz) + " to "
                            + Text.number(toMhz) + " MHz; past the end the last level holds");
        }
    }

    private static void idleSettings(Spectrum spectrum, boolean noiseUsed, Remarks remarks) {
        Spectrum.Emission emission = spectrum.emission();
        Spectrum.Selectivity selectivity = spectrum.selectivity();
        if ((emission != null && emission.aclrDb() == null) || (selectivity != null && selectivity.points() != null)) {
            return;
        }
        String idle = "has no effect without an emission mask or a selectivity curve";
        if (!SPECTRUM.at("interfererBandwidthMhz").isDefault(spectrum.interfererBandwidthMhz())
                && !acrossCarrier(spectrum)) {
            remarks.warn("spectrum.interfererBandwidthMhz", idle);
        }
        boolean widthUsed = (selectivity != null && selectivity.preset() != null) || noiseUsed;
        if (!SPECTRUM.at("victimBandwidthMhz").isDefault(spectrum.victimBandwidthMhz()) && !widthUsed) {
            remarks.warn("spectrum.victimBandwidthMhz", idle);
        }
    }
}
