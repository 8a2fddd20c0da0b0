package aci.model.reading;

import java.util.Collection;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * Finds the name that a misspelt one may stand for.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public final class Suggestion {
    private Suggestion() {}

    /** The end of an error message; empty if no name is near. */
    public static String of(String given, Collection<String> known) {
        String wanted = given.strip().toLowerCase(Locale.ROOT);
        LevenshteinDistance distance = new LevenshteinDistance(Math.min(3, wanted.length() / 2));
        String best = null;
        int bestEdits = Integer.MAX_VALUE;
        for (String name : known) {
            String candidate = name.toLowerCase(Locale.ROOT);
            int edits = distance.apply(wanted, candidate);
            if (edits < 0 && wanted.length() >= 4 && (candidate.contains(wanted) || wanted.startsWith(candidate))) {
                edits = 4;
            }
            if (edits >= 0 && edits < bestEdits) {
                best = name;
                bestEdits = edits;
            }
        }
        return best == null ? "" : "; did you mean " + best + "?";
    }
}
