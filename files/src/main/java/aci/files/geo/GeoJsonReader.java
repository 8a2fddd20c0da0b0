package aci.files.geo;

import aci.files.Source;
import aci.model.json.UnreadableException;
import aci.model.reading.RecordParser;
import aci.model.sheet.CellNumbers;
import aci.model.text.Text;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** GeoJSON by RFC 7946, with the older {@code crs} member. Lists of plain objects, such as our own cells, count too. */
final class GeoJsonReader {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
            .build();

    private final Consumer<Feature> each;
    private long count;
    private @Nullable String crs;

    GeoJsonReader(Consumer<Feature> each) {
        this.each = each;
    }

    @Nullable
    String read(Source file) throws IOException {
        try (Reader text = file.text();
                JsonParser parser = MAPPER.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.START_ARRAY) {
                    list(parser);
                } else {
                    object(parser);
                }
            }
        } catch (JsonProcessingException e) {
            throw new UnreadableException(RecordParser.describe(e));
        }
        return crs;
    }

    private void list(JsonParser parser) throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            feature(MAPPER.readTree(parser));
        }
    }

    /** Member by member, since a collection may be larger than the memory. */
    private void object(JsonParser parser) throws IOException {
        ObjectNode rest = MAPPER.createObjectNode();
        boolean collection = false;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            if (parser.nextToken() == JsonToken.START_ARRAY && (name.equals("features") || name.equals("cells"))) {
                collection = true;
                list(parser);
            } else {
                rest.set(name, MAPPER.readTree(parser));
            }
        }
        if (rest.hasNonNull("crs")) {
            JsonNode named = rest.get("crs").path("properties");
            crs = named.has("code")
                    ? "EPSG:" + named.get("code").asText()
                    : named.path("name").asText();
        }
        if (!collection) {
            feature(rest);
        }
    }

    private void feature(JsonNode node) {
        String place = "feature " + ++count;
        Map<String, String> properties = new LinkedHashMap<>();
        Feature feature = new Feature(place, properties, new ArrayList<>(), new ArrayList<>());
        if (node.has("coordinates") || node.has("geometries")) {
            geometry(node, feature);
        } else {
            boolean plain = !node.has("geometry") && !node.has("properties");
            (plain ? node : node.path("properties")).forEachEntry((name, value) -> properties.put(name, text(value)));
            if (!plain && node.hasNonNull("id")) {
                properties.putIfAbsent("id", text(node.get("id")));
            }
            geometry(node.path("geometry"), feature);
        }
        each.accept(feature);
    }

    private static void geometry(JsonNode geometry, Feature feature) {
        JsonNode coordinates = geometry.path("coordinates");
        switch (geometry.path("type").asText()) {
            case "Point" ->
                feature.points().addAll(coordinates.isEmpty() ? List.of() : List.of(xy(coordinates, feature)));
            case "MultiPoint" -> coordinates.forEach(point -> feature.points().add(xy(point, feature)));
            case "Polygon" -> shape(coordinates, feature);
            case "MultiPolygon" -> coordinates.forEach(rings -> shape(rings, feature));
            default -> geometry.path("geometries").forEach(part -> geometry(part, feature));
        }
    }

    private static void shape(JsonNode rings, Feature feature) {
        feature.shapes()
                .add(new Feature.Shape(
                        rings.path(0)
                                .valueStream()
                                .map(corner -> xy(corner, feature))
                                .toList(),
                        Math.max(0, rings.size() - 1)));
    }

    private static Feature.Xy xy(JsonNode position, Feature feature) {
        double x = position.path(0).isBoolean() ? Double.NaN : position.path(0).asDouble(Double.NaN);
        double y = position.path(1).isBoolean() ? Double.NaN : position.path(1).asDouble(Double.NaN);
        if (!Double.isFinite(x + y) || position.size() > 4) {
            throw new UnreadableException(feature.place() + ": a position must be [longitude, latitude], got "
                    + Text.quote(position.toString()));
        }
        return new Feature.Xy(x, y);
    }

    private static String text(JsonNode value) {
        if (value.isFloatingPointNumber()) {
            return CellNumbers.unmistakable(value.doubleValue());
        }
        return value.isNull() ? "" : value.isContainerNode() ? value.toString() : value.asText();
    }
}
