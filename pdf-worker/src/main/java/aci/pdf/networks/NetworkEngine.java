package aci.pdf.networks;

import aci.model.distribution.NetworkAnalysis;
import aci.model.message.Job;
import aci.model.message.MapPart;
import aci.model.message.Partial;
import aci.model.reading.ScenarioKinds;
import aci.pdf.networks.downlink.MapAnalysis;
import aci.pdf.networks.downlink.TileAnalysis;
import aci.pdf.networks.rows.Row;
import aci.pdf.networks.rows.WarmUp;
import aci.pdf.studies.Analysis;
import aci.study.JobTable;
import java.util.function.Consumer;

/** Answers the tiles of two networks. */
public final class NetworkEngine implements Analysis {
    @Override
    public String study() {
        return ScenarioKinds.TWO_NETWORKS;
    }

    @Override
    public void offer(JobTable jobs) {
        jobs.put(Job.Tile.class, NetworkEngine::run);
        jobs.put(Job.MapTile.class, NetworkEngine::run);
    }

    @Override
    public void describe(Consumer<String> info, Consumer<String> warning) {
        if (Row.onVectors()) {
            info.accept("Two-network analysis path: vector");
        } else {
            warning.accept(
                    "Two-network analysis path: scalar. Start Java with --add-modules=jdk.incubator.vector for the faster one.");
        }
    }

    @Override
    public void warmUp() {
        WarmUp.run();
    }

    public static Partial.Tile run(Job.Tile job) {
        long startNs = System.nanoTime();
        boolean earlier = job.edition() == null;
        NetworkAnalysis analysis = earlier ? EarlierTiles.wholeArea(job) : TileAnalysis.of(job);
        return new Partial.Tile(
                job.runId(),
                job.index(),
                analysis,
                (System.nanoTime() - startNs) / 1e6,
                job.edition(),
                earlier ? true : null);
    }

    public static Partial.MapTile run(Job.MapTile job) {
        long startNs = System.nanoTime();
        MapPart part = MapAnalysis.of(job);
        return new Partial.MapTile(job.runId(), job.index(), part, (System.nanoTime() - startNs) / 1e6, job.edition());
    }
}
