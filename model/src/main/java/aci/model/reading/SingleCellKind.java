package aci.model.reading;

import aci.model.fields.ScenarioFields;
import aci.model.scenario.Scenario;

final class SingleCellKind extends ScenarioKind<Scenario> {
    SingleCellKind() {
        super(ScenarioKinds.SINGLE_CELL, Scenario.class, null, RecordParser.MAX_BYTES, ScenarioFields.SINGLE_CELL);
    }

    @Override
    void applyRules(Field root) {
        SingleCellRules.apply(root);
    }

    @Override
    void check(Scenario scenario, Remarks remarks) {
        SingleCellWarnings.add(scenario, remarks);
        SingleCellLimits.check(scenario, remarks);
    }
}
