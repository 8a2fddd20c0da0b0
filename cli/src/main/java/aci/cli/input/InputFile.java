package aci.cli.input;

import aci.cli.exit.Refusal;
import aci.model.json.UnreadableException;
import aci.model.text.Text;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** A file named on the command line, where "-" is standard input. */
public final class InputFile {
    private InputFile() {}

    public static byte[] read(String name, int maxBytes) {
        try (InputStream in = name.equals("-") ? System.in : Files.newInputStream(Path.of(name))) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw new UnreadableException("the file is over " + (maxBytes >> 20) + " MiB");
            }
            return bytes;
        } catch (IOException e) {
            throw new UnreadableException(Refusal.reason(e));
        } catch (InvalidPathException e) {
            throw new UnreadableException("not a file name in this system's encoding");
        }
    }

    /** The name without folder and extension, short enough to make an id of. */
    public static String stem(String name) {
        String stem = new File(name).getName().replaceFirst("(?<=.)\\.[^.]*$", "");
        return name.equals("-") || stem.isBlank() ? "stdin" : Text.shorten(stem, 150);
    }
}
