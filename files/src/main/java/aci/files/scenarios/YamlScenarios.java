package aci.files.scenarios;

import static java.util.Map.entry;

import aci.model.json.Json;
import aci.model.json.UnreadableException;
import aci.model.reading.RecordParser;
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
import org.yaml.snakeyaml.error.Mark;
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

    /** By a phrase of SnakeYAML's message. The first that fits counts. */
    private static final List<Map.Entry<String, String>> CAUSES = List.of(
            entry("(TAB)", "a tab stands here; indent with spaces"),
            entry("cannot start any token", "a value that starts with this character needs quotes"),
            entry("quoted scalar", "a quote is not closed, or a backslash stands in double quotes"),
            entry("flow ", "a comma or a closing bracket is missing before this"),
            entry("undefined alias", "no & above defines the name after this *"),
            entry(
                    "mapping values are not allowed",
                    "a second colon stands on this line, or the line is indented too far; text with a colon needs quotes"),
            entry("code points", "a document is over 3 MiB; put --- between the scenarios, in place of one long list"),
            entry("special characters", "the file holds a control character"),
            entry("Depth", "it is too deep"),
            entry("aliases", "it has too many aliases"));

    private YamlScenarios() {}

    static void split(String text, Pieces pieces) {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(10_000);
        try {
            for (Node document : new Yaml(options).composeAll(new StringReader(text.replaceFirst("\\x1A$", "")))) {
                for (Node scenario : document instanceof SequenceNode list ? list.getValue() : List.of(document)) {
                    if (!scenario.getTag().equals(Tag.NULL)) {
                        pieces.add(toJson(scenario));
                    }
                }
            }
        } catch (MarkedYAMLException e) {
            Mark at = e.getProblemMark();
            String where = at == null ? "" : " at line " + (at.getLine() + 1) + ", column " + (at.getColumn() + 1);
            throw new UnreadableException("not YAML" + where + ": " + cause(e.getContext() + " " + e.getProblem()));
        } catch (YAMLException | IOException e) {
            throw new UnreadableException("not YAML: " + cause(String.valueOf(e.getMessage())));
        }
    }

    private static String cause(String ofLibrary) {
        return CAUSES.stream()
                .filter(cause -> ofLibrary.contains(cause.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(
                        "this line does not fit those above it; check its indentation, and that each name has a colon and a space after it");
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
