package aci.mc.singlecell;

import aci.mc.lanes.Lanes;
import aci.mc.lanes.RandomStreams;
import aci.mc.sampling.Draws;
import aci.mc.sampling.Histogram;
import aci.mc.studies.Simulation;
import aci.model.message.Job;
import aci.model.message.Partial;
import aci.model.reading.ScenarioKinds;
import aci.model.scenario.Cell;
import aci.model.scenario.Coupling;
import aci.model.scenario.Interferer;
import aci.model.scenario.Network;
import aci.model.scenario.Power;
import aci.model.scenario.Propagation;
import aci.study.JobTable;
import java.util.List;
import java.util.function.LongConsumer;

/** Simulates one shard of a single cell. */
public final class CellSimulation implements Simulation {
    /** About 400 blocks for each kernel. An empirical choice, which changes no result. */
    private static final int WARM_UP_SAMPLES = 200_000;

    @Override
    public String study() {
        return ScenarioKinds.SINGLE_CELL;
    }

    @Override
    public void offer(JobTable jobs, Lanes lanes, LongConsumer drawn) {
        jobs.put(Job.Shard.class, job -> {
            Partial part = run(lanes, job);
            drawn.accept(job.samples());
            return part;
        });
    }

    @Override
    public void warmUp(Lanes lanes) {
        for (Coupling coupling : Coupling.values()) {
            Network network = new Network(
                    new Cell(1, 0),
                    List.of(new Interferer(1, 0, 0, 2)),
                    coupling,
                    new Propagation(3, 8, 0.5, null),
                    new Power(0, 0.0),
                    false);
            run(lanes, new Job.Shard("warm-up", "warm-up", network, 0, 0, WARM_UP_SAMPLES));
        }
    }

    public static Partial.Shard run(Lanes lanes, Job.Shard job) {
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
