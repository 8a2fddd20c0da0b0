package aci.files.scenarios;

import aci.model.fields.FieldSpec;
import aci.model.json.UnreadableException;
import aci.model.reading.ScenarioKind;
import aci.model.reading.ScenarioKinds;
import aci.model.sheet.CellNumbers;
import aci.model.sheet.Sheet;
import aci.model.text.Text;
import aci.model.text.Units;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The columns of a sheet of scenarios. One that holds remarks is skipped, while a misspelt field is an error. */
final class SheetHeader {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\h*(?:\\(|\\h\\[)([^\\d()\\[\\]]{1,12})[)\\]]");
    private static final Pattern REMARKS = Pattern.compile(
            "(?iu)(\\p{L}+ )?(remarks?|notes?|comments?|description|bemerkung(en)?|kommentar|remarques?|owner|author|date|status|row|no|nr)\\.?( \\d+)?");
    private static final Set<String> NAMES = ScenarioKinds.all().stream()
            .map(ScenarioKind::fields)
            .flatMap(SheetHeader::names)
            .filter(name -> !name.equals("name"))
            .collect(Collectors.toCollection(TreeSet::new));

    /** @param unit empty if the title has none */
    record Column(FieldPath path, String unit) {}

    final Sheet.Row row;
    final Map<Integer, Column> columns = new TreeMap<>();
    final Set<Integer> skipped = new HashSet<>();

    /** @param sample the first rows under it */
    SheetHeader(Sheet.Row row, List<Sheet.Row> sample, Consumer<String> notes) {
        this.row = row;
        List<String> faults = new ArrayList<>();
        for (int index = 0; index < row.cells().size() && faults.size() < 20; index++) {
            String title = row.cell(index);
            int at = index;
            if (title.startsWith("#")) {
                skipped.add(index);
            } else if (!title.isEmpty()
                    && !namesField(title)
                    && holdsRemarks(title, sample.stream().map(each -> each.cell(at)))) {
                skipped.add(index);
                notes.accept("column " + Sheet.columnName(index) + ", " + Text.quote(title)
                        + ", is no field of a scenario, and is skipped as remarks");
            } else if (!title.isEmpty()) {
                try {
                    columns.put(index, column(title));
                } catch (UnreadableException e) {
                    faults.add("row " + row.number() + ", column " + Sheet.columnName(index) + ": " + e.reason());
                }
            }
        }
        if (!faults.isEmpty()) {
            throw new UnreadableException(
                    String.join("; ", faults) + " (start a title with # to have its column skipped)");
        }
    }

    static long fieldsNamed(Sheet.Row row) {
        return row.cells().stream()
                .limit(5000)
                .filter(cell -> !cell.isEmpty()
                        && Character.isLetter(cell.charAt(0))
                        && (cell.contains(".") || cell.length() < 22)
                        && namesField(cell))
                .count();
    }

    private static boolean namesField(String title) {
        return title.length() < 120 && FieldPath.exists(WITH_UNIT.matcher(title).replaceFirst("$1"));
    }

    private Column column(String title) {
        Matcher withUnit = WITH_UNIT.matcher(title);
        boolean hasUnit = title.length() < 120 && withUnit.matches();
        FieldPath path = FieldPath.parse(hasUnit ? withUnit.group(1) : title);
        if (columns.values().stream().anyMatch(other -> overlap(other.path.steps(), path.steps()))) {
            throw new UnreadableException(Text.quote(title) + " is set by an earlier column too");
        }
        return new Column(
                path,
                hasUnit && !withUnit.group(2).equals("-") ? withUnit.group(2).strip() : "");
    }

    /** A column of numbers, or one whose title is near a field's, was probably meant as a setting. */
    private static boolean holdsRemarks(String title, Stream<String> cells) {
        if (REMARKS.matcher(title).matches()) {
            return true;
        }
        String letters = Text.shorten(title, 60).replaceAll("[^\\p{L}]", "").toLowerCase(Locale.ROOT);
        boolean nearField = title.matches("(?s)\\w+[.\\[]\\w.*")
                || NAMES.stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .anyMatch(name -> (name.length() > 4 && letters.contains(name))
                                || (letters.length() > 4 && name.startsWith(letters))
                                || new LevenshteinDistance(name.length() / 4).apply(name, letters) >= 0);
        List<String> filled = cells.filter(cell -> !cell.isEmpty()).toList();
        return !nearField
                && 2
                                * filled.stream()
                                        .filter(cell -> CellNumbers.looksNumeric(
                                                Units.split(cell).number()))
                                        .count()
                        <= filled.size();
    }

    private static Stream<String> names(FieldSpec spec) {
        return Stream.concat(
                spec.fields().entrySet().stream()
                        .flatMap(field -> Stream.concat(Stream.of(field.getKey()), names(field.getValue()))),
                spec.type() == FieldSpec.Type.ARRAY ? names(spec.entry(0)) : Stream.empty());
    }

    private static boolean overlap(List<Object> a, List<Object> b) {
        int shared = Math.min(a.size(), b.size());
        return a.subList(0, shared).equals(b.subList(0, shared));
    }
}
