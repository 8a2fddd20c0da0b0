package aci.model.reading;

import static java.util.Objects.requireNonNullElse;

import aci.model.fields.FieldSpec;
import aci.model.fields.ScenarioFields;
import aci.model.networks.Deployment;
import aci.model.networks.Handsets;
import aci.model.networks.NetworkScenario;
import aci.model.pathloss.IndoorFactory;
import aci.model.pathloss.IndoorOffice;
import aci.model.pathloss.PathLoss;
import aci.model.scenario.Remark;
import aci.model.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Warns of a path-loss model outside its range, of indoor settings that clash, and of little shadowing. */
final class PropagationWarnings {
    private static final FieldSpec PROPAGATION = ScenarioFields.TWO_NETWORKS.at("propagation");
    private static final String CORRELATION = "propagation.shadowingCorrelation";
    /** With less, the distributions have steps that are narrower than the analysis's grid of levels. */
    private static final double SMOOTH_SIGMA_DB = 2;

    private static final double ROUNDING_DB = 1e-9;

    /** A deviation that some links have, and the field by which a user can change it. */
    private record Sigma(String field, double db) {}

    private final NetworkScenario scenario;
    private final Deployment deployment;
    private final List<Handsets.Group> groups;
    /** Networks that share a propagation draw the same warnings. */
    private final Set<Remark> warnings = new LinkedHashSet<>();

    private PropagationWarnings(NetworkScenario scenario, Deployment deployment) {
        this.scenario = scenario;
        this.deployment = deployment;
        groups = scenario.handsets().groups();
    }

    static void add(NetworkScenario scenario, Deployment deployment, Remarks remarks) {
        PropagationWarnings checks = new PropagationWarnings(scenario, deployment);
        List<Sigma> sigmas = new ArrayList<>();
        for (int network = 0; network < deployment.paths().size(); network++) {
            checks.validity(network);
            checks.indoorFloor(network);
            sigmas.addAll(checks.sigmas(network));
        }
        checks.penetration();
        checks.shadowing(sigmas);
        checks.warnings.forEach(warning -> remarks.warn(warning.field(), warning.message()));
    }

    private void validity(int network) {
        Deployment.Paths paths = deployment.paths().get(network);
        PathLoss.Validity validity = paths.pathLoss().validity();
        String stated = "the model " + paths.propagation().model() + " is stated for ";
        Double frequencyMhz = paths.propagation().frequencyMhz();
        if (frequencyMhz != null && !validity.frequencyMhz().contains(frequencyMhz)) {
            warn(
                    NetworkPaths.frequency(scenario.networks(), network),
                    "is " + Text.number(frequencyMhz) + " MHz, but " + stated
                            + NetworkWarnings.describe(validity.frequencyMhz(), "MHz"));
        }
        for (int i = 0; i < groups.size(); i++) {
            double heightM = groups.get(i).heightM();
            if (!validity.handsetHeightM().contains(heightM)) {
                warn(
                        "handsets.groups[" + i + "].heightM",
                        "is " + Text.number(heightM) + " m, but " + stated + "handsets at "
                                + NetworkWarnings.describe(validity.handsetHeightM(), "m"));
            }
        }
    }

    private boolean indoor(int network) {
        PathLoss model = deployment.paths().get(network).pathLoss();
        return model instanceof IndoorOffice || model instanceof IndoorFactory;
    }

    private void indoorFloor(int network) {
        double floorDb = deployment.paths().get(network).propagation().minCouplingLossDb();
        if (indoor(network) && PROPAGATION.at("minCouplingLossDb").isDefault(floorDb)) {
            warn(
                    NetworkPaths.propagation(scenario.networks(), network) + ".minCouplingLossDb",
                    "is " + Text.number(floorDb) + " dB, the default for macro cells; indoors many links lose less, and"
                            + " all those count as equally strong. Give a lower one, such as 45");
        }
    }

    private void penetration() {
        boolean inside = indoor(Deployment.VICTIM)
                || requireNonNullElse(scenario.networks().victim().wallLossDb(), 0.0) > 0;
        for (int i = 0; inside && i < groups.size(); i++) {
            if (groups.get(i).penetrationLossDb() > 0) {
                warn(
                        "handsets.groups[" + i + "].penetrationLossDb",
                        "weakens the victim's own cells too, although they stand indoors; give the wall between the"
                                + " networks as networks.victim.wallLossDb alone");
            }
        }
    }

    private List<Sigma> sigmas(int network) {
        Deployment.Paths paths = deployment.paths().get(network);
        Double ofNetworkDb = paths.propagation().shadowingSigmaDb();
        List<Sigma> sigmas = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            Double ofGroupDb = groups.get(i).shadowingSigmaDb();
            if (ofGroupDb != null) {
                sigmas.add(new Sigma("handsets.groups[" + i + "].shadowingSigmaDb", ofGroupDb));
            } else if (ofNetworkDb != null) {
                sigmas.add(new Sigma(
                        NetworkPaths.propagation(scenario.networks(), network) + ".shadowingSigmaDb", ofNetworkDb));
            } else {
                paths.pathLoss().shadowingSigmasDb().forEach(db -> sigmas.add(new Sigma(CORRELATION, db)));
            }
        }
        return sigmas;
    }

    private void shadowing(List<Sigma> sigmas) {
        double correlation = scenario.propagation().shadowingCorrelation();
        Sigma least = Collections.min(sigmas, Comparator.comparingDouble(Sigma::db));
        double ownDb = least.db * Math.sqrt(1 - correlation);
        if (ownDb < SMOOTH_SIGMA_DB - ROUNDING_DB) {
            warn(
                    least.field,
                    "a σ of " + Text.number(least.db) + " dB at a correlation of " + Text.number(correlation)
                            + " leaves each mast "
                            + Text.number(Math.floor(100 * ownDb) / 100)
                            + " dB of shadowing of its own, σ sqrt(1 - correlation). Under "
                            + Text.number(SMOOTH_SIGMA_DB)
                            + " dB the analysis is rougher, so compare its figures with the simulation's");
        }
        if (sigmas.stream().allMatch(sigma -> sigma.db == 0)
                && !PROPAGATION.at("shadowingCorrelation").isDefault(correlation)) {
            warn(CORRELATION, "has no effect without shadowing");
        }
    }

    private void warn(String field, String message) {
        warnings.add(new Remark(field, message));
    }
}
