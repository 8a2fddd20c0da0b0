package aci.mc.networks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aci.model.message.Job;
import aci.model.networks.AcirLadder;
import aci.model.networks.NetworkScenario;
import aci.model.reading.Reading;
import aci.model.reading.ScenarioReader;
import java.util.List;

/** Small scenarios that together take every branch of the simulation. */
enum Cases {
    SHARED_MASTS_IN_A_CONCAVE_TOWN("""
            "networks": {
              "victim": {"antenna": "tr36814", "tiltDeg": 8, "cells": [
                {"eastM": 500000, "northM": 0, "azimuthDeg": 40, "heightM": 20},
                {"eastM": 500000, "northM": 0, "azimuthDeg": 200, "heightM": 45, "tiltDeg": 14},
                {"eastM": 500400, "northM": 300, "azimuthDeg": 250, "transmitDbm": 40}]},
              "interferer": {"antenna": "tr38901", "cells": [
                {"eastM": 500003, "northM": 4, "azimuthDeg": 100, "heightM": 12},
                {"eastM": 500100, "northM": 350, "azimuthDeg": 170}]}},
            "handsets": {
              "area": {"polygon": [
                {"eastM": 499900, "northM": -100}, {"eastM": 500500, "northM": -60}, {"eastM": 500450, "northM": 400},
                {"eastM": 500200, "northM": 20}, {"eastM": 499950, "northM": 400}]},
              "groups": [
                {"share": 0.6}, {"share": 0.4, "heightM": 22, "penetrationLossDb": 15, "shadowingSigmaDb": 7}]},
            "propagation": {"model": "uma", "frequencyMhz": 2000}
            """),
    RURAL_WITH_F1336_ACROSS_THE_BREAKPOINT("""
            "networks": {
              "victim": {"hexGrid": {"rings": 0, "siteDistanceM": 2500}, "antenna": "panel", "tiltDeg": 3, "heightM": 20},
              "interferer": {"antenna": "omni", "cells": [{"eastM": 700, "northM": 200, "heightM": 35}]}},
            "antennas": {"panel": {"gainDbi": 17, "horizontalBeamwidthDeg": 65, "f1336": "peak"}},
            "propagation": {"model": "rma", "frequencyMhz": 700, "shadowingCorrelation": 0.2}
            """),
    LOPSIDED_MEASURED_PATTERN_NEAR_A_HATA_MAST("""
            "networks": {
              "victim": {"antenna": "own", "tiltDeg": 10, "cells": [
                {"eastM": 0, "northM": 0, "azimuthDeg": 350}, {"eastM": 150, "northM": 90, "azimuthDeg": 200}]},
              "interferer": {"antenna": "own", "heightM": 10, "cells": [{"eastM": -40, "northM": 80, "azimuthDeg": 60}]}},
            "antennas": {"own": {"gainDbi": 12, "horizontalDb": [0, 2, 9, 30, 25, 22, 15],
              "verticalDb": [0, 6, 14, 20, 25, 25, 25, 25, 25, 25, 28, 19]}},
            "handsets": {"area": {"eastM": 30, "northM": 40, "radiusM": 140},
              "groups": [{"share": 0.7}, {"share": 0.3, "heightM": 40}]},
            "propagation": {"model": "hata-urban", "frequencyMhz": 1800, "shadowingSigmaDb": 4, "minCouplingLossDb": 50}
            """),
    SECTORS_TIED_AT_THE_FLOOR("""
            "networks": {
              "victim": {"hexGrid": {"rings": 0, "siteDistanceM": 400}, "cells": [{"eastM": 200, "northM": 0}]},
              "interferer": {"hexGrid": {"rings": 0, "siteDistanceM": 400, "offsetM": 150}}},
            "propagation": {"pathLossExponent": 3.76, "pathLossAt1KmDb": 128.1, "shadowingSigmaDb": 10,
              "minCouplingLossDb": 90}
            """),
    /** The second cell is some 80 dB under the server, where a float's total less the server would be noise. */
    SINR_BEYOND_A_FLOATS_DIGITS("""
            "networks": {
              "victim": {"antenna": "omni", "heightM": 1.5, "transmitDbm": 70,
                "cells": [{"eastM": 0, "northM": 0}, {"eastM": 2000, "northM": 0}]},
              "interferer": {"antenna": "omni", "cells": [{"eastM": 0, "northM": 900}]}},
            "handsets": {"area": {"eastM": 0, "northM": 0, "radiusM": 30}},
            "propagation": {"pathLossExponent": 4, "pathLossAt1KmDb": 125, "shadowingSigmaDb": 6, "minCouplingLossDb": 0}
            """);

    static final List<Double> RUNGS_DB = List.of(-10.0, 5.0, 20.0, 35.0);

    private final String fields;

    Cases(String fields) {
        this.fields = fields;
    }

    Job.NetworkShard shard(long seed, int index, long samples) {
        Reading reading = ScenarioReader.read(("{" + fields + "}").getBytes(UTF_8), "case");
        assertThat(reading.errors()).isEmpty();
        NetworkScenario scenario = (NetworkScenario) reading.anyScenario();
        return new Job.NetworkShard(
                "run",
                "case",
                scenario.environment(),
                new AcirLadder(RUNGS_DB, List.of()),
                scenario.throughput(),
                seed,
                index,
                samples);
    }
}
