package aci.cli.input;

import aci.model.reading.Reading;
import aci.model.reading.ScenarioKinds;
import aci.model.reading.ScenarioReader;
import aci.model.scenario.Remark;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One scenario on its way to the pipeline.
 *
 * @param key the record's key, which is the id of a scenario that has none
 * @param source the file, and the place in it
 * @param origins where some fields came from: a column of the sheet, or a file that the scenario names
 */
public record Input(
        String key,
        byte[] json,
        String source,
        Map<String, String> origins,
        @Nullable StudyPoint studyPoint) {
    /** @param series the id of the scenario that is varied */
    public record StudyPoint(String series, double value) {}

    /** Reads it as the pipeline will. */
    public Reading read() {
        return ScenarioReader.read(json, key);
    }

    /** Without the time that reading it takes. */
    public String likelyStudy() {
        return ScenarioKinds.guess(json).name();
    }

    /** A remark, with the place in the user's file that it is about. */
    public String locate(Remark remark) {
        String field = remark.field();
        String origin = origins.entrySet().stream()
                .filter(entry -> field.equals(entry.getKey())
                        || field.startsWith(entry.getKey() + "[")
                        || field.startsWith(entry.getKey() + "."))
                .map(entry -> ", " + entry.getValue())
                .findFirst()
                .orElse("");
        return source + origin + ": " + remark.describe();
    }
}
