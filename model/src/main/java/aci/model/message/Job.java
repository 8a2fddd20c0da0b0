package aci.model.message;

import aci.model.scenario.Network;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;

/** Work for one engine. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({@JsonSubTypes.Type(Job.Pdf.class), @JsonSubTypes.Type(Job.Shard.class)})
public sealed interface Job {
    String runId();

    /** The scenario's id, for logs. */
    String id();

    /** The name by which errors refer to this part of the run. */
    String partName();

    @JsonTypeName("pdf-job.v1")
    record Pdf(String runId, String id, Network network) implements Job {
        public static final String PART_NAME = "analytic";

        @Override
        public String partName() {
            return PART_NAME;
        }
    }

    /** Its random stream comes from the seed and the index alone. */
    @JsonTypeName("shard-job.v1")
    record Shard(String runId, String id, Network network, long seed, int index, long samples) implements Job {
        public static final String PART_NAME = "monteCarlo";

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
}
