package aci.aggregator.studies;

import aci.model.message.Partial;
import aci.model.message.WorkPlan;
import aci.model.result.Result;
import aci.study.Registry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the parts of one kind of study become a result. */
public interface Assembly extends Registry.Entry {
    /** Null unless the part is an engine's, and of this kind of study. */
    @Nullable
    Piece piece(WorkPlan plan, Partial part);

    /** For two parts of one engine. The order in which parts are added must change no digit. */
    Partial add(Partial sum, Partial part);

    /**
     * @param analytic the sum of that engine's parts, without those that were {@link #keptApart}
     * @param simulated likewise
     */
    Result assemble(Partial.Announcement run, Partial analytic, List<Partial> apart, Partial simulated, long totalMs);

    /** Whether a part is stored as it is. Adding those that do not overlap would only rewrite them all each time. */
    default boolean keptApart(Partial part) {
        return false;
    }

    /** Whether a part answers a job that another release cut from the same scenario. */
    default boolean ofAnotherEdition(WorkPlan plan, Partial part) {
        return false;
    }

    /** For a scenario that two releases have cut: whether the shards of the one will do for the other. */
    default boolean sameShards(Partial.Announcement first, Partial.Announcement again) {
        return false;
    }
}
