package aci.files.sites;

import static java.util.Objects.requireNonNull;

import aci.files.Notes;
import aci.files.geo.Feature;
import aci.files.geo.Positions;
import aci.files.geo.Swaps;
import aci.model.fields.ScenarioFields;
import aci.model.text.Text;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Remarks on the cells that a list has given, where they look other than meant. */
final class SiteWarnings {
    static final int MOST_CELLS = requireNonNull(
                    ScenarioFields.TWO_NETWORKS.at("networks.victim.cells").most())
            .intValue();
    static final String FEWER = "keep a district with --near LAT,LON --within-m M, or an operator or band with --where";

    /** A row so far from the middle of the list, which a swap brings ten times nearer, is suspect. */
    private static final double FAR_M = 100_000;
    /** Most masts are lower; a list whose middle is above may be in feet, or above sea level. */
    private static final double HIGH_M = 70;

    private SiteWarnings() {}

    static void note(List<Site> cells, Columns columns, boolean local, Notes notes) {
        if (!local) {
            positions(cells, notes);
        }
        antennas(cells, columns, notes);
        if (cells.size() > MOST_CELLS) {
            notes.add(cells.size() + " cells are more than the " + MOST_CELLS + " that a network may have; " + FEWER
                    + ".");
        }
        Column height = columns.get(Role.HEIGHT);
        if (height != null
                && cells.stream()
                                        .filter(cell -> cell.heightM() != null && cell.heightM() > HIGH_M)
                                        .count()
                                * 2
                        > cells.size()) {
            notes.add("Most of " + Text.quote(height.title()) + " are over " + Text.number(HIGH_M)
                    + " m. Heights are above ground; for feet, give --column heightFt=TITLE.");
        }
        if (height != null && height.rank() == Role.HEIGHT.rank(Words.of("structure height"))) {
            notes.add("Warning: " + Text.quote(height.title())
                    + " is the height of the structure, and stands in for the antennas', which may be lower.");
        }
    }

    /** Of the antennas that the import does not know. */
    private static void antennas(List<Site> cells, Columns columns, Notes notes) {
        List<String> names = cells.stream()
                .filter(cell -> cell.known() == null)
                .map(Site::antenna)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (!names.isEmpty()) {
            notes.add("The scenario needs these under antennas: "
                    + names.stream().limit(10).map(Text::quote).collect(Collectors.joining(", "))
                    + (names.size() > 10 ? ", ..." : "") + ". --column antenna=none leaves them out.");
        }
        Column unsplit = columns.get(columns.has(Role.TILT) ? Role.TILT : Role.TOTAL_TILT);
        if (unsplit != null) {
            notes.add(Text.quote(unsplit.title())
                    + " does not say how much of the tilt is mechanical, so all of it goes to"
                    + " tiltDeg, as electrical. If it is mechanical, give --column mechanicalTilt=TITLE.");
        }
        if ((columns.has(Role.ELECTRICAL_TILT) || columns.has(Role.TOTAL_TILT))
                && cells.stream().anyMatch(cell -> cell.known() == null)) {
            notes.add(
                    "tiltDeg includes the electrical tilt. If the antennas' patterns have it already, name this file"
                            + " and theirs in the scenario, where it is taken off for each cell; or give --column electricalTilt=none.");
        }
    }

    private static void positions(List<Site> cells, Notes notes) {
        Feature.Xy middle = new Feature.Xy(
                median(cells, cell -> cell.position().x()),
                median(cells, cell -> cell.position().y()));
        if (Swaps.unlikely(middle)) {
            notes.add("The cells lie around latitude " + Text.fixed(middle.y(), 2) + " and longitude "
                    + Text.fixed(middle.x(), 2)
                    + ", at sea or near a pole, so latitude and longitude look swapped. If they are, give --column"
                    + " latitude=TITLE and --column longitude=TITLE.");
        }
        String lastPlace = "";
        for (Site cell : cells) {
            Feature.Xy at = cell.position();
            double distanceM = Positions.distanceM(middle, at, false);
            if (distanceM > FAR_M
                    && !cell.place().equals(lastPlace)
                    && Math.abs(at.x()) <= 90
                    && 10 * Positions.distanceM(middle, new Feature.Xy(at.y(), at.x()), false) < distanceM) {
                notes.add(cell.place(), "lies far from the others, and its latitude and longitude look swapped");
            }
            lastPlace = cell.place();
        }
    }

    private static double median(List<Site> cells, ToDoubleFunction<Site> value) {
        return cells.stream().mapToDouble(value).sorted().toArray()[cells.size() / 2];
    }
}
