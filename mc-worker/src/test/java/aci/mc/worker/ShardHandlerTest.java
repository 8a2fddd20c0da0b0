package aci.mc.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import aci.mc.lanes.ScalarLanes;
import aci.mc.networks.WarmUp;
import aci.mc.studies.Simulation;
import aci.model.message.Job;
import aci.model.message.Partial;
import aci.study.JobTable;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.api.Test;

class ShardHandlerTest {
    @Test
    void networkShardIsSimulatedAndTheOtherEnginesJobIsRefused() {
        LongAdder samples = new LongAdder();
        JobTable jobs = Simulation.allJobs(new ScalarLanes(), samples::add);
        Job.NetworkShard model = WarmUp.job();
        Job shard =
                new Job.NetworkShard("run", "id", model.environment(), model.ladder(), model.throughput(), 1, 5, 100);
        assertThat(jobs.run(shard))
                .isInstanceOfSatisfying(
                        Partial.NetworkShard.class,
                        part -> assertThat(part.index()).isEqualTo(5));
        Job tile = new Job.Tile("run", "id", model.environment(), model.ladder(), 0, 1);
        assertThatIllegalArgumentException().isThrownBy(() -> jobs.run(tile));
        assertThat(samples.sum()).isEqualTo(100);
    }
}
