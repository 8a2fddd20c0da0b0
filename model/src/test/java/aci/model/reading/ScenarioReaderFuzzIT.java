package aci.model.reading;

import static org.assertj.core.api.Assertions.assertThat;

import aci.model.Samples;
import aci.model.json.Json;
import aci.model.scenario.Scenario;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ScenarioReaderFuzzIT {
    private static final Scenario RICH = Samples.with(
                    "'hexGrid':{'rings':1,'siteDistanceM':99},'guardBandsMhz':[0,4],'criterion':{'maxProbability':0.1,'maxInrDb':-6},"
                            + "'spectrum':{'emission':{'points':[[-5,0,1e4],[5,0,1e4],[5,-50,30]]},'selectivity':{'preset':'lte-ue'}}")
            .scenario();

    @Property(seed = "1")
    void anyMutationGivesAScenarioThatReadsBackOrErrors(@ForAll long seed) {
        byte[] bytes = Samples.mutate(
                Json.write(RICH),
                seed,
                List.of("", "0", "9", "-", "e9", "e-400", "null", "{}", "[]", "\"", ",", "\\ud800", "NaN"));
        Reading reading = ScenarioReader.read(bytes, "key");
        if (reading.scenario() == null) {
            assertThat(reading.errors())
                    .isNotEmpty()
                    .allSatisfy(error -> assertThat(error.describe()).doesNotContain("\n"));
        } else {
            assertThat(reading.scenario().acirCurve().at(4).acirDb()).isFinite();
            assertThat(ScenarioReader.read(Json.write(reading.scenario()), "other")
                            .scenario())
                    .usingRecursiveComparison()
                    .withComparatorForType((a, b) -> Double.compare(a + 0.0, b + 0.0), Double.class)
                    .isEqualTo(reading.scenario());
        }
    }
}
