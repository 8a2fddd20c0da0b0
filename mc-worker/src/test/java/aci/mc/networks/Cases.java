package aci.mc.networks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aci.model.message.Job;
import aci.model.networks.AcirLadder;
import aci.model.networks.NetworkScenario;
import aci.model.reading.Reading;
import aci.model.reading.ScenarioReader;
import java.util.ArrayList;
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
            """),
    /**
     * Most handsets find several victim cells at the floor, and half of them find the interferer silent. A whole number
     * as the floor would put their ACI on the edge of a bin, where rounding picks the side.
     */
    UNEQUAL_LOADS_TIED_AT_THE_FLOOR("""
            "networks": {
              "victim": {"load": 0.1, "cells": [
                {"eastM": 0, "northM": 0}, {"eastM": 0, "northM": 0, "azimuthDeg": 120, "load": 1},
                {"eastM": 200, "northM": 0, "azimuthDeg": 270, "load": 0.6}]},
              "interferer": {"load": 0.2, "cells": [
                {"eastM": 0, "northM": 0, "azimuthDeg": 60}, {"eastM": 90, "northM": 150, "load": 0.4}]}},
            "handsets": {"area": {"eastM": 60, "northM": 0, "radiusM": 200}},
            "propagation": {"pathLossExponent": 3.76, "pathLossAt1KmDb": 128.1, "shadowingSigmaDb": 10,
              "minCouplingLossDb": 100.01}
            """),
    MECHANICAL_TILTS_BESIDE_ELECTRICAL_ONES("""
            "networks": {
              "victim": {"antenna": "tr36814", "tiltDeg": 3, "mechanicalTiltDeg": 12, "cells": [
                {"eastM": 0, "northM": 0, "azimuthDeg": 20}, {"eastM": 0, "northM": 0, "azimuthDeg": 150, "heightM": 15},
                {"eastM": 0, "northM": 0, "azimuthDeg": 260, "mechanicalTiltDeg": 0}]},
              "interferer": {"antenna": "tr36942", "mechanicalTiltDeg": 25, "cells": [
                {"eastM": 90, "northM": 60, "azimuthDeg": 230},
                {"eastM": -120, "northM": 40, "azimuthDeg": 100, "antenna": "tr36814", "mechanicalTiltDeg": -5}]}},
            "handsets": {"area": {"eastM": 0, "northM": 20, "radiusM": 220},
              "groups": [{"share": 0.7}, {"share": 0.3, "heightM": 20}]},
            "propagation": {"pathLossExponent": 3.76, "pathLossAt1KmDb": 128.1, "shadowingSigmaDb": 4,
              "minCouplingLossDb": 40}
            """),
    /** One mast carries three networks, each with a propagation of its own. The wall keeps the floor off an edge, as above. */
    FACTORY_WITH_WALLS_AND_THREE_NEIGHBOURS("""
            "networks": {
              "victim": {"antenna": "omni", "heightM": 8, "transmitDbm": 20, "wallLossDb": 12.01,
                "propagation": {"model": "inf-sh", "minCouplingLossDb": 65},
                "cells": [{"eastM": 0, "northM": 0}, {"eastM": 70, "northM": 10, "heightM": 14}]},
              "interferer": {"load": 0.7, "cells": [
                {"eastM": 0, "northM": 0, "azimuthDeg": 90, "load": 1}, {"eastM": 200, "northM": 90, "azimuthDeg": 240}]},
              "others": [
                {"name": "office", "acirDb": 0, "antenna": "omni", "heightM": 3, "transmitDbm": 24, "wallLossDb": 5,
                  "load": 0.5, "propagation": {"model": "inh-mixed", "minCouplingLossDb": 45},
                  "cells": [{"eastM": 2, "northM": 0}, {"eastM": 40, "northM": -20}]},
                {"name": "above", "acirDb": 18,
                  "propagation": {"pathLossExponent": 3, "pathLossAt1KmDb": 120, "shadowingSigmaDb": 9},
                  "cells": [{"eastM": 200, "northM": 90, "azimuthDeg": 250}]}]},
            "handsets": {"area": {"eastM": 30, "northM": 0, "radiusM": 60}},
            "propagation": {"model": "uma", "frequencyMhz": 3700}
            """),
    NO_SHADOWING("""
            "networks": {
              "victim": {"hexGrid": {"rings": 1, "siteDistanceM": 500}, "load": 0.5},
              "interferer": {"hexGrid": {"rings": 0, "siteDistanceM": 500, "offsetM": 200}}},
            "propagation": {"pathLossExponent": 3.76, "pathLossAt1KmDb": 128.1, "shadowingSigmaDb": 0}
            """),
    ONE_SHADOWING_FOR_ALL_MASTS("""
            "networks": {
              "victim": {"hexGrid": {"rings": 1, "siteDistanceM": 500}},
              "interferer": {"hexGrid": {"rings": 0, "siteDistanceM": 500, "offsetM": 200}}},
            "propagation": {"model": "umi", "frequencyMhz": 2000, "shadowingCorrelation": 1}
            """);

    private static final List<Double> RUNGS_DB = List.of(-10.0, 5.0, 20.0, 35.0);

    private final String fields;

    Cases(String fields) {
        this.fields = fields;
    }

    Job.NetworkShard shard(long seed, int index, long samples) {
        Reading reading = ScenarioReader.read(("{" + fields + "}").getBytes(UTF_8), "case");
        assertThat(reading.errors()).isEmpty();
        NetworkScenario scenario = (NetworkScenario) reading.anyScenario();
        List<Double> gridDb = new ArrayList<>(RUNGS_DB);
        if (scenario.environment().networks().all().size() > 2) {
            gridDb.add(AcirLadder.NO_INTERFERER_DB);
        }
        return new Job.NetworkShard(
                "run",
                "case",
                scenario.environment(),
                new AcirLadder(gridDb, List.of()),
                scenario.throughput(),
                seed,
                index,
                samples);
    }
}
