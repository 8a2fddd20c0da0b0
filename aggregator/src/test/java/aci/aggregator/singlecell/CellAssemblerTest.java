package aci.aggregator.singlecell;

import static org.assertj.core.api.Assertions.assertThat;

import aci.aggregator.Runs;
import aci.model.json.Json;
import aci.model.result.Result;
import aci.transport.RunHeaders;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CellAssemblerTest {
    @Test
    void quantileThatTheSamplesCannotResolveIsNull() {
        JsonNode quantiles = Runs.tree(
                        Runs.result(Runs.paper("'quantiles':[0.99999,0.999999],'monteCarlo':{'samples':1e6}")))
                .at("/guardBands/0/monteCarlo/quantiles");
        assertThat(quantiles.at("/0/dbm").isNumber()).isTrue();
        assertThat(quantiles.at("/1/dbm").isNull()).isTrue();
    }

    @Test
    void largestScenarioGivesAResultUnderAMegabyteThatCanBeSentAgain() {
        SplittableRandom random = new SplittableRandom(1);
        ObjectNode scenario = Runs.paper(
                "'guardBandsMhz':{'from':0.123456789,'to':50,'step':0.1245},'criterion':{'minCirDb':10,'maxProbability':0.05},'monteCarlo':{'samples':1000}");
        ArrayNode sites = scenario.put("id", "\u0001".repeat(199) + "x").putArray("interferers");
        ArrayNode mask = scenario.putObject("spectrum").putObject("emission").putArray("points");
        ArrayNode curve =
                scenario.withObject("spectrum").putObject("selectivity").putArray("points");
        for (int i = 0; i < 1000; i++) {
            sites.addObject()
                    .put("distanceM", random.nextDouble(1e3, 1e4))
                    .put("bearingDeg", -random.nextDouble())
                    .put("powerOffsetDb", -random.nextDouble());
            mask.addArray()
                    .add(i - 1000 + random.nextDouble())
                    .add(-random.nextDouble(99))
                    .add(random.nextDouble(1, 99));
            curve.addArray().add(i - 1000 + random.nextDouble()).add(random.nextDouble(99));
        }
        random.doubles(12, 0.1, 0.9).forEach(scenario.putArray("quantiles")::add);
        Result result = Runs.result(scenario);
        assertThat(result.guardBands()).hasSize(401);
        assertThat(Json.write(result).length).isLessThan(1_000_000 - 3 * RunHeaders.MAX_VALUE_BYTES);
        assertThat(Runs.opened(Runs.tree(result.scenario()), 1).scenario()).isEqualTo(result.scenario());
    }
}
