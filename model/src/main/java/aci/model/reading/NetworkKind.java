package aci.model.reading;

import aci.model.fields.ScenarioFields;
import aci.model.networks.Deployment;
import aci.model.networks.NetworkScenario;

final class NetworkKind extends ScenarioKind<NetworkScenario> {
    NetworkKind() {
        super(
                ScenarioKinds.TWO_NETWORKS,
                NetworkScenario.class,
                "networks",
                RecordParser.MAX_NETWORK_BYTES,
                ScenarioFields.TWO_NETWORKS);
    }

    @Override
    void applyRules(Field root) {
        NetworkRules.apply(root);
    }

    @Override
    void check(NetworkScenario scenario, Remarks remarks) {
        Deployment deployment = Deployment.of(scenario.environment());
        NetworkWarnings.add(scenario, deployment, remarks);
        NetworkLimits.check(scenario, deployment, remarks);
    }
}
