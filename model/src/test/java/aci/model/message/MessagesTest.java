package aci.model.message;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aci.model.Samples;
import aci.model.json.Json;
import aci.model.json.UnreadableException;
import aci.model.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessagesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "{}",
                "[1]",
                "{\"type\":\"failed.v2\"}",
                "{\"type\":\"failed.v1\",\"runId\":\"a\",\"part\":\"b\"}",
                "{\"type\":\"failed.v1\",\"runId\":null,\"part\":\"b\",\"reason\":\"c\"}",
                "{\"type\":\"rejected.v1\",\"runId\":\"a\",\"errors\":[null],\"request\":{\"id\":\"a\",\"partition\":0,\"offset\":0,\"timestampMs\":0,\"headers\":{}}}",
                "{\"type\":\"rejected.v1\",\"runId\":\"a\",\"errors\":[],\"request\":{\"id\":\"a\",\"offset\":0,\"timestampMs\":0,\"headers\":{}}}"
            })
    void incompleteMessageIsUnreadable(String text) {
        assertThatThrownBy(() -> Json.read(text.getBytes(UTF_8), Partial.class))
                .isInstanceOf(UnreadableException.class);
    }

    @Test
    void fieldOfALaterReleaseIsPassedOver() {
        byte[] bytes = "{\"type\":\"failed.v1\",\"runId\":\"a\",\"part\":\"b\",\"reason\":\"c\",\"novelty\":1}"
                .getBytes(UTF_8);
        assertThat(Json.read(bytes, Partial.class)).isEqualTo(new Partial.Failed("a", "b", "c"));
    }

    @ParameterizedTest
    @CsvSource({"1,1,MC", "1000000,19,MC", "33554433,1,MC_BULK", "10000000000,10,MC_BULK", "100000000,1000,MC_BULK"})
    void shardsAddUpToTheSamplesAskedFor(long samples, int interferers, Lane lane) {
        Scenario scenario = Samples.with(
                        "'interferers':[{'distanceM':50,'count':%d}],'monteCarlo':{'samples':%d}", interferers, samples)
                .scenario();
        WorkPlan plan = WorkPlan.of(scenario.network(), scenario.monteCarlo());
        assertThat(plan.shardLane()).isEqualTo(lane);
        assertThat(plan.shardJobs("run", "id", scenario.network(), scenario.monteCarlo()).stream()
                        .mapToLong(Job.Shard::samples)
                        .sum())
                .isEqualTo(samples);
    }
}
