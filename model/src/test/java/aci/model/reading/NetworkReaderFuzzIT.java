package aci.model.reading;

import static org.assertj.core.api.Assertions.assertThat;

import aci.model.NetworkSamples;
import aci.model.Samples;
import aci.model.json.Json;
import aci.model.networks.Deployment;
import aci.model.networks.NetworkScenario;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NetworkReaderFuzzIT {
    private static final List<JsonNode> RICH = List.of(
            Json.MAPPER.valueToTree(
                    NetworkSamples.scenario(
                            "'victim':{'hexGrid':{'rings':0,'siteDistanceM':500},'antenna':'a','cells':[{'name':'x','eastM':90,'northM':9,'antenna':'b','tiltDeg':3}]},"
                                    + "'antennas':{'a':{'gainDbi':18,'horizontalBeamwidthDeg':65,'f1336':'peak'},'b':{'gainDbi':9,'horizontalDb':[0,9],'verticalDb':[0,9,5]}},"
                                    + "'handsets':{'area':{'polygon':[{'eastM':0,'northM':0},{'eastM':90,'northM':0},{'eastM':20,'northM':20},{'eastM':0,'northM':90}]}},"
                                    + "'guardBandsMhz':[0,4],'acirsDb':[30],'criterion':{'maxProbability':0.1,'minSinrDb':-6}")),
            NetworkSamples.json(
                    "'victim':{'antenna':'a','cells':[{'latitudeDeg':48,'longitudeDeg':16,'heightM':25,'transmitDbm':40}]},"
                            + "'antennas':{'a':{'gainDbi':14,'horizontalBeamwidthDeg':70,'frontToBackDb':25,'verticalBeamwidthDeg':10,'sideLobeDb':20}},"
                            + "'handsets':{'area':{'latitudeDeg':48,'longitudeDeg':16,'radiusM':200},'groups':[{'share':0.5,'heightM':2},{'share':0.5,'shadowingSigmaDb':7}]},"
                            + "'propagation':{'model':'rma','frequencyMhz':900,'shadowingCorrelation':0.3},"
                            + "'acirsDb':{'from':20,'to':30,'step':5},'criterion':{'maxThroughputLoss':0.05}"));
    private static final JsonNode VALUES = NetworkSamples.json(
                    "'values':[null,0,-1,0.1,1,2,22.5,90,-180,360,1000,1e6,1e12,'x','5',' ',true,[],{},[null],[0],'omni','umi','hata-rural','free-space','power-law']")
            .get("values");

    @Property(tries = 1000, seed = "1")
    void anyChangeOfBytesGivesAScenarioThatReadsBackOrErrors(@ForAll long seed) {
        assertSound(Samples.mutate(
                Json.write(RICH.get((int) (seed & 1))),
                seed,
                List.of("", "0", "9", "-", "e9", "e-400", "null", "{}", "[]", "\"", ",", "\\ud800", "\\n", "NaN")));
    }

    /** Most changes of bytes break the JSON; these reach the rules across fields. */
    @Property(tries = 1000, seed = "2")
    void anyChangeOfValuesDoesSoToo(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        JsonNode scenario = RICH.get(random.nextInt(2)).deepCopy();
        for (int edit = random.nextInt(1, 4); edit > 0; edit--) {
            List<Consumer<JsonNode>> setters = new ArrayList<>();
            collectSetters(scenario, setters);
            setters.get(random.nextInt(setters.size()))
                    .accept(VALUES.get(random.nextInt(VALUES.size())).deepCopy());
        }
        assertSound(Json.write(scenario));
    }

    private static void collectSetters(JsonNode node, List<Consumer<JsonNode>> setters) {
        if (node instanceof ObjectNode object) {
            object.forEachEntry((name, old) -> setters.add(value -> object.set(name, value)));
        } else if (node instanceof ArrayNode list && !list.isEmpty()) {
            setters.add(value -> list.set(list.size() - 1, value));
        }
        node.forEach(child -> collectSetters(child, setters));
    }

    private static void assertSound(byte[] bytes) {
        Reading reading = ScenarioReader.read(bytes, "key");
        if (!(reading.anyScenario() instanceof NetworkScenario scenario)) {
            assertThat(reading.errors())
                    .isNotEmpty()
                    .noneMatch(error -> error.describe().contains("\n"));
            return;
        }
        Deployment deployment = Deployment.of(scenario.environment());
        assertThat(deployment.region().areaM2()).isPositive().isFinite();
        assertThat(deployment.leastOwnSigmaDb()).isGreaterThan(1.999);
        assertThat(deployment.strongestDbm(
                        true,
                        deployment.region().outline().get(0),
                        deployment.groups().get(0)))
                .isFinite();
        assertThat(reading.warnings()).noneMatch(warning -> warning.describe().contains("\n"));
        Reading again = ScenarioReader.read(Json.write(scenario), "other");
        assertThat(again.anyScenario()).isEqualTo(scenario);
        assertThat(again.warnings()).isSubsetOf(reading.warnings());
    }
}
