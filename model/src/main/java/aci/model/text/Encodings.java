package aci.model.text;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/**
 * Turns the bytes of a record or file into text, by what they mark or show of their encoding.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public final class Encodings {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private Encodings() {}

    /** Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
    public static String unicode(byte[] bytes) throws CharacterCodingException {
        String text = detect(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        return text.substring(start);
    }

    /** As {@link #unicode}, falling back on the code page in which Western spreadsheets save. */
    public static String spreadsheet(byte[] bytes) {
        try {
            return unicode(bytes);
        } catch (CharacterCodingException notUnicode) {
            String lenient = new String(bytes, UTF_8);
            return mostlyUtf8(
                            lenient.chars().filter(c -> c > 127).count(),
                            lenient.chars().filter(c -> c == '\uFFFD').count())
                    ? lenient.replace("\uFEFF", "")
                    : new String(bytes, WINDOWS_1252);
        }
    }

    /** The encoding that {@link #spreadsheet} would take, for a file that may be larger than the memory. */
    public static Charset ofSpreadsheet(InputStream bytes) throws IOException {
        byte[] head = bytes.readNBytes(4);
        if (!detect(head).equals(UTF_8)) {
            return detect(head);
        }
        Reader lenient = new InputStreamReader(new SequenceInputStream(new ByteArrayInputStream(head), bytes), UTF_8);
        char[] chunk = new char[1 << 14];
        long beyondAscii = 0;
        long stray = 0;
        for (int read = lenient.read(chunk); read >= 0; read = lenient.read(chunk)) {
            for (int i = 0; i < read; i++) {
                beyondAscii += chunk[i] > 127 ? 1 : 0;
                stray += chunk[i] == '\uFFFD' ? 1 : 0;
            }
        }
        return stray == 0 || mostlyUtf8(beyondAscii, stray) ? UTF_8 : WINDOWS_1252;
    }

    /** Whether the bytes start as a zip file does, and so are not text in any encoding. */
    public static boolean isZip(byte[] bytes) {
        return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
    }

    /** Text in a code page seldom happens to be valid UTF-8, so text that mostly is has just a stray byte. */
    private static boolean mostlyUtf8(long beyondAscii, long stray) {
        return 2 * stray < beyondAscii;
    }

    private static Charset detect(byte[] bytes) {
        if (bytes.length < 4) {
            return bytes.length == 2 && bytes[0] < 0 ? UTF_16 : UTF_8;
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        // Without a mark, the zero bytes of a leading ASCII character give the encoding away (RFC 4627, section 3).
        if (head == 0x0000FEFF || (head & 0xFFFFFF00) == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (head == 0xFFFE0000 || (head & 0x00FFFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
            return UTF_16BE;
        }
        return head >>> 16 == 0xFFFE || bytes[1] == 0 ? UTF_16LE : UTF_8;
    }
}
