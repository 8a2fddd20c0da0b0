package aci.study;

import aci.model.reading.ScenarioKinds;
import aci.model.scenario.AnyScenario;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.ServiceLoader;

/** One job's implementations, one for each kind of study, as the files under {@code META-INF/services} list them. */
public final class Registry<T extends Registry.Entry> {
    public interface Entry {
        /** The name of its kind in {@link ScenarioKinds}. */
        String study();
    }

    private final Class<T> job;
    private final Map<String, T> byStudy = new LinkedHashMap<>();

    private Registry(Class<T> job) {
        this.job = job;
        for (T entry : ServiceLoader.load(job, job.getClassLoader())) {
            if (byStudy.put(entry.study(), entry) != null) {
                throw new IllegalStateException("the study " + entry.study() + " has a second " + job.getName());
            }
        }
    }

    public static <T extends Entry> Registry<T> load(Class<T> job) {
        return new Registry<>(job);
    }

    public Collection<T> all() {
        return byStudy.values();
    }

    public T of(AnyScenario scenario) {
        return named(ScenarioKinds.of(scenario).name());
    }

    public T named(String study) {
        T entry = byStudy.get(study);
        if (entry == null) {
            throw new IllegalStateException("the study " + study + " has no " + job.getName());
        }
        return entry;
    }
}
