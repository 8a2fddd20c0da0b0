package aci.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.model.json.Json;
import aci.model.message.NetworkWork;
import aci.model.message.Partial;
import aci.model.message.Request;
import aci.model.networks.NetworkScenario;
import aci.model.reading.Reading;
import aci.model.reading.ScenarioReader;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** The two-network scenarios that are measured. All have a million samples and the default eight ACIRs. */
final class NetworkWorkloads {
    static final String MACRO = "network-macro";

    private static final List<String> NETWORKS = List.of("/networks/victim", "/networks/interferer");
    /** The disc with the area of the macro case's hexagon. */
    private static final double CELL_RADIUS_M = 393.8;

    private NetworkWorkloads() {}

    /** The macro case of 3GPP TR 36.942: two grids of 19 sites, each at the other's cell edge. */
    static ObjectNode macro() {
        return Json.read("""
                {
                  "networks": {
                    "victim": {"hexGrid": {"rings": 2, "siteDistanceM": 750}},
                    "interferer": {"hexGrid": {"rings": 2, "siteDistanceM": 750, "offsetM": 433, "offsetBearingDeg": 30}}
                  },
                  "propagation": {"pathLossExponent": 3.76, "pathLossAt1KmDb": 128.1, "shadowingSigmaDb": 10},
                  "spectrum": {"selectivity": {"acsDb": 33}},
                  "guardBandsMhz": [0, 5],
                  "criterion": {"maxThroughputLoss": 0.05},
                  "monteCarlo": {"samples": 1000000}
                }
                """.getBytes(UTF_8), ObjectNode.class);
    }

    static Partial.NetworkOpened run(String name) {
        // The grids have 19, 61 and 271 sites, which is as near to 1, 4 and 16 times as whole rings come.
        ObjectNode scenario = switch (name) {
            case MACRO -> macro();
            case "area-1" -> grown(1, 2);
            case "area-4" -> grown(4, 4);
            case "area-16" -> grown(16, 9);
            case "cells-1000" -> thousandCells();
            default -> throw new IllegalArgumentException("no workload " + name);
        };
        Reading reading = ScenarioReader.read(Json.write(scenario), name);
        if (!(reading.anyScenario() instanceof NetworkScenario valid)) {
            throw new IllegalStateException(name + ": " + reading.errors());
        }
        return NetworkWork.open("run", new Request(name, 0, 0, 0, Map.of()), valid, List.of());
    }

    private static ObjectNode grown(int areas, int rings) {
        ObjectNode scenario = macro();
        NETWORKS.forEach(network -> scenario.withObject(network + "/hexGrid").put("rings", rings));
        scenario.withObject("/handsets/area")
                .put("eastM", 0)
                .put("northM", 0)
                .put("radiusM", CELL_RADIUS_M * Math.sqrt(areas));
        return scenario;
    }

    /** Three-sector masts strewn over 12 km by 12 km, each at a height of its own, with tilt and line of sight. */
    private static ObjectNode thousandCells() {
        ObjectNode scenario = grown(16, 0);
        scenario.putObject("propagation").put("model", "uma").put("frequencyMhz", 2000);
        SplittableRandom random = new SplittableRandom(1);
        for (String network : NETWORKS) {
            ArrayNode cells = scenario.withObject(network)
                    .removeAll()
                    .put("antenna", "tr36814")
                    .put("tiltDeg", 6)
                    .putArray("cells");
            ObjectNode mast = cells.objectNode();
            for (int i = 0; i < 1000; i++) {
                if (i % 3 == 0) {
                    mast.put("eastM", random.nextDouble(-6000, 6000))
                            .put("northM", random.nextDouble(-6000, 6000))
                            .put("heightM", random.nextDouble(20, 40));
                }
                cells.add(mast.deepCopy().put("azimuthDeg", 120 * (i % 3)));
            }
        }
        return scenario;
    }
}
