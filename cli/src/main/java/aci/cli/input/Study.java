package aci.cli.input;

import aci.cli.exit.Refusal;
import aci.files.scenarios.FieldPath;
import aci.files.scenarios.Pieces;
import aci.model.json.Json;
import aci.model.json.UnreadableException;
import aci.model.reading.LooseJson;
import aci.model.reading.Reading;
import aci.model.reading.ScenarioReader;
import aci.model.text.Encodings;
import aci.model.text.Text;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One scenario run at each of a range of values of one field. */
public final class Study {
    private static final int MAX_VALUES = 500;
    private static final Pattern FORM = Pattern.compile("([^=]+)=([^:]+):([^:]+):([^:]+)");

    private final FieldPath path;
    private final List<Double> values;

    private Study(FieldPath path, List<Double> values) {
        this.path = path;
        this.values = values;
    }

    public static Study parse(String option) {
        Matcher form = FORM.matcher(option);
        try {
            if (!form.matches()) {
                throw new UnreadableException("must be PATH=FROM:TO:STEP, got " + Text.quote(option));
            }
            FieldPath path = FieldPath.parse(form.group(1));
            return new Study(path, path.range(option.substring(form.start(2)), MAX_VALUES));
        } catch (UnreadableException e) {
            throw Refusal.badInput("--vary: " + e.reason());
        }
    }

    public String path() {
        return path.canonical();
    }

    public List<Input> expand(Input base) {
        Pieces.requireAtMost(values.size(), (long) values.size() * base.json().length);
        Reading reading = base.read();
        // Writing the scenario anew would lose a repeated field, so one with that fault is sent as it is.
        if (reading.unreadable()
                || reading.errors().stream().anyMatch(error -> error.message().startsWith("is repeated"))) {
            return List.of(base);
        }
        ObjectNode scenario = (ObjectNode) LooseJson.tree(Encodings.spreadsheet(base.json()));
        // A block that is typed as a preset's name, or a list as text, must be written out to take a value.
        if (reading.anyScenario() != null && !path.fits(scenario)) {
            scenario = Json.MAPPER.valueToTree(reading.anyScenario());
        }
        return varied(base, reading, scenario);
    }

    private List<Input> varied(Input base, Reading reading, ObjectNode scenario) {
        // Setting one of the default azimuths would make a list of that one alone.
        if (path.canonical().matches("networks\\.\\w+\\.azimuthsDeg\\[\\d+]")
                && !path.firstList(scenario).isArray()) {
            throw new UnreadableException("--vary: " + path.canonical() + " needs the scenario to list azimuthsDeg");
        }
        if (path.indexImplied() && path.firstList(scenario).size() > 1) {
            throw new UnreadableException(
                    "--vary: the list has several entries, so name one, as in " + path.canonical());
        }
        return values.stream()
                .map(value -> {
                    String label = " " + path.steps().get(path.steps().size() - 1) + "=" + Text.number(value);
                    String id = Text.shorten(reading.id(), ScenarioReader.MAX_ID_LENGTH - label.length()) + label;
                    ObjectNode varied = scenario.deepCopy().put("id", id);
                    path.set(varied, DoubleNode.valueOf(value));
                    return new Input(
                            id,
                            Json.write(varied),
                            base.source() + " at" + label,
                            base.origins(),
                            new Input.StudyPoint(reading.id(), value));
                })
                .toList();
    }
}
