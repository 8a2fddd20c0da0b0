package aci.cli.input;

import aci.model.json.Json;
import aci.model.json.UnreadableException;
import aci.model.reading.RecordParser;
import aci.model.text.Encodings;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Turns YAML documents, or lists of scenarios, into JSON. Scalars stay text, which the reader accepts for numbers, so
 * YAML's guesses (010 is 8, no is false) never apply and no object is ever constructed.
 */
final class YamlScenarios {
    private static final int MAX_DEPTH = 20;

    private YamlScenarios() {}

    static List<ScenarioFile.Piece> split(byte[] bytes) {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(10_000);
        List<ScenarioFile.Piece> pieces = new ArrayList<>();
        try {
            for (Node document : new Yaml(options).composeAll(new StringReader(Encodings.unicode(bytes)))) {
                for (Node scenario : document instanceof SequenceNode list ? list.getValue() : List.of(document)) {
                    if (!scenario.getTag().equals(Tag.NULL)) {
                        pieces.add(new ScenarioFile.Piece(toJson(scenario), pieces.size() + 1, Map.of()));
                    }
                }
            }
        } catch (MarkedYAMLException e) {
            String where = e.getProblemMark() == null
                    ? ""
                    : " at line " + (e.getProblemMark().getLine() + 1) + ", column "
                            + (e.getProblemMark().getColumn() + 1);
            throw new UnreadableException("not YAML" + where + ": " + e.getProblem());
        } catch (YAMLException e) {
            throw new UnreadableException("not YAML: " + e.getMessage());
        } catch (IOException e) {
            throw new UnreadableException("not YAML: the bytes are not text in UTF-8 or UTF-16");
        }
        return pieces;
    }

    private static byte[] toJson(Node scenario) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = Json.MAPPER.createGenerator(bytes)) {
            write(scenario, json, bytes, 0);
        }
        return bytes.toByteArray();
    }

    private static void write(Node node, JsonGenerator json, ByteArrayOutputStream written, int depth)
            throws IOException {
        // Aliases can make a short file expand without end.
        if (depth > MAX_DEPTH || written.size() > RecordParser.MAX_NETWORK_BYTES) {
            throw new UnreadableException(
                    "the scenario at line " + (node.getStartMark().getLine() + 1) + " is too large or too deep");
        }
        if (node instanceof MappingNode mapping) {
            json.writeStartObject();
            for (NodeTuple field : fields(mapping, new AtomicInteger())) {
                json.writeFieldName(name(field));
                write(field.getValueNode(), json, written, depth + 1);
            }
            json.writeEndObject();
        } else if (node instanceof SequenceNode list) {
            json.writeStartArray();
            for (Node item : list.getValue()) {
                write(item, json, written, depth + 1);
            }
            json.writeEndArray();
        } else if (node.getTag().equals(Tag.NULL)) {
            json.writeNull();
        } else {
            String text = ((ScalarNode) node).getValue();
            json.writeString(
                    text.matches("\\d{1,3}(_\\d{3}){1,5}") && node.getTag().equals(Tag.INT)
                            ? text.replace("_", "")
                            : text);
        }
    }

    /** A mapping's own fields, repeats included, then those that {@code <<} merges in and it lacks. */
    private static List<NodeTuple> fields(MappingNode mapping, AtomicInteger merges) {
        List<NodeTuple> fields = new ArrayList<>();
        List<Node> sources = new ArrayList<>();
        for (NodeTuple field : mapping.getValue()) {
            if (!field.getKeyNode().getTag().equals(Tag.MERGE)) {
                fields.add(field);
            } else {
                sources.addAll(
                        field.getValueNode() instanceof SequenceNode list
                                ? list.getValue()
                                : List.of(field.getValueNode()));
            }
        }
        for (Node source : sources) {
            if (!(source instanceof MappingNode merged) || merges.incrementAndGet() > 1000) {
                throw new UnreadableException("line " + (mapping.getStartMark().getLine() + 1)
                        + ": << must merge a mapping other than this one");
            }
            Set<String> present = fields.stream().map(YamlScenarios::name).collect(Collectors.toSet());
            fields(merged, merges).stream()
                    .filter(field -> !present.contains(name(field)))
                    .forEach(fields::add);
        }
        return fields;
    }

    private static String name(NodeTuple field) {
        if (field.getKeyNode() instanceof ScalarNode name) {
            return name.getValue();
        }
        throw new UnreadableException(
                "line " + (field.getKeyNode().getStartMark().getLine() + 1) + ": a field's name must be text");
    }
}
