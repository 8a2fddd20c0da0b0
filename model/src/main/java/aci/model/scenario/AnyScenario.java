package aci.model.scenario;

import aci.model.spectrum.AcirCurve;
import aci.model.spectrum.Spectrum;
import java.util.List;

/** What the scenarios of all kinds of study have in common. */
public interface AnyScenario {
    String id();

    List<Double> guardBandsMhz();

    Spectrum spectrum();

    List<Double> quantiles();

    MonteCarlo monteCarlo();

    AcirCurve acirCurve();

    /** Samples times the transmitters that each one hears: the size of the simulation. */
    long linkSamples();
}
