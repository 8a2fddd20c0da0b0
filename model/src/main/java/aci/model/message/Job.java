package aci.model.message;

import aci.model.networks.AcirLadder;
import aci.model.networks.Environment;
import aci.model.networks.MapGrid;
import aci.model.networks.Throughput;
import aci.model.scenario.Network;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeId;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import org.jspecify.annotations.Nullable;

/**
 * Work for one engine. Each kind of study has type names of its own, which a worker that predates it refuses.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(Job.Pdf.class),
    @JsonSubTypes.Type(Job.Shard.class),
    @JsonSubTypes.Type(
            value = Job.Tile.class,
            names = {"network-tile-job.v1", "network-tile-job.v2"}),
    @JsonSubTypes.Type(
            value = Job.MapTile.class,
            names = {"network-map-job.v1", "network-map-job.v2"}),
    @JsonSubTypes.Type(
            value = Job.NetworkShard.class,
            names = {"network-shard-job.v1", "network-shard-job.v2"})
})
public sealed interface Job {
    String runId();

    /** The scenario's id, for logs. */
    String id();

    /** The name by which errors refer to this part of the run. */
    String partName();

    /** Which of the run's jobs for its engine this is. */
    default int index() {
        return 0;
    }

    /**
     * Whether the answer may be packed. scenario-service is upgraded last, so once it asks for that, the aggregator can
     * read it.
     */
    default @Nullable Boolean packed() {
        return null;
    }

    /** A job whose type a study declares outside this module. Clients never meet one. */
    non-sealed interface Internal extends Job {}

    @JsonTypeName("pdf-job.v1")
    record Pdf(
            String runId,
            String id,
            Network network,
            @Nullable Boolean packed) implements Job {
        public static final String PART_NAME = "analytic";

        public Pdf(String runId, String id, Network network) {
            this(runId, id, network, null);
        }

        @Override
        public String partName() {
            return PART_NAME;
        }
    }

    /** Its random stream comes from the seed and the index alone. */
    @JsonTypeName("shard-job.v1")
    record Shard(
            String runId,
            String id,
            Network network,
            long seed,
            int index,
            long samples,
            @Nullable Boolean packed) implements Job {
        public static final String PART_NAME = "monteCarlo";

        public Shard(String runId, String id, Network network, long seed, int index, long samples) {
            this(runId, id, network, seed, index, samples, null);
        }

        public Shard {
            if (index < 0 || samples < 1 || samples > WorkPlan.MAX_SHARD_LINK_SAMPLES / network.interfererCount()) {
                throw new IllegalArgumentException("no shard has index " + index + " and " + samples + " samples");
            }
        }

        @Override
        public String partName() {
            return PART_NAME + "[" + index + "]";
        }
    }

    /**
     * One of {@code tiles} runs of the handsets' positions, which the analytic engine cuts in the same way for each.
     *
     * @param rough true for a preview. A worker that does not know the field gives the finer answer.
     * @param edition as {@link WorkPlan#edition}
     */
    record Tile(
            String runId,
            String id,
            Environment environment,
            AcirLadder ladder,
            int index,
            int tiles,
            @Nullable Boolean rough,
            @Nullable Integer edition)
            implements Job {
        public Tile {
            if (index < 0 || index >= tiles || tiles > WorkPlan.MAX_TILES) {
                throw new IllegalArgumentException("there is no tile " + index + " of " + tiles);
            }
        }

        public Tile(
                String runId,
                String id,
                Environment environment,
                AcirLadder ladder,
                int index,
                int tiles,
                @Nullable Boolean rough) {
            this(runId, id, environment, ladder, index, tiles, rough, WorkPlan.EDITION);
        }

        public Tile(String runId, String id, Environment environment, AcirLadder ladder, int index, int tiles) {
            this(runId, id, environment, ladder, index, tiles, null);
        }

        @JsonTypeId
        @JsonProperty
        String type() {
            return TypeNames.named("network-tile-job", edition != null);
        }

        public Tile roughly() {
            return new Tile(runId, id, environment, ladder, index, tiles, true, edition);
        }

        @Override
        public String partName() {
            return Pdf.PART_NAME + "[" + index + "]";
        }
    }

    /** The points of a map from one number up to another. Its index follows those of the area's tiles. */
    record MapTile(
            String runId,
            String id,
            Environment environment,
            Throughput throughput,
            double acirDb,
            MapGrid grid,
            int index,
            int from,
            int to,
            @Nullable Integer edition)
            implements Job {
        public MapTile(
                String runId,
                String id,
                Environment environment,
                Throughput throughput,
                double acirDb,
                MapGrid grid,
                int index,
                int from,
                int to) {
            this(runId, id, environment, throughput, acirDb, grid, index, from, to, WorkPlan.EDITION);
        }

        public MapTile {
            if (index < 0 || from < 0 || from > to || to > grid.size() || !(Math.abs(acirDb) <= 400)) {
                throw new IllegalArgumentException(
                        "there is no tile " + index + " of a map, from " + from + " to " + to);
            }
        }

        @JsonTypeId
        @JsonProperty
        String type() {
            return TypeNames.named("network-map-job", edition != null);
        }

        @Override
        public String partName() {
            return Pdf.PART_NAME + "[" + index + "]";
        }
    }

    record NetworkShard(
            String runId,
            String id,
            Environment environment,
            AcirLadder ladder,
            Throughput throughput,
            long seed,
            int index,
            long samples)
            implements Job {
        public NetworkShard {
            if (index < 0
                    || samples < 1
                    || samples
                            > WorkPlan.MAX_SHARD_LINK_SAMPLES
                                    / environment.networks().cellCount()) {
                throw new IllegalArgumentException("no shard has index " + index + " and " + samples + " samples");
            }
        }

        @JsonTypeId
        @JsonProperty
        String type() {
            return TypeNames.of("network-shard-job", environment);
        }

        @Override
        public String partName() {
            return Shard.PART_NAME + "[" + index + "]";
        }
    }
}
