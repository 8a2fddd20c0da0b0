package aci.study;

import aci.model.result.Result;
import aci.model.result.SiteLayout;
import aci.model.scenario.AnyScenario;
import aci.model.scenario.Remark;
import aci.model.sheet.ResultCsv;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What intake, look-up and the writers need of one kind of study. Each method gets scenarios of that kind only. */
public interface Study extends Registry.Entry {
    /** Cuts a run into jobs. */
    Work work(Order order, AnyScenario scenario);

    SiteLayout layout(AnyScenario scenario);

    /** The types of its jobs and parts that {@code model} does not have, each with a {@code JsonTypeName}. */
    default List<Class<?>> messages() {
        return List.of();
    }

    /** @param probabilities the quantiles that its scenarios ask for */
    default ResultCsv withColumns(ResultCsv csv, Collection<Double> probabilities) {
        return csv;
    }

    /** Whether its results can be written by ACIR, and as GeoJSON. */
    default boolean hasLossesAndMaps() {
        return false;
    }

    default Stream<ObjectNode> features(Result result) {
        return Stream.empty();
    }

    /** What a user should know before asking for GeoJSON. */
    default List<String> featureNotes(AnyScenario scenario) {
        return List.of();
    }

    /** Why a scenario cannot be previewed, apart from its samples. */
    default Optional<Remark> previewError(AnyScenario scenario) {
        return Optional.empty();
    }
}
