package aci.files.sites;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * A column in a role.
 *
 * @param rank 0 for the likeliest kind of title, and -1 for one that the user chose
 */
record Column(int index, String title, Role role, @Nullable Unit unit, int rank) {
    private static final int MAX_TITLE_LENGTH = 60;

    /** Null for a title that means nothing. */
    static @Nullable Column recognised(int index, String title) {
        String plain = plain(title);
        for (Role role : Role.values()) {
            for (int rank = 0; rank < role.titles.size() && plain.length() < MAX_TITLE_LENGTH; rank++) {
                Matcher match = role.titles.get(rank).matcher(plain);
                if (match.matches()) {
                    String unit = match.group("unit");
                    return new Column(index, title, role, unit == null ? null : Unit.named(unit, role.units), rank);
                }
            }
        }
        return null;
    }

    /** The unit that any title ends in, as a word or, if it cannot be part of one, glued on. */
    static @Nullable Unit unitIn(String title, List<Unit> among) {
        String[] words = title.replaceAll("(?<=[a-z])(?=(M|Ft|W)$)", " ").split("[^\\p{L}°]+", 0);
        Unit last = words.length > 1 ? Unit.named(words[words.length - 1], among) : null;
        return last != null ? last : Unit.named(plain(title).replaceFirst(".*?(dbm|dbw|feet|watts?|$)$", "$1"), among);
    }

    static String plain(String title) {
        return Normalizer.normalize(title, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]|(?<![a-z])o(?![a-z])", "");
    }

    boolean chosen() {
        return rank < 0;
    }

    Column as(Role other) {
        return new Column(index, title, other, unit, rank);
    }
}
