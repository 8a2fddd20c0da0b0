package aci.aggregator.singlecell;

import static java.util.Objects.requireNonNull;

import aci.model.distribution.SampleTally;
import aci.model.message.Partial;

/** Adds shards up. */
public final class Shards {
    private Shards() {}

    /** The sum is the same, digit for digit, in whatever order shards are added. */
    public static Partial.Shard add(Partial.Shard a, Partial.Shard b) {
        SampleTally icr = a.icr() == null ? null : a.icr().plus(requireNonNull(b.icr()));
        return new Partial.Shard(a.runId(), 0, a.aci().plus(b.aci()), icr, a.engineMs() + b.engineMs());
    }
}
