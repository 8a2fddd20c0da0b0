package aci.aggregator.planning;

import aci.model.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A criterion as the least ACIR that meets it.
 *
 * @param goal the wanted state in words, such as "a throughput loss of at most 5 %"
 * @param thresholdDbm the criterion as a level of ACI, where it is one
 * @param obstacle why no ACIR meets it, if none does
 */
public record Requirement(
        String goal,
        double acirDb,
        @Nullable Double thresholdDbm,
        @Nullable String obstacle) {
    public Requirement(String goal, double acirDb, @Nullable Double thresholdDbm) {
        this(goal, acirDb, thresholdDbm, null);
    }

    public static Requirement unreachable(String goal, String obstacle) {
        return new Requirement(goal, Double.POSITIVE_INFINITY, null, obstacle);
    }

    /** The goal that a state fails only so often. */
    public static String goal(String state, double maxProbability) {
        return state + " with probability " + Text.number(100 * (1 - maxProbability)) + " %";
    }
}
