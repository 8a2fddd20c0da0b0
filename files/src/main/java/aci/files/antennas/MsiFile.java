package aci.files.antennas;

import aci.model.json.UnreadableException;
import aci.model.text.Encodings;
import aci.model.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of an MSI Planet file: lines of a keyword and its value, and two cuts.
 *
 * @param header by keyword in upper case
 * @param cuts by HORIZONTAL and VERTICAL
 */
record MsiFile(Map<String, String> header, Map<String, Cut> cuts) {
    static final String HORIZONTAL = "HORIZONTAL";
    static final String VERTICAL = "VERTICAL";
    static final String NUMBER = "[+-]?(?:\\d{1,9}(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][+-]?\\d{1,3})?";

    private static final Pattern CUT_START =
            Pattern.compile("(?i)(HORIZONTAL|VERTICAL)(?:[\\h:;,=]+(\\d{1,6})(?:\\.0*)?)?");
    private static final Pattern POINT = Pattern.compile("(" + NUMBER + ")(?:,?\\h+|\\h*;\\h*)(" + NUMBER + ")");
    /** Without a blank, a comma can only stand between the two. */
    private static final Pattern COMMA_POINT = Pattern.compile("([+-]?[\\d.]+),([+-]?[\\d.]+)");

    private static final Pattern ENTRY = Pattern.compile("([A-Za-z][\\w-]*)[\\h:;,=]*(.*)");

    /** @param declared the number of points that its first line gives, or 0 */
    record Cut(int declared, List<double[]> points) {}

    static boolean looksLikeOne(byte[] bytes) {
        return Encodings.spreadsheet(bytes)
                .lines()
                .anyMatch(line -> CUT_START.matcher(tidy(line)).matches());
    }

    static MsiFile read(byte[] bytes) {
        if (!looksLikeOne(bytes)) {
            throw new UnreadableException("this is no MSI Planet file: it has no line HORIZONTAL 360");
        }
        MsiFile file = new MsiFile(new LinkedHashMap<>(), new LinkedHashMap<>());
        List<String> lines =
                Encodings.spreadsheet(bytes).lines().map(MsiFile::tidy).toList();
        Cut cut = null;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            String where = "line " + (i + 1) + ": ";
            Matcher start = CUT_START.matcher(line);
            Matcher entry = ENTRY.matcher(line);
            boolean inCut = cut != null && cut.points.size() < cut.declared;
            if (line.isEmpty() || line.matches("(#|//|;|!).*")) {
                continue;
            }
            if (start.matches()) {
                cut = new Cut(start.group(2) == null ? 0 : Integer.parseInt(start.group(2)), new ArrayList<>());
                if (file.cuts.put(start.group(1).toUpperCase(Locale.ROOT), cut) != null) {
                    throw new UnreadableException(
                            where + "a second " + start.group(1) + " cut starts; a file holds one antenna");
                }
            } else if (entry.matches() && !inCut) {
                file.put(entry.group(1).toUpperCase(Locale.ROOT), entry.group(2).strip(), where);
            } else if (cut != null) {
                cut.points.add(point(line, where));
            }
        }
        return file;
    }

    static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    private void put(String keyword, String value, String where) {
        String earlier = header.putIfAbsent(keyword, value);
        if (earlier != null && !earlier.equals(value) && keyword.equals("GAIN")) {
            throw new UnreadableException(where + "GAIN is given twice");
        }
    }

    private static double[] point(String line, String where) {
        Matcher point = POINT.matcher(line);
        Matcher withComma = COMMA_POINT.matcher(line);
        Matcher found = point.matches() ? point : withComma;
        if (!found.matches()
                || !found.group(1).matches(NUMBER)
                || !found.group(2).matches(NUMBER)) {
            throw new UnreadableException(where + "must be an angle and an attenuation in dB, got " + Text.quote(line));
        }
        return new double[] {number(found.group(1)), number(found.group(2))};
    }

    /** A file that went through a spreadsheet has quotes, and delimiters at the ends of its lines. */
    private static String tidy(String line) {
        return Text.shorten(line, 500)
                .replace('\u2212', '-')
                .replace("\"", "")
                .replaceAll("^[\\h\\uFEFF]+|[\\h;,\\x1A]+$", "");
    }
}
