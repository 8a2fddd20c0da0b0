package aci.cli.input;

import aci.cli.exit.Refusal;
import aci.files.Source;
import aci.model.json.UnreadableException;
import aci.model.text.Text;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.zip.ZipException;

/** A file named on the command line, where "-" is standard input. */
public final class InputFile {
    private static final String NO_NAME = "not a file name in this system's encoding";

    public interface Reading<T> {
        T of(Source file) throws IOException;
    }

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
            throw new UnreadableException(NO_NAME);
        }
    }

    /** For a file of any size. A pipe is kept in a temporary file, since it may be read more than once. */
    public static <T> T stream(String name, Reading<T> reading) {
        try {
            Path path = Path.of(name);
            if (Files.isDirectory(path)) {
                throw new UnreadableException("this is a folder, and a file is needed");
            }
            if (!name.equals("-") && Files.isRegularFile(path)) {
                return reading.of(Source.of(path));
            }
            Path kept = Files.createTempFile("aci-", ".tmp");
            try (InputStream in = name.equals("-") ? System.in : Files.newInputStream(path);
                    OutputStream out = Files.newOutputStream(kept)) {
                in.transferTo(out);
                return reading.of(Source.of(kept));
            } finally {
                Files.delete(kept);
            }
        } catch (EOFException | ZipException e) {
            throw new UnreadableException("the file is damaged or cut off");
        } catch (IOException e) {
            throw new UnreadableException(Refusal.reason(e));
        } catch (InvalidPathException e) {
            throw new UnreadableException(NO_NAME);
        }
    }

    /** The name without folder and extension, short enough to make an id of. */
    public static String stem(String name) {
        String stem = new File(name).getName().replaceFirst("(?<=.)\\.[^.]*$", "");
        return name.equals("-") || stem.isBlank() ? "stdin" : Text.shorten(stem, 150);
    }
}
