package aci.benchmarks;

import aci.testbed.Caller;
import aci.testbed.Tap;
import aci.testbed.Up;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** Measures how long the paper's case takes right behind heavy work of each kind. */
record QueueReport(Path folder) {
    private static final int WARM_UP_RUNS = 300;
    private static final int TIMED_RUNS = 25;

    void print() {
        try (Up up = Up.start(folder.resolve("queues"));
                Caller caller = up.caller()) {
            ObjectNode small = Workloads.paper(1_000_000, 1);
            IntStream.range(0, WARM_UP_RUNS).forEach(run -> LoadDriver.secondsFor(caller, small));
            LoadDriver.secondsFor(caller, NetworkWorkloads.macro());
            // None is waited for, so each comes on top of those before.
            behind("40 analyses of a second each", caller, small, Collections.nCopies(40, mastsAtTheEdge()));
            behind("those and 1e10 samples", caller, small, List.of(Workloads.paper(10_000_000_000L, 1)));
            ObjectNode town = TownReport.town(20, 128);
            town.putObject("monteCarlo").put("samples", 20_000_000);
            behind("those and a town of 2,000 cells with its map", caller, small, List.of(town));
        }
    }

    private static void behind(String what, Caller caller, ObjectNode small, List<ObjectNode> heavy) {
        List<CompletableFuture<Tap.Seen>> answers =
                heavy.stream().map(caller::submit).toList();
        double[] seconds = IntStream.range(0, TIMED_RUNS)
                .mapToDouble(run -> LoadDriver.secondsFor(caller, small))
                .sorted()
                .toArray();
        if (answers.stream().allMatch(CompletableFuture::isDone)) {
            throw new IllegalStateException(what + " ended too soon to hold anything up");
        }
        Benchmarks.report(
                "A small run behind " + what,
                "median %.2f s, at most %.2f s",
                seconds[TIMED_RUNS / 2],
                seconds[TIMED_RUNS - 1]);
    }

    private static ObjectNode mastsAtTheEdge() {
        ObjectNode scenario = Workloads.paper(1000, 1).put("coupling", "shared");
        scenario.putObject("power").put("transmitDbm", 46);
        scenario.putObject("propagation")
                .put("pathLossExponent", 6)
                .put("pathLossAt1KmDb", 128)
                .put("shadowingSigmaDb", 3)
                .put("shadowingCorrelation", 0);
        ArrayNode masts = scenario.putArray("interferers");
        IntStream.range(0, 10)
                .forEach(i -> masts.addObject().put("distanceM", 50.001).put("bearingDeg", 36 * i));
        return scenario;
    }
}
