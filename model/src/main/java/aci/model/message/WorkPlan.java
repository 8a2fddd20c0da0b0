package aci.model.message;

import aci.model.scenario.CellCost;
import aci.model.scenario.MonteCarlo;
import aci.model.scenario.Network;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a run is cut into jobs. The jobs follow from the scenario alone, so results do not depend on the workers.
 *
 * @param tiles the pieces of a two-network analysis; null for a single cell, whose analysis is one job
 * @param mapTiles those of its map, which are numbered after them; null without one
 * @param edition of the way to cut both; null for that of release 1.1. Tiles of two editions cover different positions,
 *     and are never put together.
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public record WorkPlan(
        Lane pdfLane,
        Lane shardLane,
        int shards,
        @Nullable Integer tiles,
        @Nullable Integer mapTiles,
        @Nullable Integer edition) {
    static final int EDITION = 2;

    /** Large runs come in multiples of the default job partitions, so that no worker is left with more than another. */
    private static final int ROUND = 24;

    private static final int MAX_SHARDS = 42 * ROUND;
    static final int MAX_TILES = 42 * ROUND;
    /** Above 1e11 link samples in {@link #MAX_SHARDS} shards. */
    static final long MAX_SHARD_LINK_SAMPLES = 1L << 27;

    /** Large enough that a shard's messages cost little beside its samples. */
    private static final long SHARD_LINK_SAMPLES = 1L << 26;

    private static final long QUICK_LINK_SAMPLES = 1L << 25;
    private static final double QUICK_ANALYSIS_MS = 200;

    public WorkPlan {
        if (shards < 1 || shards > MAX_SHARDS) {
            throw new IllegalArgumentException("a run has 1 to " + MAX_SHARDS + " shards, got " + shards);
        }
        if (tiles != null && (tiles < 1 || tiles > MAX_TILES)) {
            throw new IllegalArgumentException("a run has 1 to " + MAX_TILES + " tiles, got " + tiles);
        }
        if (mapTiles != null && (tiles == null || mapTiles < 1 || mapTiles > MAX_TILES)) {
            throw new IllegalArgumentException("a map has 1 to " + MAX_TILES + " tiles, got " + mapTiles);
        }
    }

    public WorkPlan(Lane pdfLane, Lane shardLane, int shards, @Nullable Integer tiles, @Nullable Integer mapTiles) {
        this(pdfLane, shardLane, shards, tiles, mapTiles, tiles == null ? null : EDITION);
    }

    public WorkPlan(Lane pdfLane, Lane shardLane, int shards, @Nullable Integer tiles) {
        this(pdfLane, shardLane, shards, tiles, null);
    }

    public WorkPlan(Lane pdfLane, Lane shardLane, int shards) {
        this(pdfLane, shardLane, shards, null);
    }

    /** The number of jobs for the analytic engine. */
    public int analyticParts() {
        return (tiles == null ? 1 : tiles) + (mapTiles == null ? 0 : mapTiles);
    }

    /** The same jobs on other queues. */
    public WorkPlan on(Lane forAnalysis, Lane forShards) {
        return new WorkPlan(forAnalysis, forShards, shards, tiles, mapTiles, edition);
    }

    /** For a rough analysis, which has a quarter of the positions. */
    public WorkPlan withFewerTiles() {
        return new WorkPlan(
                pdfLane,
                shardLane,
                shards,
                tiles == null ? null : Math.max(Math.min(tiles, 2), tiles / 4),
                mapTiles,
                edition);
    }

    WorkPlan withMapTiles(int count) {
        return new WorkPlan(pdfLane, shardLane, shards, tiles, count, edition);
    }

    public static WorkPlan of(Network network, MonteCarlo monteCarlo) {
        return of(network, monteCarlo, CellCost.estimatedMs(network));
    }

    /** For a caller that has the {@link CellCost} already. */
    public static WorkPlan of(Network network, MonteCarlo monteCarlo, double analysisMs) {
        return of(
                analysisMs <= QUICK_ANALYSIS_MS ? Lane.PDF : Lane.PDF_BULK,
                monteCarlo.samples() * network.interfererCount(),
                null);
    }

    static WorkPlan of(Lane pdfLane, long linkSamples, @Nullable Integer tiles) {
        long shards = (linkSamples + SHARD_LINK_SAMPLES - 1) / SHARD_LINK_SAMPLES;
        return new WorkPlan(
                pdfLane,
                linkSamples <= QUICK_LINK_SAMPLES ? Lane.MC : Lane.MC_BULK,
                (int) Math.min(MAX_SHARDS, shards <= ROUND / 2 ? shards : (shards + ROUND - 1) / ROUND * ROUND),
                tiles);
    }

    public List<Job.Shard> shardJobs(String runId, String id, Network network, MonteCarlo monteCarlo) {
        return IntStream.range(0, shards)
                .mapToObj(index ->
                        new Job.Shard(runId, id, network, monteCarlo.seed(), index, samples(monteCarlo, index), true))
                .toList();
    }

    long samples(MonteCarlo monteCarlo, int shardIndex) {
        return monteCarlo.samples() / shards + (shardIndex < monteCarlo.samples() % shards ? 1 : 0);
    }
}
