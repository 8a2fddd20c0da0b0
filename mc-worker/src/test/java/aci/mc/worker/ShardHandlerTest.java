package aci.mc.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import aci.mc.engine.MonteCarloEngine;
import aci.mc.lanes.ScalarLanes;
import aci.mc.networks.WarmUp;
import aci.model.message.Job;
import aci.model.message.Partial;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import org.junit.jupiter.api.Test;

class ShardHandlerTest {
    @Test
    void networkShardIsSimulatedAndTheOtherEnginesJobIsRefused() {
        MonteCarloEngine engine = new MonteCarloEngine(new ScalarLanes());
        Counter samples = new SimpleMeterRegistry().counter("samples");
        Job.NetworkShard model = WarmUp.job();
        Job shard =
                new Job.NetworkShard("run", "id", model.environment(), model.ladder(), model.throughput(), 1, 5, 100);
        assertThat(ShardHandler.simulate(engine, shard, samples))
                .isInstanceOfSatisfying(
                        Partial.NetworkShard.class,
                        part -> assertThat(part.index()).isEqualTo(5));
        Job tile = new Job.Tile("run", "id", model.environment(), model.ladder(), 0, 1);
        assertThatIllegalArgumentException().isThrownBy(() -> ShardHandler.simulate(engine, tile, samples));
        assertThat(samples.count()).isEqualTo(100);
    }
}
