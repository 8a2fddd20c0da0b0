package aci.cli.input;

import aci.cli.exit.Refusal;
import aci.files.antennas.AntennaImport;
import aci.model.json.UnreadableException;
import aci.model.text.Text;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Antennas from files, and from folders of them. */
public final class AntennaFiles {
    public record Found(String file, AntennaImport antenna) {
        /** Site lists name an antenna by its NAME or by its file. */
        boolean answersTo(String name) {
            return Stream.of(antenna.name(), new File(file).getName(), InputFile.stem(file))
                    .anyMatch(name.strip()::equalsIgnoreCase);
        }
    }

    private AntennaFiles() {}

    /** @param notes told of the files in a folder that are no antennas */
    public static List<Found> read(List<String> names, @Nullable Double gainDbi, Consumer<String> notes) {
        List<Found> found = new ArrayList<>();
        for (String name : names) {
            boolean folder = new File(name).isDirectory();
            int before = found.size();
            for (String file : folder ? filesIn(name) : List.of(name)) {
                try {
                    boolean tooLarge = folder && new File(file).length() > AntennaImport.MAX_BYTES;
                    byte[] bytes = tooLarge ? new byte[0] : InputFile.read(file, AntennaImport.MAX_BYTES);
                    if (folder && !AntennaImport.looksLikeOne(bytes)) {
                        notes.accept(file + " is no MSI Planet file, and is left out.");
                    } else {
                        found.add(new Found(file, AntennaImport.of(bytes, InputFile.stem(file), gainDbi)));
                    }
                } catch (UnreadableException e) {
                    throw new UnreadableException(file + ": " + e.reason());
                }
            }
            if (found.size() == before) {
                throw new UnreadableException(name + ": the folder has no MSI Planet file");
            }
        }
        return found;
    }

    /** Makers give one NAME to the files of all tilts and bands, which then go by the names of their files. */
    public static Map<String, AntennaImport> byName(List<Found> all) {
        Map<String, AntennaImport> antennas = new LinkedHashMap<>();
        for (Found found : all) {
            boolean alone = all.stream()
                            .filter(other -> other.antenna.name().equals(found.antenna.name()))
                            .count()
                    == 1;
            String name = alone ? found.antenna.name() : Text.shorten(InputFile.stem(found.file), 100);
            if (antennas.put(name, found.antenna) != null) {
                throw new UnreadableException(
                        found.file + ": another file's antenna is called " + Text.quote(name) + " too; rename one");
            }
        }
        return antennas;
    }

    private static List<String> filesIn(String folder) {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            return files.filter(file -> Files.isRegularFile(file)
                            && !file.toFile().getName().startsWith("."))
                    .map(Path::toString)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UnreadableException(folder + ": " + Refusal.reason(e));
        }
    }
}
