package aci.cli.input;

import static aci.cli.input.ScenarioFileTest.CSV;
import static aci.cli.input.ScenarioFileTest.JSON;
import static aci.cli.input.ScenarioFileTest.YAML;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aci.model.json.UnreadableException;
import aci.model.reading.Reading;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ScenarioFileFuzzIT {
    @Property(seed = "7")
    void anyMutationGivesInputsOrAMessage(@ForAll long seed, @ForAll @IntRange(max = 5) int kind) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder text = new StringBuilder(
                List.of(CSV, JSON, YAML, NetworkFileTest.CSV, NetworkFileTest.JSON, NetworkFileTest.YAML)
                        .get(kind));
        String marks = ",;\"\n[]{}:&*!#.0-e \t\0";
        for (int edit = 0; edit < 3; edit++) {
            text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
        }
        try {
            assertThat(ScenarioFile.read(
                            List.of("a.csv", "a.json", "a.yaml").get(kind % 3),
                            text.toString().getBytes(UTF_8),
                            fault -> {},
                            note -> {}))
                    .allSatisfy(input -> {
                        Reading reading = input.read();
                        assertThat(reading.errors().isEmpty()).isEqualTo(reading.anyScenario() != null);
                    });
        } catch (UnreadableException e) {
            assertThat(e.reason()).isNotBlank();
        }
    }
}
