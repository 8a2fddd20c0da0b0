package aci.model.reading;

import static java.util.Objects.requireNonNullElse;

import aci.model.json.UnreadableException;
import aci.model.scenario.AnyScenario;
import aci.model.scenario.Remark;
import aci.model.scenario.Scenario;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;

/**
 * Checks a scenario and fills in its defaults: each field by its declaration in the schema, and the rules across fields
 * by the classes beside this one. It never throws for bad input.
 */
public final class ScenarioReader {
    public static final int MAX_ID_LENGTH = 200;

    private ScenarioReader() {}

    /** @param fallbackId the id of a scenario that gives none that can be used */
    public static Reading read(byte[] bytes, String fallbackId) {
        Remarks remarks = new Remarks();
        JsonNode given;
        try {
            given = RecordParser.parse(bytes, remarks);
        } catch (UnreadableException e) {
            return new Reading(fallbackId, null, List.of(new Remark(Remark.WHOLE, e.reason())), List.of(), true);
        }
        ScenarioKind<?> kind = ScenarioKinds.of(given);
        Field root = new Field(kind.fields(), given, remarks);
        String id = requireNonNullElse(root.get("id").text(), fallbackId);
        root.get("id").replace(TextNode.valueOf(id));
        AnyScenario scenario = null;
        if (knownVersion(root.get("schemaVersion")) && !FileReferences.refuse(given, remarks)) {
            scenario = kind.read(root, remarks);
        }
        return remarks.errorCount() > 0
                ? new Reading(id, null, remarks.errors(root.spec()), List.of(), false)
                : new Reading(id, scenario, List.of(), remarks.warnings(), false);
    }

    /** Whether text can serve as an id, and so as a key that reads back the same. */
    public static boolean validId(String id) {
        return Scalars.validText(id, MAX_ID_LENGTH);
    }

    /** The other fields of a newer version mean nothing to this release, so they draw no errors. */
    private static boolean knownVersion(Field field) {
        long version = field.atMost(Integer.MAX_VALUE).value().asLong();
        if (version > Scenario.SCHEMA_VERSION) {
            field.error("is " + version + ", newer than this release, which reads version " + Scenario.SCHEMA_VERSION);
        }
        return version <= Scenario.SCHEMA_VERSION;
    }
}
