package aci.system.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.model.result.Result;
import aci.system.support.InMemory;
import aci.system.support.Scenarios;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DensityTest {
    private static ObjectNode network(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ObjectNode scenario = Scenarios.paper(
                "'coupling':'%s','cell':{'radiusM':%s,'antennaHeightM':%s},'monteCarlo':{'samples':1000},"
                        + "'propagation':{'pathLossExponent':%s,'shadowingSigmaDb':%s,'shadowingCorrelation':%s}",
                random.nextBoolean() ? "shared" : "independent",
                100,
                random.nextInt(2) * 10,
                random.nextDouble(2, 5),
                random.nextDouble(5, 12),
                random.nextDouble(0.6));
        ArrayNode sites = scenario.putArray("interferers");
        for (int i = random.nextInt(1, 5); i > 0; i--) {
            sites.addObject()
                    .put("distanceM", random.nextDouble(400))
                    .put("bearingDeg", random.nextDouble(-180, 180))
                    .put("powerOffsetDb", random.nextDouble(-10, 10))
                    .put("count", random.nextInt(1, 4));
        }
        return scenario;
    }

    @Property(tries = 25, seed = "11")
    void eachEnginesPublishedDensityHasMassOne(@ForAll long seed) {
        Result.Density density = InMemory.run(network(seed)).density();
        assertThat(DoubleStream.of(density.analytic()).sum() * density.stepDb()).isCloseTo(1, within(1e-6));
        assertThat(DoubleStream.of(density.monteCarlo()).sum() * density.stepDb())
                .isCloseTo(1, within(1e-6));
    }
}
