package aci.model.reading;

import aci.model.json.UnreadableException;
import aci.model.scenario.Remark;
import aci.model.text.Encodings;
import aci.model.text.Text;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.Locale;

/**
 * Parses the bytes of one record into a tree, within limits, and reports repeated fields by their path.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public final class RecordParser {
    /** For a single-cell scenario. */
    public static final int MAX_BYTES = 256 * 1024;
    /** For a two-network scenario: room for 2,000 cells, under Kafka's default limit for a record. */
    public static final int MAX_NETWORK_BYTES = 900 * 1024;

    private static final int MAX_DEPTH = 16;
    private static final int REGISTRY_FRAME_BYTES = 5;

    public static final JsonFactory FACTORY = LooseJson.FACTORY;

    private RecordParser() {}

    /** @throws UnreadableException unless the bytes hold one JSON object */
    static JsonNode parse(byte[] bytes, Remarks remarks) {
        if (bytes.length > MAX_BYTES) {
            // By a guess, so that a long list of cells with a slip in its JSON is not called too large.
            requireSize(bytes, ScenarioKinds.guess(bytes).maxBytes());
        }
        JsonNode root = parseRecord(bytes, remarks);
        requireSize(bytes, ScenarioKinds.of(root).maxBytes());
        return root;
    }

    private static void requireSize(byte[] bytes, int allowed) {
        if (bytes.length > allowed) {
            throw new UnreadableException(
                    "the record is too large: " + bytes.length + " bytes, and " + allowed + " are allowed");
        }
    }

    private static JsonNode parseRecord(byte[] bytes, Remarks remarks) {
        // UTF-16BE starts with a zero byte too, but its second byte is a character; a schema id's is zero.
        boolean framed = bytes.length > REGISTRY_FRAME_BYTES
                && bytes[0] == 0
                && (bytes[1] == 0 ? !looksLikeUtf32(bytes) : bytes[2] != 0 || bytes[4] != 0);
        if (!framed) {
            return parseText(bytes, remarks);
        }
        try {
            return parseText(Arrays.copyOfRange(bytes, REGISTRY_FRAME_BYTES, bytes.length), remarks);
        } catch (UnreadableException e) {
            throw new UnreadableException(
                    "the record is framed by a schema registry, and only JSON can be read inside such a frame, not Avro or Protobuf: "
                            + e.reason());
        }
    }

    /** Says what is wrong with some JSON text, and where. */
    public static String describe(JsonProcessingException fault) {
        return LooseJson.describe(fault);
    }

    private static boolean looksLikeUtf32(byte[] bytes) {
        return bytes.length > 7
                && bytes[4] == 0
                && bytes[5] == 0
                && bytes[6] == 0
                && (bytes[7] == '"' || bytes[7] == '{' || Character.isWhitespace(bytes[7]));
    }

    private static JsonNode parseText(byte[] bytes, Remarks remarks) {
        try (JsonParser parser = FACTORY.createParser(LooseJson.quoted(Encodings.unicode(bytes)))) {
            JsonToken first = parser.nextToken();
            if (first == null) {
                throw new UnreadableException("the record is empty; it must hold one scenario as a JSON object");
            }
            JsonNode root = value(parser, Remark.WHOLE, 1, remarks);
            if (!root.isObject()) {
                throw new UnreadableException("a record must hold one scenario as a JSON object, got a JSON "
                        + root.getNodeType().name().toLowerCase(Locale.ROOT));
            }
            if (parser.nextToken() != null) {
                throw new UnreadableException("more JSON follows the scenario; send one scenario a record");
            }
            return root;
        } catch (CharacterCodingException e) {
            throw new UnreadableException("not JSON: the bytes are not text in UTF-8 or UTF-16");
        } catch (JsonProcessingException e) {
            throw new UnreadableException(describe(e));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode value(JsonParser parser, String path, int depth, Remarks remarks) throws IOException {
        JsonToken token = parser.currentToken();
        if (token.isStructStart() && depth > MAX_DEPTH) {
            throw new UnreadableException("the JSON is too deep: " + MAX_DEPTH + " levels are allowed");
        }
        return switch (token) {
            case START_OBJECT -> object(parser, path, depth, remarks);
            case START_ARRAY -> {
                ArrayNode array = JsonNodeFactory.instance.arrayNode();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    array.add(value(parser, path + "[" + array.size() + "]", depth + 1, remarks));
                }
                yield array;
            }
            case VALUE_NUMBER_INT -> BigIntegerNode.valueOf(parser.getBigIntegerValue());
            case VALUE_NUMBER_FLOAT -> fraction(parser);
            case VALUE_TRUE, VALUE_FALSE -> BooleanNode.valueOf(parser.getBooleanValue());
            case VALUE_STRING -> TextNode.valueOf(parser.getText());
            default -> NullNode.getInstance();
        };
    }

    /** Exact, so that 1.0000000000000000001 is not taken for a whole number. */
    private static JsonNode fraction(JsonParser parser) throws IOException {
        if (parser.getText().matches("[+-]?\\.([eE].*)?")) {
            // The parser lets a point without digits through.
            return TextNode.valueOf(parser.getText());
        }
        try {
            return DecimalNode.valueOf(new BigDecimal(parser.getText()));
        } catch (NumberFormatException notFinite) {
            return DoubleNode.valueOf(parser.getDoubleValue());
        }
    }

    private static JsonNode object(JsonParser parser, String path, int depth, Remarks remarks) throws IOException {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            String childPath = Field.childPath(path, Text.shorten(name, 60));
            parser.nextToken();
            if (object.putIfAbsent(name, value(parser, childPath, depth + 1, remarks)) != null) {
                remarks.error(childPath, "is repeated; a field may be given once");
            }
        }
        return object;
    }
}
