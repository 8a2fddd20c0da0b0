package aci.pdf.networks;

import aci.model.distribution.NetworkAnalysis;
import aci.model.message.Job;
import aci.pdf.networks.downlink.TileAnalysis;
import aci.pdf.numerics.Recent;

/**
 * Answers the jobs that release 1.1 left in a queue. Its tiles were patches of the area, which this engine cannot cut,
 * so each is answered with the whole area.
 */
final class EarlierTiles {
    /** A run may have a thousand such jobs, and those of several runs come by turns. */
    private static final Recent<Job.Tile, NetworkAnalysis> LATEST = new Recent<>(16);

    private EarlierTiles() {}

    static NetworkAnalysis wholeArea(Job.Tile job) {
        Job.Tile whole = new Job.Tile(job.runId(), job.id(), job.environment(), job.ladder(), 0, 1, job.rough());
        return LATEST.get(whole, () -> TileAnalysis.of(whole));
    }
}
