package aci.model.sheet;

import aci.model.json.UnreadableException;
import aci.model.text.Text;
import aci.model.text.Typing;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one sheet. Whether a comma is a decimal mark is settled by the cells that can be read only one
 * way; where none does, "1,000" is refused and not guessed at.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public final class CellNumbers {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?");

    private final char delimiter;
    private final Set<Character> marksSeen = new HashSet<>();

    /** @param cells the sheet's cells that should each hold one number */
    public CellNumbers(char delimiter, Stream<String> cells) {
        this.delimiter = delimiter;
        cells.map(Typing::tidyNumber)
                .filter(cell -> NUMBER.matcher(cell).matches() && !Typing.readsTwoWays(cell))
                .forEach(cell -> {
                    for (char mark : new char[] {'.', ','}) {
                        if (cell.indexOf(mark) >= 0) {
                            marksSeen.add(mark);
                        }
                    }
                });
    }

    public static boolean looksNumeric(String cell) {
        String text = Typing.tidyNumber(cell);
        return NUMBER.matcher(text).matches() || GROUPED.matcher(text).matches();
    }

    /** Whether its one comma or point may be a decimal mark or a thousands separator. */
    public static boolean readsTwoWays(String cell) {
        return Typing.readsTwoWays(cell);
    }

    /** Writes a number that a file holds as one, so that its decimal point cannot be taken for a thousands separator. */
    public static String unmistakable(double value) {
        String text = Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "" + value;
        return Typing.readsTwoWays(text) ? text + "0" : text;
    }

    /** Whether the sheet's other cells, or failing that its delimiter, show a character to be its decimal mark. */
    public boolean isDecimalMark(char mark) {
        return marksSeen.isEmpty() ? mark == (delimiter == ';' ? ',' : '.') : marksSeen.equals(Set.of(mark));
    }

    /**
     * The cell's number, or null if it holds none.
     *
     * @throws UnreadableException if it can be read two ways
     */
    public @Nullable BigDecimal read(String cell) {
        String text = Typing.tidyNumber(cell);
        Matcher grouped = GROUPED.matcher(text);
        BigDecimal value;
        if (Typing.readsTwoWays(text)) {
            char mark = text.charAt(text.length() - 4);
            String whole = text.replace(String.valueOf(mark), "");
            boolean decimal = isDecimalMark(mark);
            if (!decimal && (marksSeen.size() != 1)) {
                throw new UnreadableException(Text.quote(cell) + " is ambiguous: write " + whole
                        + " without a thousands separator, or " + text + "0 for a decimal");
            }
            value = new BigDecimal(decimal ? text.replace(',', '.') : whole);
        } else if (NUMBER.matcher(text).matches()) {
            value = new BigDecimal(text.replace(',', '.'));
        } else if (grouped.matches()) {
            value = new BigDecimal(text.replace(grouped.group(1), "").replace(',', '.'));
        } else {
            return null;
        }
        return cell.endsWith("%") ? value.movePointLeft(2) : value;
    }
}
