package aci.scenarios.intake;

import aci.transport.Daemons;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;

/**
 * Takes large runs in on a thread of its own, so that the scenarios behind them need not wait. Steps happen in
 * order and none after a failure, so a batch is never acknowledged ahead of an earlier one's jobs.
 */
final class SlowLane {
    /** Of scenarios. The runs that wait take a few times as much of the heap. */
    private static final int MAX_BYTES_WAITING = 8 << 20;

    private final Executor thread = Executors.newSingleThreadExecutor(Daemons.named("large-runs"));
    private final Semaphore room = new Semaphore(MAX_BYTES_WAITING);
    private CompletableFuture<Void> last = CompletableFuture.completedFuture(null);

    /** Waits while too many runs are waiting already. */
    void add(int bytes, Runnable work) {
        room.acquireUninterruptibly(bytes);
        last = last.thenRunAsync(work, thread).whenComplete((done, failure) -> room.release(bytes));
    }

    /** Runs a short step once all that was added is done: at once, as a rule. It fails if any of that has. */
    CompletableFuture<Void> then(Runnable step) {
        last = last.thenRun(step);
        return last;
    }
}
