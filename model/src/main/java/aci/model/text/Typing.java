package aci.model.text;

import java.util.regex.Pattern;

/** The ways in which people type a value. A client has no need of this class, which may change with any release. */
public final class Typing {
    private static final int MAX_LENGTH = 40;
    private static final Pattern PADDING = Pattern.compile(
            "^[\\h\\v\\u200B\\uFEFF\\x1A]++|(?<![\\h\\v\\u200B\\uFEFF\\x1A])[\\h\\v\\u200B\\uFEFF\\x1A]++$");
    private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern BLANK = Pattern.compile("\\h");

    private Typing() {}

    /** Without the blanks around it, of whatever kind. */
    public static String trimmed(String cell) {
        boolean plain = cell.isEmpty() || (isPlain(cell.charAt(0)) && isPlain(cell.charAt(cell.length() - 1)));
        return plain ? cell : PADDING.matcher(cell).replaceAll("");
    }

    /** Whether a number's one comma or point may be a decimal mark or a thousands separator. */
    public static boolean readsTwoWays(String cell) {
        return EITHER_WAY.matcher(tidyNumber(cell)).matches();
    }

    /** With plain signs and blanks, and no percent sign; empty if it is too long for a number. */
    public static String tidyNumber(String cell) {
        if (cell.length() > MAX_LENGTH) {
            return "";
        }
        String text = cell.replace('\u2212', '-').replace('\u2013', '-').replace('\u2019', '\'');
        text = BLANK.matcher(text).replaceAll(" ");
        return (text.endsWith("%") ? text.substring(0, text.length() - 1) : text).strip();
    }

    private static boolean isPlain(char character) {
        return character > ' ' && character < 0x7F;
    }
}
