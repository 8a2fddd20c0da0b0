package aci.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import aci.files.Notes;
import aci.files.antennas.AntennaImport;
import aci.files.geo.AreaImport;
import aci.files.masks.MaskImport;
import aci.files.masks.MaskOptions;
import aci.files.scenarios.Pieces;
import aci.files.sites.KnownAntenna;
import aci.files.sites.SiteImport;
import aci.files.sites.SiteOptions;
import aci.model.json.Json;
import aci.model.json.UnreadableException;
import aci.model.masks.FoundMask;
import aci.model.masks.MaskFile;
import aci.model.masks.MaskUnits;
import aci.model.reading.LooseJson;
import aci.model.reading.RecordParser;
import aci.model.sheet.CellNumbers;
import aci.model.text.Encodings;
import aci.model.text.Text;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Replaces each {@code {"file": ...}} in a scenario with what the file holds, since the services never open a path. */
final class NamedFiles {
    private final ObjectNode scenario;
    private final @Nullable File folder;
    private final Consumer<String> notes;
    private final NamedAntennas antennas;
    private final Map<String, String> origins = new LinkedHashMap<>();

    private NamedFiles(ObjectNode scenario, String scenarioFile, Consumer<String> notes) {
        this.scenario = scenario;
        this.notes = notes;
        folder = new File(scenarioFile).getParentFile();
        antennas = new NamedAntennas(scenario, notes);
    }

    /** A scenario that names no file, or is not sound JSON, stays as it is, for the pipeline to judge. */
    static Pieces.Piece read(Pieces.Piece piece, String scenarioFile, Consumer<String> notes) {
        if (piece.json().length > RecordParser.MAX_NETWORK_BYTES
                || !new String(piece.json(), ISO_8859_1).contains("\"file\"")) {
            return piece;
        }
        JsonNode tree;
        try {
            tree = LooseJson.tree(Encodings.spreadsheet(piece.json()));
        } catch (UnreadableException e) {
            return piece;
        }
        if (!(tree instanceof ObjectNode scenario)) {
            return piece;
        }
        NamedFiles files = new NamedFiles(scenario, scenarioFile, notes);
        files.readAll();
        return new Pieces.Piece(
                Json.write(scenario), piece.place(), files.origins.isEmpty() ? piece.origins() : files.origins);
    }

    private void readAll() {
        if (isReference(scenario.path("antennas"))) {
            JsonNode reference = scenario.remove("antennas");
            antennas.offer(at("antennas", () -> antennasIn(reference, new FileOptions(reference, "gainDbi"))));
        }
        for (Map.Entry<String, JsonNode> entry :
                List.copyOf(scenario.path("antennas").properties())) {
            if (isReference(entry.getValue())) {
                antennas.put(entry.getKey(), at("antennas." + entry.getKey(), () -> antennaIn(entry.getValue())));
            }
        }
        JsonNode networks = scenario.path("networks");
        List.of("victim", "interferer").forEach(name -> network(networks.path(name), "networks." + name));
        for (int i = 0; i < networks.path("others").size(); i++) {
            JsonNode other = networks.path("others").path(i);
            String path = "networks.others[" + i + "]";
            network(other, path);
            masks(other.path("spectrum"), path + ".spectrum");
        }
        area(scenario.path("handsets"), "handsets");
        masks(scenario.path("spectrum"), "spectrum");
    }

    private void network(JsonNode network, String path) {
        antenna(network, path);
        replace(network, path, "cells", (reference, file) -> cells(reference, file, network, path));
        JsonNode cells = network.path("cells");
        for (int i = 0; i < cells.size(); i++) {
            antenna(cells.path(i), path + ".cells[" + i + "]");
        }
        area(network, path);
    }

    private void masks(JsonNode spectrum, String path) {
        for (String side : List.of("emission", "selectivity")) {
            replace(
                    spectrum,
                    path,
                    side,
                    (reference, file) -> mask(reference, file, (ObjectNode) spectrum, path, side));
        }
    }

    private void antenna(JsonNode owner, String path) {
        JsonNode given = owner.path("antenna");
        if (isReference(given)) {
            ((ObjectNode) owner).set("antenna", at(path + ".antenna", () -> {
                AntennaImport antenna = antennaIn(given);
                antennas.put(antenna.name(), antenna);
                return TextNode.valueOf(antenna.name());
            }));
        } else if (given.isTextual()) {
            antennas.use(given.asText());
        }
    }

    private AntennaImport antennaIn(JsonNode reference) {
        FileOptions given = new FileOptions(reference, "gainDbi", "name");
        String name = given.text("name");
        List<AntennaFiles.Found> all = antennasIn(reference, given);
        List<AntennaFiles.Found> found = name == null ? all : AntennaFiles.called(name, all);
        if (found.size() != 1) {
            throw new UnreadableException(
                    (name == null ? "names " + all.size() + " antennas" : "no antenna is called " + Text.quote(name))
                            + "; pick one with name, as aci antennas import lists them, or let the file stand for all of antennas");
        }
        return found.get(0).antenna();
    }

