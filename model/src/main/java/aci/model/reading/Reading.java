package aci.model.reading;

import aci.model.scenario.AnyScenario;
import aci.model.scenario.Remark;
import aci.model.scenario.Scenario;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading one record: a scenario, or errors.
 *
 * @param unreadable whether the bytes were no JSON object at all
 */
public record Reading(
        String id, @Nullable AnyScenario anyScenario, List<Remark> errors, List<Remark> warnings, boolean unreadable) {
    public Reading(
            String id, @Nullable Scenario scenario, List<Remark> errors, List<Remark> warnings, boolean unreadable) {
        this(id, (AnyScenario) scenario, errors, warnings, unreadable);
    }

    /** Null also for a valid scenario that is not a single cell's. */
    public @Nullable Scenario scenario() {
        return anyScenario instanceof Scenario singleCell ? singleCell : null;
    }
}
