package aci.scenarios.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aci.model.json.Json;
import aci.model.message.Job;
import aci.model.message.Lane;
import aci.model.message.Partial;
import aci.model.scenario.Remark;
import aci.transport.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

/** Slow, since it reads scenarios of 2,000 cells. */
class OpeningIT {
    private static Submission submission(int cellsEach, long samples) {
        String cells = IntStream.range(0, cellsEach)
                .mapToObj(i -> "{'name':'" + "n".repeat(50) + i + "','eastM':" + i % 32 * 500.123456789 + ",'northM':"
                        + i / 32 * 500 + "}")
                .collect(Collectors.joining(",", "{'cells':[", "]}"));
        String json = "{'networks':{'victim':" + cells + ",'interferer':" + cells + "},'monteCarlo':{'samples':"
                + samples + "},"
                + "'handsets':{'area':{'eastM':0,'northM':0,'radiusM':400},'groups':[{'share':0.5},{'share':0.5,'heightM':5}]},"
                + "'propagation':{'pathLossExponent':3.76,'pathLossAt1KmDb':128.1,'shadowingSigmaDb':10}}";
        Submission submission = Submission.of(new ConsumerRecord<>(
                "scenarios", 0, 0, null, json.replace('\'', '"').getBytes(UTF_8)));
        assertThat(submission.reading().errors()).isEmpty();
        return submission;
    }

    private static Opening opening(Submission submission) {
        return Opening.of(submission, Lanes.by(() -> 0));
    }

    @Test
    void largestRunSendsEachTileAndShardOnceInRecordsThatFitKafkaAndTheHeap() {
        Opening opening = opening(submission(1000, 50_000_000));
        Partial.NetworkOpened run = Json.read(opening.partial(), Partial.NetworkOpened.class);
        List<Job> jobs = new ArrayList<>();
        opening.work().forEachJob((lane, job) -> {
            assertThat(lane)
                    .isEqualTo(
                            job instanceof Job.Tile
                                    ? run.plan().pdfLane()
                                    : run.plan().shardLane());
            jobs.add(job);
        });
        assertThat(jobs)
                .map(Job::partName)
                .doesNotHaveDuplicates()
                .hasSize(run.plan().analyticParts() + 1008);
        assertThat(jobs.stream()
                        .mapToLong(job -> job instanceof Job.NetworkShard shard ? shard.samples() : 0)
                        .sum())
                .isEqualTo(50_000_000);
        int jobBytes = Json.write(jobs.get(jobs.size() - 1)).length;
        assertThat(jobBytes).isBetween(200_000, opening.partial().length);
    }

    @Test
    void largeJobsTakeTheBulkQueueHoweverFewTheirSamples() {
        assertThat(opening(submission(3, 1000)).work().run().plan().shardLane()).isEqualTo(Lane.MC);
        assertThat(opening(submission(1000, 1000)).work().run().plan().shardLane())
                .isEqualTo(Lane.MC_BULK);
    }

    @Test
    void announcementThatKafkaWouldRefuseBecomesARejection() {
        Submission small = submission(3, 1000);
        List<Remark> warnings = List.of(new Remark("networks", "x".repeat(Topic.MAX_VALUE_BYTES)));
        Opening opening = opening(new Submission(small.runId(), small.request(), small.reading(), warnings));
        assertThat(opening.work()).isNull();
        assertThat(Json.read(opening.partial(), Partial.Rejected.class).errors())
                .singleElement()
                .asString()
                .contains("a record holds");
    }
}
