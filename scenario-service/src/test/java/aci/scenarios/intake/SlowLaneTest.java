package aci.scenarios.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class SlowLaneTest {
    private final SlowLane lane = new SlowLane();
    private final List<String> steps = new CopyOnWriteArrayList<>();

    @Test
    void laterBatchIsAcknowledgedOnlyAfterAnEarlierOnesJobsHaveLeft() {
        CompletableFuture<String> broker = new CompletableFuture<>();
        assertThat(lane.then(() -> steps.add("before"))).isDone();
        lane.add(1000, () -> steps.add("jobs " + broker.join()));
        CompletableFuture<Void> first = lane.then(() -> steps.add("first"));
        CompletableFuture<Void> second = lane.then(() -> steps.add("second"));
        assertThat(first).isNotDone();

        broker.complete("sent");
        second.join();

        assertThat(steps).containsExactly("before", "jobs sent", "first", "second");
    }

    @Test
    void nothingIsAcknowledgedAfterAFailureAndItsRoomIsFreed() {
        for (int run = 0; run < 20; run++) {
            lane.add(1_000_000, () -> {
                throw new IllegalStateException("refused");
            });
        }

        assertThatThrownBy(lane.then(() -> steps.add("acknowledged"))::join).hasRootCauseMessage("refused");
        assertThat(steps).isEmpty();
    }
}
