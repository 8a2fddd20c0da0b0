package aci.model.reading;

import aci.model.fields.FieldSpec;
import aci.model.scenario.AnyScenario;
import org.jspecify.annotations.Nullable;

/**
 * A kind of study, as its scenarios show it. Further kinds are found by {@link java.util.ServiceLoader}. A client has no
 * need of this class, which may change with any release.
 */
public abstract class ScenarioKind<S extends AnyScenario> {
    private final String name;
    private final Class<S> type;
    private final @Nullable String marker;
    private final int maxBytes;
    private final FieldSpec fields;

    /**
     * @param name by which each service finds its code for the study
     * @param marker the top-level field that only this kind has; null for the kind of a scenario that has no such field
     * @param maxBytes of a scenario's record
     */
    protected ScenarioKind(String name, Class<S> type, @Nullable String marker, int maxBytes, FieldSpec fields) {
        this.name = name;
        this.type = type;
        this.marker = marker;
        this.maxBytes = maxBytes;
        this.fields = fields;
    }

    public final String name() {
        return name;
    }

    public final Class<S> type() {
        return type;
    }

    public final FieldSpec fields() {
        return fields;
    }

    final @Nullable String marker() {
        return marker;
    }

    final int maxBytes() {
        return maxBytes;
    }

    /** Null after an error. */
    final @Nullable S read(Field root, Remarks remarks) {
        applyRules(root);
        root.value();
        if (remarks.errorCount() > 0) {
            return null;
        }
        S scenario = root.as(type);
        check(scenario, remarks);
        return scenario;
    }

    /** Those across fields, and the defaults that depend on other fields. */
    void applyRules(Field root) {}

    /** Warns, and refuses what the engines cannot answer. */
    void check(S scenario, Remarks remarks) {}
}
