package aci.model.scenario;

import aci.model.spectrum.AcirCurve;
import aci.model.spectrum.Spectrum;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A checked single-cell scenario with its defaults filled in. Its JSON form is valid input again. */
public record Scenario(
        int schemaVersion,
        String id,
        Cell cell,
        List<Interferer> interferers,
        @Nullable HexGrid hexGrid,
        Coupling coupling,
        Propagation propagation,
        Power power,
        List<Double> guardBandsMhz,
        Spectrum spectrum,
        @Nullable Criterion criterion,
        List<Double> quantiles,
        MonteCarlo monteCarlo)
        implements AnyScenario {
    public static final int SCHEMA_VERSION = 1;

    /** The part that the engines need. Guard bands only shift their answer. */
    public Network network() {
        List<Interferer> sites = new ArrayList<>(interferers);
        if (hexGrid != null) {
            sites.addAll(hexGrid.sites());
        }
        boolean withCir = power.receivedDbm() == null && criterion != null && criterion.minCirDb() != null;
        return new Network(cell, List.copyOf(sites), coupling, propagation, power, withCir);
    }

    @Override
    public long linkSamples() {
        return monteCarlo.samples() * network().interfererCount();
    }

    @Override
    public AcirCurve acirCurve() {
        return new AcirCurve(spectrum, power.transmitDbm());
    }
}