    private List<AntennaFiles.Found> antennasIn(JsonNode reference, FileOptions given) {
        return AntennaFiles.read(List.of(located(reference)), given.number("gainDbi"), notes);
    }

    private JsonNode cells(JsonNode reference, String file, JsonNode network, String path) {
        FileOptions given = new FileOptions(
                reference,
                "where",
                "near",
                "withinM",
                "column",
                "crs",
                "gainDbi",
                "sheet",
                "skipBadRows",
                "encoding",
                "join",
                "joinSheet",
                "joinOn");
        SiteOptions options = new SiteOptions(
                given.pairs("where"),
                given.pairs("column"),
                given.place("near"),
                given.number("withinM"),
                given.text("crs"),
                given.text("sheet"),
                given.number("gainDbi"),
                given.flag("skipBadRows"),
                given.text("encoding"),
                given.text("joinSheet"),
                given.text("joinOn"));
        String join = given.text("join");
        SiteImport sites = SiteFiles.read(
                file,
                join,
                join == null ? null : located(join),
                options,
                KnownAntenna.among(antennas::named, network.path("antenna").asText()));
        sites.notes().forEach(note -> notes.accept(path + ".cells: " + note));
        for (int i = 0; i < sites.places().size(); i++) {
            origins.put(path + ".cells[" + i + "]", file + ", " + sites.places().get(i));
        }
        return sites.cells();
    }

    private void area(JsonNode owner, String path) {
        replace(owner, path, "area", (reference, file) -> {
            FileOptions given = new FileOptions(reference, "polygon", "crs");
            Notes ofArea = new Notes();
            JsonNode area = InputFile.stream(
                    file, source -> new AreaImport(given.text("polygon"), given.text("crs")).read(source, ofArea));
            ofArea.all().forEach(note -> notes.accept(path + ".area: " + note));
            return area;
        });
    }

    private JsonNode mask(JsonNode reference, String file, ObjectNode spectrum, String path, String side) {
        FileOptions given = new FileOptions(reference, MaskOptions.NAMES.toArray(String[]::new));
        String width = side.equals("emission") ? "interfererBandwidthMhz" : "victimBandwidthMhz";
        // The victim has one channel, so another interferer need not repeat its width.
        JsonNode statedMhz = side.equals("emission") || spectrum.hasNonNull(width)
                ? spectrum.path(width)
                : scenario.path("spectrum").path(width);
        String channelMhz = given.text("channelMhz");
        String knownMhz =
                channelMhz == null && CellNumbers.looksNumeric(statedMhz.asText()) ? statedMhz.asText() : channelMhz;
        MaskUnits units = MaskOptions.units(name -> name.equals("channelMhz") ? knownMhz : given.text(name));
        if (channelMhz != null && !spectrum.hasNonNull(width)) {
            spectrum.put(width, channelMhz);
        } else if (channelMhz != null && statedMhz.asDouble() != Double.parseDouble(channelMhz)) {
            throw new UnreadableException(
                    "channelMhz contradicts " + path + "." + width + "; give one of them, as a plain number");
        }
        List<FoundMask> masks =
                MaskImport.read(InputFile.read(file, MaskFile.MAX_BYTES), InputFile.stem(file), given.text("titles"));
        String wanted = given.text("mask");
        if (wanted == null && masks.size() > 1) {
            throw new UnreadableException("the file has " + masks.size()
                    + " masks; pick one with mask and its number or" + " name, which aci masks import lists");
        }
        MaskUnits.Imported imported = units.imported(wanted == null ? masks.get(0) : FoundMask.pick(masks, wanted));
        JsonNode block = imported.block().path("spectrum");
        if (!block.has(side)) {
            throw new UnreadableException(
                    side.equals("emission")
                            ? "this is read as a blocking mask; if it is an emission mask, give referenceKhz"
                            : "this is an emission mask, and selectivity needs a blocking mask");
        }
        imported.notes().forEach(note -> notes.accept(path + "." + side + ": " + note));
        return block.get(side);
    }

    private void replace(
            JsonNode parent, String parentPath, String name, BiFunction<JsonNode, String, JsonNode> reading) {
        JsonNode reference = parent.path(name);
        if (isReference(reference)) {
            String file = located(reference);
            ((ObjectNode) parent)
                    .set(name, at(parentPath + "." + name + ": " + file, () -> reading.apply(reference, file)));
            origins.put(parentPath + "." + name, file);
        }
    }

    private String located(JsonNode reference) {
        return located(reference.get("file").asText());
    }

    private String located(String name) {
        File file = new File(name);
        // "-" is a file's name here, and not standard input.
        return file.isAbsolute() || (folder == null && !file.getPath().equals("-"))
                ? file.getPath()
                : new File(folder == null ? new File(".") : folder, file.getPath()).getPath();
    }

    private static boolean isReference(JsonNode node) {
        return node.path("file").isTextual();
    }

    private static <T> T at(String place, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (UnreadableException e) {
            throw new UnreadableException(Text.shorten(place, 300) + ": " + e.reason());
        }
    }
}
