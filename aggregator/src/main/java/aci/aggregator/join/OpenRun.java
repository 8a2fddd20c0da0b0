package aci.aggregator.join;

import aci.aggregator.studies.Engine;
import aci.aggregator.studies.Piece;
import aci.model.message.Partial;
import aci.model.message.Request;
import aci.model.message.WorkPlan;
import aci.model.reading.ScenarioKinds;
import aci.model.scenario.Remark;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** What has arrived of a run that is under way. It is stored, so its forms are versioned. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(OpenRun.SingleCell.class),
    @JsonSubTypes.Type(OpenRun.TwoNetworks.class),
    @JsonSubTypes.Type(OpenRun.OfAnyStudy.class)
})
sealed interface OpenRun {
    int MAX_PARTS_NAMED = 10;

    @JsonTypeName("open-run.v1")
    record SingleCell(Request request, WorkPlan plan, boolean analyticDone, byte[] shardsDone, long lastProgressMs)
            implements OpenRun {
        @Override
        public String study() {
            return ScenarioKinds.SINGLE_CELL;
        }

        @Override
        public BitSet done(Engine engine) {
            return BitSet.valueOf(engine == Engine.ANALYTIC ? new byte[] {(byte) (analyticDone ? 1 : 0)} : shardsDone);
        }

        @Override
        public OpenRun with(BitSet analysed, BitSet simulated, long nowMs) {
            return new SingleCell(request, plan, analysed.get(0), simulated.toByteArray(), nowMs);
        }
    }

    @JsonTypeName("open-network-run.v1")
    record TwoNetworks(Request request, WorkPlan plan, byte[] tilesDone, byte[] shardsDone, long lastProgressMs)
            implements OpenRun {
        @Override
        public String study() {
            return ScenarioKinds.TWO_NETWORKS;
        }

        @Override
        public BitSet done(Engine engine) {
            return BitSet.valueOf(engine == Engine.ANALYTIC ? tilesDone : shardsDone);
        }

        @Override
        public OpenRun with(BitSet analysed, BitSet simulated, long nowMs) {
            return new TwoNetworks(request, plan, analysed.toByteArray(), simulated.toByteArray(), nowMs);
        }
    }

    /** For every study but those two, whose forms earlier releases must still read. */
    @JsonTypeName("open-study-run.v1")
    record OfAnyStudy(
            String study, Request request, WorkPlan plan, byte[] tilesDone, byte[] shardsDone, long lastProgressMs)
            implements OpenRun {
        @Override
        public BitSet done(Engine engine) {
            return BitSet.valueOf(engine == Engine.ANALYTIC ? tilesDone : shardsDone);
        }

        @Override
        public OpenRun with(BitSet analysed, BitSet simulated, long nowMs) {
            return new OfAnyStudy(study, request, plan, analysed.toByteArray(), simulated.toByteArray(), nowMs);
        }
    }

    static OpenRun of(Partial.Announcement run, long nowMs) {
        String study = ScenarioKinds.of(run.scenario()).name();
        byte[] none = new byte[0];
        return switch (study) {
            case ScenarioKinds.SINGLE_CELL -> new SingleCell(run.request(), run.plan(), false, none, nowMs);
            case ScenarioKinds.TWO_NETWORKS -> new TwoNetworks(run.request(), run.plan(), none, none, nowMs);
            default -> new OfAnyStudy(study, run.request(), run.plan(), none, none, nowMs);
        };
    }

    String study();

    Request request();

    WorkPlan plan();

    long lastProgressMs();

    /** A copy, with a bit for each of the engine's parts that has been counted. */
    BitSet done(Engine engine);

    OpenRun with(BitSet analysed, BitSet simulated, long nowMs);

    default OpenRun with(Piece piece, long nowMs) {
        BitSet analysed = done(Engine.ANALYTIC);
        BitSet simulated = done(Engine.MONTE_CARLO);
        (piece.engine() == Engine.ANALYTIC ? analysed : simulated).set(piece.index(), piece.end());
        return with(analysed, simulated, nowMs);
    }

    /** The same jobs may take other queues the second time, and those are then the ones to watch. */
    default OpenRun reopened(Partial.Announcement again, long nowMs) {
        WorkPlan newPlan = again.plan();
        OpenRun latest = newPlan.equals(plan().on(newPlan.pdfLane(), newPlan.shardLane())) ? of(again, nowMs) : this;
        return latest.with(done(Engine.ANALYTIC), done(Engine.MONTE_CARLO), nowMs);
    }

    /** Whether a scenario that was delivered again has been cut by a later release. */
    default boolean recutBy(Partial.Announcement again) {
        return plan().tiles() != null
                && plan().edition() == null
                && again.plan().edition() != null;
    }

    default boolean has(Piece piece) {
        return done(piece.engine()).nextClearBit(piece.index()) >= piece.end();
    }

    /** Whether any of an engine's parts has come. */
    default boolean begun(Engine engine) {
        return !done(engine).isEmpty();
    }

    default int parts() {
        return plan().analyticParts() + plan().shards();
    }

    default int partsDone() {
        return done(Engine.ANALYTIC).cardinality() + done(Engine.MONTE_CARLO).cardinality();
    }

    default boolean whole() {
        return partsDone() >= parts();
    }

    /** An error for each engine whose part is missing although its queue gives no reason to wait. */
    default List<Remark> overdue(Queues queues) {
        List<Remark> errors = new ArrayList<>();
        if (lacks(Engine.ANALYTIC) && lastProgressMs() < queues.overdueBeforeMs(plan().pdfLane())) {
            errors.add(new Remark(
                    Engine.ANALYTIC.partName(),
                    "no pdf-worker delivered "
                            + (plan().tiles() == null
                                    ? "the analytic part in time"
                                    : missing(Engine.ANALYTIC, "analytic tiles"))));
        }
        if (lacks(Engine.MONTE_CARLO) && lastProgressMs() < queues.overdueBeforeMs(plan().shardLane())) {
            errors.add(new Remark(
                    Engine.MONTE_CARLO.partName(),
                    "no mc-worker delivered " + missing(Engine.MONTE_CARLO, "Monte Carlo shards")));
        }
        return errors;
    }

    private boolean lacks(Engine engine) {
        return done(engine).cardinality() < engine.parts(plan());
    }

    private String missing(Engine engine, String what) {
        BitSet done = done(engine);
        List<String> missing = IntStream.range(0, engine.parts(plan()))
                .filter(index -> !done.get(index))
                .mapToObj(Integer::toString)
                .toList();
        return missing.size() + " of " + engine.parts(plan()) + " " + what + " in time; missing: "
                + String.join(", ", missing.subList(0, Math.min(MAX_PARTS_NAMED, missing.size())))
                + (missing.size() > MAX_PARTS_NAMED ? ", ..." : "");
    }
}
