package aci.model.message;

import aci.model.distribution.AnalyticLevel;
import aci.model.distribution.NetworkAnalysis;
import aci.model.distribution.NetworkTally;
import aci.model.distribution.SampleTally;
import aci.model.networks.AcirLadder;
import aci.model.networks.NetworkScenario;
import aci.model.scenario.AnyScenario;
import aci.model.scenario.Remark;
import aci.model.scenario.Scenario;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeId;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the aggregator hears about a run. An {@link Announcement} or {@link Rejected} is in the log before any job is.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(
            value = Partial.Opened.class,
            names = {"opened.v1", "opened.v2"}),
    @JsonSubTypes.Type(Partial.Rejected.class),
    @JsonSubTypes.Type(Partial.Analytic.class),
    @JsonSubTypes.Type(Partial.Shard.class),
    @JsonSubTypes.Type(Partial.Failed.class),
    @JsonSubTypes.Type(
            value = Partial.NetworkOpened.class,
            names = {"network-opened.v1", "network-opened.v2"}),
    @JsonSubTypes.Type(
            value = Partial.Tile.class,
            names = {"network-tile.v1", "network-tile.v2"}),
    @JsonSubTypes.Type(Partial.MapTile.class),
    @JsonSubTypes.Type(Partial.NetworkShard.class)
})
public sealed interface Partial {
    String runId();

    /** The start of a run, of any kind of study. */
    sealed interface Announcement extends Partial {
        Request request();

        AnyScenario scenario();

        List<Remark> warnings();

        WorkPlan plan();
    }

    /** A part whose type a study declares outside this module. Clients never meet one. */
    non-sealed interface Internal extends Partial {}

    /** Likewise. */
    non-sealed interface InternalAnnouncement extends Announcement {}

    record Opened(String runId, Request request, Scenario scenario, List<Remark> warnings, WorkPlan plan)
            implements Partial, Announcement {
        @JsonTypeId
        @JsonProperty
        String type() {
            return TypeNames.of("opened", scenario.spectrum());
        }
    }

    @JsonTypeName("rejected.v1")
    record Rejected(String runId, Request request, List<Remark> errors) implements Partial {}

    /** @param icr I/C, which is C/I negated, so that more is worse as with ACI */
    @JsonTypeName("analytic.v1")
    record Analytic(
            String runId, AnalyticLevel aci, @Nullable AnalyticLevel icr, double engineMs) implements Partial {}

    /** @param icr I/C, which is C/I negated */
    @JsonTypeName("shard.v1")
    record Shard(
            String runId,
            int index,
            SampleTally aci,
            @Nullable SampleTally icr,
            double engineMs) implements Partial {}

    @JsonTypeName("failed.v1")
    record Failed(String runId, String part, String reason) implements Partial {}

    record NetworkOpened(
            String runId,
            Request request,
            NetworkScenario scenario,
            List<Remark> warnings,
            WorkPlan plan,
            AcirLadder ladder)
            implements Announcement {
        @JsonTypeId
        @JsonProperty
        String type() {
            return TypeNames.of("network-opened", scenario.spectrum(), scenario.environment());
        }
    }

    /**
     * @param edition its job's
     * @param whole true if it covers the whole area, and so takes the place of all its run's other tiles
     */
    record Tile(
            String runId,
            int index,
            NetworkAnalysis analysis,
            double engineMs,
            @Nullable Integer edition,
            @Nullable Boolean whole)
            implements Partial {
        public Tile(String runId, int index, NetworkAnalysis analysis, double engineMs) {
            this(runId, index, analysis, engineMs, null, null);
        }

        @JsonTypeId
        @JsonProperty
        String type() {
            return TypeNames.named("network-tile", edition != null || whole != null);
        }
    }

    @JsonTypeName("network-map-tile.v1")
    record MapTile(
            String runId,
            int index,
            MapPart part,
            double engineMs,
            @Nullable Integer edition) implements Partial {
        public MapTile(String runId, int index, MapPart part, double engineMs) {
            this(runId, index, part, engineMs, null);
        }
    }

    @JsonTypeName("network-shard.v1")
    record NetworkShard(String runId, int index, NetworkTally tally, double engineMs) implements Partial {}
}
