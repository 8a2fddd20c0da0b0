package aci.model.reading;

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
        String id, @Nullable Scenario scenario, List<Remark> errors, List<Remark> warnings, boolean unreadable) {}
