package aci.aggregator.join;

import static aci.aggregator.join.JoinTest.PARTS;
import static aci.aggregator.join.JoinTest.RUN;
import static aci.aggregator.join.JoinTest.resultsOf;
import static org.assertj.core.api.Assertions.assertThat;

import aci.model.message.Partial;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Slow, since each try opens a store on disk. */
class JoinOrderIT {
    private static final List<JsonNode> IN_ORDER = resultsOf(PARTS);

    @Property(tries = 30, seed = "31")
    void anyOrderOrRepetitionOfThePartsGivesTheSameOneResult(@ForAll long seed) {
        Random random = new Random(seed);
        List<Partial> parts = new ArrayList<>(List.of(RUN));
        PARTS.forEach(part -> parts.addAll(Collections.nCopies(1 + random.nextInt(3), part)));
        Collections.shuffle(parts, random);
        assertThat(resultsOf(parts)).hasSize(1).isEqualTo(IN_ORDER);
    }
}
