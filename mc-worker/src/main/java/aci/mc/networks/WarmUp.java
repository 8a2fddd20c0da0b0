package aci.mc.networks;

import aci.model.message.Job;
import aci.model.networks.AcirLadder;
import aci.model.networks.Environment;
import aci.model.networks.Handsets;
import aci.model.networks.NetworkPropagation;
import aci.model.networks.Networks;
import aci.model.networks.Throughput;
import aci.model.scenario.HexGrid;
import java.util.List;
import java.util.Map;

/** A small shard that takes the common steps often enough for the JIT compiler. */
public final class WarmUp {
    /** About 400 blocks. An empirical choice, which changes no result. */
    private static final int SAMPLES = 200_000;

    private WarmUp() {}

    public static Job.NetworkShard job() {
        Environment environment = new Environment(
                new Networks(oneSite(0), oneSite(300)),
                Map.of(),
                new Handsets(null, List.of(new Handsets.Group(1, 1.5, 0, null)), 9),
                new NetworkPropagation("uma", 2000.0, null, null, null, 0.5, 70),
                10);
        AcirLadder ladder = new AcirLadder(List.of(10.0, 20.0, 30.0, 40.0), List.of());
        return new Job.NetworkShard(
                "warm-up", "warm-up", environment, ladder, new Throughput(0.6, -10, 4.4), 0, 0, SAMPLES);
    }

    private static Networks.Operator oneSite(double offsetM) {
        return new Networks.Operator(new HexGrid(0, 500, offsetM, 0), List.of(0.0), 25, 6, 46, "tr36814", null);
    }
}
