package aci.benchmarks;

import aci.testbed.Caller;
import aci.testbed.Up;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/** Measures towns with their maps, from scenario to result through {@code aci up}. */
record TownReport(Path folder) {
    /** Each network has one site, somewhere, in each square with this side. */
    private static final double SQUARE_M = 600;

    private static final int MAX_CELLS = 1000;

    void print() {
        try (Up up = Up.start(folder.resolve("towns"));
                Caller caller = up.caller()) {
            ObjectNode town = town(10, 100);
            measure("The town, first after the start", caller, town);
            measure("The town, again", caller, town);
            town.putObject("propagation").put("model", "uma").put("frequencyMhz", 2000);
            measure("The town with uma", caller, town);
            measure("The town four times as large", caller, town(20, 128));
        }
    }

    private static void measure(String what, Caller caller, ObjectNode scenario) {
        Benchmarks.report(what, "%.1f s", LoadDriver.secondsFor(caller, scenario));
    }

    /** Sites have three sectors, or two where a network would have too many cells. */
    static ObjectNode town(int squares, int mapPoints) {
        ObjectNode scenario = NetworkWorkloads.macro();
        double sideM = squares * SQUARE_M;
        scenario.withObject("/propagation").put("shadowingSigmaDb", 8);
        scenario.putObject("map").put("stepM", sideM / mapPoints);
        ArrayNode corners = scenario.withArray("/handsets/area/polygon");
        for (int corner = 0; corner < 4; corner++) {
            corners.addObject()
                    .put("eastM", corner == 1 || corner == 2 ? sideM : 0)
                    .put("northM", corner < 2 ? 0 : sideM);
        }
        SplittableRandom random = new SplittableRandom(1);
        int sites = squares * squares;
        for (String network : List.of("victim", "interferer")) {
            ArrayNode cells = scenario.withObject("/networks")
                    .putObject(network)
                    .put("antenna", "tr36814")
                    .put("tiltDeg", 8)
                    .putArray("cells");
            for (int site = 0; site < sites; site++) {
                ObjectNode mast = cells.objectNode()
                        .put("eastM", Math.rint(SQUARE_M * (site % squares + random.nextDouble(0.1, 0.9))))
                        .put(
                                "northM",
                                Math.rint(SQUARE_M * (Math.floorDiv(site, squares) + random.nextDouble(0.1, 0.9))))
                        .put("heightM", random.nextInt(20, 36));
                int firstDeg = random.nextInt(120);
                int sectors = Math.min(3, MAX_CELLS * (site + 1) / sites - MAX_CELLS * site / sites);
                for (int sector = 0; sector < sectors; sector++) {
                    cells.add(mast.deepCopy().put("azimuthDeg", firstDeg + 360 / sectors * sector));
                }
            }
        }
        return scenario;
    }
}
