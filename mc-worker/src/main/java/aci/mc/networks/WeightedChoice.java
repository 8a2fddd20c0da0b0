package aci.mc.networks;

import java.util.Arrays;

/** Turns a uniform value into one of several outcomes, each as likely as its weight. */
final class WeightedChoice {
    /** With this many buckets for each outcome, few draws have to search. */
    private static final int BUCKETS_PER_OUTCOME = 32;

    private final double[] upTo;
    private final int[] firstOutcome;

    WeightedChoice(double[] weights) {
        upTo = weights.clone();
        for (int i = 1; i < upTo.length; i++) {
            upTo[i] += upTo[i - 1];
        }
        double total = upTo[upTo.length - 1];
        Arrays.setAll(upTo, i -> upTo[i] / total);
        firstOutcome = new int[BUCKETS_PER_OUTCOME * upTo.length + 1];
        for (int bucket = 0, outcome = 0; bucket < firstOutcome.length; bucket++) {
            while (upTo[outcome] * (firstOutcome.length - 1) < bucket) {
                outcome++;
            }
            firstOutcome[bucket] = outcome;
        }
    }

    /** @param uniform on (0, 1] */
    int outcome(double uniform) {
        int outcome = firstOutcome[(int) (uniform * (firstOutcome.length - 1))];
        while (upTo[outcome] < uniform) {
            outcome++;
        }
        return outcome;
    }
}
