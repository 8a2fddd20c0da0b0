package aci.study;

import aci.model.result.Result;
import aci.model.result.SiteLayout;
import aci.model.scenario.AnyScenario;
import aci.model.sheet.ResultCsv;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** All kinds of study. */
public final class Studies {
    private static final Registry<Study> ALL = Registry.load(Study.class);

    private Studies() {}

    public static Collection<Study> all() {
        return ALL.all();
    }

    public static Study of(AnyScenario scenario) {
        return ALL.of(scenario);
    }

    public static SiteLayout layout(AnyScenario scenario) {
        return of(scenario).layout(scenario);
    }

    /** Of GeoJSON. A rejected run has none. */
    public static Stream<ObjectNode> features(Result result) {
        AnyScenario scenario = result.anyScenario();
        return scenario == null ? Stream.empty() : of(scenario).features(result);
    }

    /** By guard band, with the columns that the results of all these scenarios need. */
    public static ResultCsv csv(List<? extends AnyScenario> scenarios) {
        ResultCsv csv = new ResultCsv(probabilities(scenarios));
        for (Study study : all()) {
            List<? extends AnyScenario> own = scenarios.stream()
                    .filter(scenario -> of(scenario).equals(study))
                    .toList();
            csv = own.isEmpty() ? csv : study.withColumns(csv, probabilities(own));
        }
        return csv;
    }

    private static List<Double> probabilities(List<? extends AnyScenario> scenarios) {
        return scenarios.stream()
                .flatMap(scenario -> scenario.quantiles().stream())
                .toList();
    }
}
