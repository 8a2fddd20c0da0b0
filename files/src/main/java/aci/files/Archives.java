package aci.files;

import aci.model.json.UnreadableException;
import aci.model.text.Encodings;
import aci.model.text.Text;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;

/** Finds the data inside a gzip, KMZ or zip file. A workbook stays as it is. */
public final class Archives {
    private Archives() {}

    public static Source unpacked(Source file) throws IOException {
        byte[] head = file.head();
        if (head.length > 2 && head[0] == 0x1F && head[1] == (byte) 0x8B) {
            return new Source(() -> new GZIPInputStream(file.open()), null);
        }
        if (!Encodings.isZip(head)) {
            return file;
        }
        List<String> names;
        try (ZipFile zip = zip(file)) {
            names = Collections.list(zip.getEntries()).stream()
                    .map(ZipArchiveEntry::getName)
                    .filter(name -> !name.startsWith("__MACOSX/"))
                    .toList();
        }
        if (names.contains("xl/workbook.xml")) {
            return file;
        }
        List<String> data = names.contains("doc.kml")
                ? List.of("doc.kml")
                : names.stream()
                        .filter(name -> name.toLowerCase(Locale.ROOT).matches(".*\\.(kml|csv|tsv|geojson|json)"))
                        .toList();
        if (data.size() != 1) {
            throw new UnreadableException(
                    "the zip file must be an .xlsx workbook, or hold one CSV, GeoJSON or KML file;" + " it holds "
                            + Text.printable(Text.shorten(String.join(", ", names), 200)));
        }
        return new Source(() -> entry(file, data.get(0)), null);
    }

    /** For a file from the network, which may be small and still unpack to more than a service has memory for. */
    public static void requireAtMost(Source file, int maxBytes) throws IOException {
        if (Encodings.isZip(file.head())) {
            sizes(file, maxBytes);
        } else if (size(unpacked(file).open(), maxBytes) > maxBytes) {
            throw tooLarge(maxBytes);
        }
    }

    /** What a zip file's entries really unpack to, whatever it declares. Over a limit in all, it is refused. */
    public static Map<String, Long> sizes(Source file, int maxBytes) throws IOException {
        Map<String, Long> sizes = new HashMap<>();
        long left = maxBytes;
        try (ZipFile zip = zip(file)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                long bytes = size(zip.getInputStream(entry), left);
                sizes.merge(entry.getName(), bytes, Long::sum);
                left -= bytes;
                if (left < 0) {
                    throw tooLarge(maxBytes);
                }
            }
        }
        return sizes;
    }

    private static UnreadableException tooLarge(int maxBytes) {
        return new UnreadableException("the file unpacks to over " + (maxBytes >> 20)
                + " MiB; cut it down, or import a long list of sites with the command aci");
    }

    /** Counts one byte beyond the limit at most. */
    private static long size(InputStream content, long limit) throws IOException {
        try (InputStream in = BoundedInputStream.builder()
                .setInputStream(content)
                .setMaxCount(Math.max(0, limit + 1))
                .get()) {
            return in.transferTo(OutputStream.nullOutputStream());
        }
    }

    private static InputStream entry(Source file, String name) throws IOException {
        ZipFile zip = zip(file);
        return new FilterInputStream(zip.getInputStream(zip.getEntry(name))) {
            @Override
            public void close() throws IOException {
                zip.close();
            }
        };
    }

    private static ZipFile zip(Source file) throws IOException {
        try (InputStream in = file.open()) {
            return (file.path() == null
                            ? ZipFile.builder().setByteArray(in.readAllBytes())
                            : ZipFile.builder().setPath(file.path()))
                    .get();
        } catch (IOException e) {
            throw new UnreadableException("the zip file is damaged or cut off");
        }
    }
}
