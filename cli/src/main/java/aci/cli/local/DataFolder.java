package aci.cli.local;

import aci.cli.exit.Refusal;
import aci.model.text.Text;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a local pipeline keeps its topics and state. One pipeline uses it at a time. */
public final class DataFolder implements AutoCloseable {
    private static final String FORMAT_VERSION = "1";

    private final Path root;
    private final boolean temporary;
    private final FileChannel lock;

    private DataFolder(Path root, boolean temporary) throws IOException {
        this.root = Files.createDirectories(root).toAbsolutePath();
        this.temporary = temporary;
        lock = FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            throw Refusal.failure("another aci is using " + root);
        }
        Path marker = root.resolve("format-version");
        String version = Files.exists(marker) ? Files.readString(marker).strip() : "";
        if (version.isEmpty()) {
            Files.writeString(marker, FORMAT_VERSION + "\n");
        } else if (!version.equals(FORMAT_VERSION)) {
            throw Refusal.failure(root + " has format version " + Text.quote(version)
                    + ", and this release reads version " + FORMAT_VERSION);
        }
        delete(scratch());
        Files.createDirectories(scratch());
    }

    /** Null gives a temporary folder, which closing deletes. */
    public static DataFolder open(@Nullable Path kept) {
        if (kept != null && kept.toAbsolutePath().toString().contains(",")) {
            throw Refusal.badInput("--data must have no comma in its path, which Kafka would read as a list");
        }
        try {
            return new DataFolder(kept == null ? Files.createTempDirectory("aci-") : kept, kept == null);
        } catch (IOException e) {
            throw Refusal.failure(
                    "cannot use the data folder " + (kept == null ? "" : kept) + ": " + Refusal.reason(e));
        }
    }

    boolean temporary() {
        return temporary;
    }

    Path kafka() {
        return root.resolve("kafka");
    }

    Path aggregator() {
        return root.resolve("aggregator");
    }

    /** For what is made anew at each start. */
    Path scratch() {
        return root.resolve("scratch");
    }

    @Override
    public void close() {
        // A broker that is still running may add a file while its folder is being deleted.
        for (int attempt = 0; temporary && attempt < 5 && Files.exists(root); attempt++) {
            delete(root);
        }
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void delete(Path path) {
        File[] children = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
        if (children != null) {
            Stream.of(children).forEach(child -> delete(child.toPath()));
        }
        path.toFile().delete();
    }
}
