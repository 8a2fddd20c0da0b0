package aci.model.reading;

import aci.model.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The rules for what only the other interferers have: a name, and an ACIR of their own. */
final class OtherNetworkRules {
    private OtherNetworkRules() {}

    /** @param victimWidth the scenario's */
    static void apply(List<Field> others, Field victimWidth) {
        Set<String> taken = new HashSet<>(List.of("victim", "interferer"));
        for (Field other : others) {
            String name = other.get("name").text();
            if (name != null && !taken.add(name.strip().toLowerCase(Locale.ROOT))) {
                other.get("name").expected("different from victim, interferer and the other interferers' names");
            }
            acir(other, victimWidth);
        }
    }

    private static void acir(Field other, Field victimWidth) {
        Field guardBand = other.get("guardBandMhz");
        Field spectrum = other.get("spectrum");
        List<String> ofSpectrum = other.given("guardBandMhz", "spectrum");
        if (other.get("acirDb").present()) {
            ofSpectrum.forEach(name -> other.get(name).error("cannot be given with acirDb, which is the ACIR already"));
            spectrum.skip();
        } else if (ofSpectrum.isEmpty()) {
            if (other.node().isObject()) {
                other.error("needs acirDb, where 0 is the victim's own channel; or guardBandMhz and spectrum");
            }
            spectrum.skip();
        } else if (!spectrum.present()) {
            spectrum.error("is required with guardBandMhz, since the scenario's spectrum is the interferer's alone");
            spectrum.skip();
        } else {
            guardBand.require("with spectrum");
            sameWidth(spectrum.get("victimBandwidthMhz"), victimWidth);
            SpectrumReader.apply(spectrum, other.get("transmitDbm"), covered -> {
                if (!Double.isNaN(guardBand.number()) && !covered.contains(guardBand.number())) {
                    guardBand.expected("within its spectrum.acirTable, " + covered.describe() + " MHz");
                }
            });
        }
    }

    private static void sameWidth(Field width, Field ofScenario) {
        if (!width.present()) {
            width.replace(ofScenario.value());
        } else if (Math.abs(width.number() - ofScenario.number()) > 0) {
            width.expected("left out, or the " + Text.number(ofScenario.number()) + " MHz of " + ofScenario.path()
                    + ", since the victim has one channel");
        }
    }
}
