package aci.files.geo;

import aci.model.json.UnreadableException;
import aci.model.text.Text;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a latitude or a longitude: decimal, or with minutes and seconds, and with a sign or a hemisphere. */
public final class Degrees {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d{1,9}(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final String PART = "(\\d{1,3}(?:\\.\\d+)?)";
    /** Once the marks are spaces. The hemisphere may lead, stand for the degree sign, or follow. */
    private static final Pattern PARTS = Pattern.compile(
            "([NSEW])? ?([+-])? ?" + PART + "(?:(?: ?([NSEW]) ?| )" + PART + "(?: " + PART + ")?)? ?([NSEW])?");
    /** As aviation and several regulators write them: 521225N, 0000715W, 52N1225. */
    private static final Pattern PACKED =
            Pattern.compile("([NSEW]?)(\\d{2,3})([NSEW]?)(\\d\\d)(\\d\\d(?:\\.\\d+)?)([NSEW]?)");

    private static final int MAX_LENGTH = 60;

    private Degrees() {}

    /** The range is not checked, so that the caller can tell a swap from other faults. */
    public static double read(String cell, boolean latitude) {
        String text = cell.strip().replace('\u2212', '-').replace('\u2013', '-').replace(',', '.');
        if (DECIMAL.matcher(text).matches()) {
            return Double.parseDouble(text);
        }
        Matcher parts = PARTS.matcher(text.length() > MAX_LENGTH ? "" : spaced(text));
        if (!parts.matches()) {
            throw fault(cell, "must be degrees, such as 52.2071 or 52°12'25.7\"N");
        }
        String sides = orEmpty(parts.group(1)) + orEmpty(parts.group(4)) + orEmpty(parts.group(7));
        boolean minus = "-".equals(parts.group(2));
        if (sides.length() > 1 || (minus && !sides.isEmpty())) {
            throw fault(cell, "must have one sign or one hemisphere");
        }
        if (!(latitude ? "NS" : "EW").contains(sides)) {
            throw fault(cell, "has the other axis's hemisphere, so latitude and longitude look swapped");
        }
        double minutes = parts.group(5) == null ? 0 : Double.parseDouble(parts.group(5));
        double seconds = parts.group(6) == null ? 0 : Double.parseDouble(parts.group(6));
        boolean fractionEarly = (parts.group(5) != null && Double.parseDouble(parts.group(3)) % 1 != 0)
                || (parts.group(6) != null && minutes % 1 != 0);
        // Seconds that were rounded may read 60.
        if (minutes >= 60 || seconds > 60 || fractionEarly) {
            throw fault(cell, "must have minutes and seconds under 60, and a fraction in its last part only");
        }
        double degrees = Math.rint((Double.parseDouble(parts.group(3)) + minutes / 60 + seconds / 3600) * 1e8) / 1e8;
        return minus || sides.equals("S") || sides.equals("W") ? -degrees : degrees;
    }

    private static String spaced(String text) {
        // After an m for minutes, an s is for seconds and not for south.
        String marked = text.toUpperCase(Locale.ROOT)
                .replaceFirst("(\\d\\h*M\\h*[\\d.]+\\h*)S", "$1 ")
                .replaceAll("DEG|[DM°º˚'\"′″’”‘“´`:\\h]|(?<=\\d)-(?=[\\dNSEW])", " ")
                .replaceAll(" +", " ")
                .strip();
        Matcher packed = PACKED.matcher(marked.replace(" ", ""));
        boolean isPacked = marked.matches(".*(?<![.\\d])\\d{4}.*") && marked.matches(".*[NSEW].*") && packed.matches();
        return isPacked ? packed.replaceFirst("$2 $4 $5 $1$3$6") : marked;
    }

    private static String orEmpty(@Nullable String group) {
        return group == null ? "" : group;
    }

    private static UnreadableException fault(String cell, String rule) {
        return new UnreadableException(rule + ", got " + Text.quote(cell));
    }
}
