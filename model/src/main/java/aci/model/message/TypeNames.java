package aci.model.message;

import static java.util.Objects.requireNonNullElse;

import aci.model.networks.Deployment;
import aci.model.networks.Environment;
import aci.model.networks.Handsets;
import aci.model.networks.Networks;
import aci.model.spectrum.Spectrum;
import java.util.List;

/**
 * Gives a message its type name. A service ignores fields that it does not know, so a message whose answer depends on a
 * field that version 1 lacks is named as version 2, which an older service refuses. All others keep the old name.
 */
final class TypeNames {
    private TypeNames() {}

    /** For a job. */
    static String of(String kind, Environment environment) {
        return named(kind, needsVersion2(environment));
    }

    /** For an announcement, from which the aggregator works out the ACIR and lays out the map. */
    static String of(String kind, Spectrum spectrum, Environment environment) {
        return named(kind, needsVersion2(spectrum) || needsVersion2(environment));
    }

    static String of(String kind, Spectrum spectrum) {
        return named(kind, needsVersion2(spectrum));
    }

    private static boolean needsVersion2(Environment environment) {
        Double sameMastM = environment.networks().sameMastM();
        Handsets.Area area = environment.handsets().area();
        return (sameMastM != null && sameMastM != Deployment.SAME_MAST_M)
                || (area != null && area.polygons() != null)
                || environment.networks().all().size() > 2
                || environment.networks().all().stream().anyMatch(TypeNames::needsVersion2);
    }

    private static boolean needsVersion2(Networks.Operator network) {
        return requireNonNullElse(network.load(), 1.0) < 1
                || requireNonNullElse(network.mechanicalTiltDeg(), 0.0) != 0
                || requireNonNullElse(network.wallLossDb(), 0.0) != 0
                || network.propagation() != null
                || requireNonNullElse(network.cells(), List.<Networks.ListedCell>of()).stream()
                        .anyMatch(cell -> cell.load() != null || cell.mechanicalTiltDeg() != null);
    }

    private static boolean needsVersion2(Spectrum spectrum) {
        Spectrum.Emission emission = spectrum.emission();
        Spectrum.Selectivity selectivity = spectrum.selectivity();
        return (emission != null && emission.ports() != null && emission.ports() > 1)
                || (selectivity != null && Boolean.TRUE.equals(selectivity.acrossCarrier()));
    }

    static String named(String kind, boolean version2) {
        return kind + (version2 ? ".v2" : ".v1");
    }
}
