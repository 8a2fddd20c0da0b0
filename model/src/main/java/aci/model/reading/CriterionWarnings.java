package aci.model.reading;

import aci.model.text.Text;
import org.jspecify.annotations.Nullable;

/** Warns, for either kind of study, of a criterion so lax that it is probably a slip. */
final class CriterionWarnings {
    /** From here a share is more likely that of the handsets which are served. */
    private static final double MOST_USUAL_SHARE = 0.8;

    private CriterionWarnings() {}

    static void add(@Nullable Double maxProbability, @Nullable Double maxAciDbm, Remarks remarks) {
        if (maxProbability != null && maxProbability >= MOST_USUAL_SHARE) {
            remarks.warn(
                    "criterion.maxProbability",
                    "lets " + Text.number(100 * maxProbability)
                            + " % of handsets be interfered with; to protect that many, give "
                            + Text.number(1 - maxProbability));
        }
        if (maxAciDbm != null && maxAciDbm > 0) {
            remarks.warn(
                    "criterion.maxAciDbm",
                    "is " + Text.number(maxAciDbm) + " dBm, more than any handset receives; is a minus missing?");
        }
    }
}
