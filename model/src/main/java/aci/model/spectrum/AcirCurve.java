package aci.model.spectrum;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** ACIR as a function of the guard band, for a checked spectrum block. */
public final class AcirCurve {
    private final Spectrum spectrum;
    private final @Nullable Polyline table;
    private final @Nullable Polyline mask;
    private final @Nullable Polyline acsByGuardBand;

    public AcirCurve(Spectrum spectrum, double transmitDbm) {
        this.spectrum = spectrum;
        List<Spectrum.AcirRow> rows = spectrum.acirTable();
        table = rows == null ? null : Polyline.of(rows, Spectrum.AcirRow::guardBandMhz, Spectrum.AcirRow::acirDb);
        mask = mask(spectrum, transmitDbm);
        acsByGuardBand = acsByGuardBand(spectrum);
    }

    public Acir at(double guardBandMhz) {
        if (table != null) {
            return new Acir(table.levelDb(guardBandMhz), null, null);
        }
        double centreMhz = spectrum.victimOffsetMhz(guardBandMhz);
        double halfMhz = spectrum.victimBandwidthMhz() / 2;
        double aclrDb = mask == null
                ? requireNonNull(requireNonNull(spectrum.emission()).aclrDb())
                : -mask.integralDb(centreMhz - halfMhz, centreMhz + halfMhz);
        return Acir.of(aclrDb, acsByGuardBand == null ? null : acsByGuardBand.levelDb(guardBandMhz));
    }

    /** The emission mask in dBc per MHz, if there is one. */
    public @Nullable Polyline mask() {
        return mask;
    }

    /** The least guard band for which the curve is defined. */
    public double startMhz() {
        return table == null ? 0 : table.firstMhz();
    }

    /** Guard bands at which the curve can dip sharply. A mask cannot cause that: it is averaged over a channel. */
    public DoubleStream cornersMhz() {
        return Stream.of(table, acsByGuardBand).filter(Objects::nonNull).flatMapToDouble(Polyline::cornersMhz);
    }

    private static @Nullable Polyline mask(Spectrum spectrum, double transmitDbm) {
        Spectrum.Emission emission = spectrum.emission();
        if (emission == null) {
            return null;
        }
        if (emission.preset() != null) {
            return EmissionPreset.named(emission.preset())
                    .mask(spectrum.interfererBandwidthMhz(), transmitDbm, Boolean.TRUE.equals(emission.capByAclr()));
        }
        return emission.points() == null ? null : EmissionMask.ofPoints(emission.points());
    }

    private static @Nullable Polyline acsByGuardBand(Spectrum spectrum) {
        Spectrum.Selectivity selectivity = spectrum.selectivity();
        if (selectivity == null) {
            return null;
        }
        if (selectivity.preset() != null) {
            return HandsetSelectivity.byGuardBand(spectrum.victimBandwidthMhz());
        }
        if (selectivity.points() == null) {
            return Polyline.of(List.of(requireNonNull(selectivity.acsDb())), acsDb -> 0, acsDb -> acsDb);
        }
        // The curve's axis is interferer minus victim, so it runs against the guard band for a victim above.
        double touchingMhz = -spectrum.victimOffsetMhz(0);
        List<List<Double>> points = new ArrayList<>(selectivity.points());
        if (touchingMhz < 0) {
            Collections.reverse(points);
        }
        return Polyline.of(points, row -> Math.signum(touchingMhz) * (row.get(0) - touchingMhz), row -> row.get(1));
    }
}
