package aci.mc.engine;

import aci.mc.lanes.Lanes;
import aci.mc.lanes.RandomStreams;
import aci.mc.networks.NetworkSimulation;
import aci.mc.networks.WarmUp;
import aci.mc.sampling.Draws;
import aci.mc.sampling.Histogram;
import aci.model.distribution.NetworkTally;
import aci.model.message.Job;
import aci.model.message.Partial;
import aci.model.scenario.Cell;
import aci.model.scenario.Coupling;
import aci.model.scenario.Interferer;
import aci.model.scenario.Network;
import aci.model.scenario.Power;
import aci.model.scenario.Propagation;
import java.util.List;

/** Simulates one shard of a run. */
public final class MonteCarloEngine {
    /** About 400 blocks for each kernel. An empirical choice, which changes no result. */
    private static final int WARM_UP_SAMPLES = 200_000;

    private final Lanes lanes;

    public MonteCarloEngine(Lanes lanes) {
        this.lanes = lanes;
    }

    /** Runs every step of the kernels often enough for the JIT compiler to take it up. */
    public void warmUp() {
        for (Coupling coupling : Coupling.values()) {
            Network network = new Network(
                    new Cell(1, 0),
                    List.of(new Interferer(1, 0, 0, 2)),
                    coupling,
                    new Propagation(3, 8, 0.5, null),
                    new Power(0, 0.0),
                    false);
            run(new Job.Shard("warm-up", "warm-up", network, 0, 0, WARM_UP_SAMPLES));
        }
    }

    /** Likewise for the further steps of the two-network study. */
    public void warmUpNetworks() {
        run(WarmUp.job());
    }

    public Partial.NetworkShard run(Job.NetworkShard job) {
        long startNs = System.nanoTime();
        NetworkTally tally = NetworkSimulation.run(lanes, job);
        return new Partial.NetworkShard(job.runId(), job.index(), tally, (System.nanoTime() - startNs) / 1e6);
    }

    public Partial.Shard run(Job.Shard job) {
        long startNs = System.nanoTime();
        Links links = new Links(job.network());
        Draws draws = new Draws(lanes, new RandomStreams(job.seed(), job.index()));
        Kernel kernel = job.network().coupling() == Coupling.SHARED
                ? new SharedKernel(links, lanes, draws)
                : new IndependentKernel(links, lanes, draws);
        Histogram aci = new Histogram(lanes, links.aciReferenceDbm);
        Histogram icr = links.withCir ? new Histogram(lanes, links.icrReferenceDb) : null;
        float[] aciOct = new float[Lanes.BLOCK];
        float[] icrOct = new float[Lanes.BLOCK];
        for (long left = job.samples(); left > 0; left -= Lanes.BLOCK) {
            kernel.simulate(aciOct, icrOct);
            int used = (int) Math.min(left, Lanes.BLOCK);
            aci.add(aciOct, used);
            if (icr != null) {
                icr.add(icrOct, used);
            }
        }
        return new Partial.Shard(
                job.runId(),
                job.index(),
                aci.tally(),
                icr == null ? null : icr.tally(),
                (System.nanoTime() - startNs) / 1e6);
    }
}
