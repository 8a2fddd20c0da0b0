package aci.model.reading;

import aci.model.json.Json;
import aci.model.networks.Deployment;
import aci.model.networks.Handsets;
import aci.model.networks.MapGrid;
import aci.model.networks.MapRequest;
import aci.model.networks.NetworkScenario;
import aci.model.networks.Point;
import aci.model.networks.Region;
import aci.model.text.Text;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Refuses a sound two-network scenario whose levels the engines cannot hold, or whose result cannot be sent. */
final class NetworkLimits {
    private static final double MAX_UNDER_NOISE_DB = 150;
    private static final double MAX_OVER_NOISE_DB = 200;
    /** Of the area, in parts that a map may pass over without a word. */
    private static final double MAX_MISSED_SHARE = 0.01;

    /** Kafka's default limit, less room for a request's headers. */
    private static final int MAX_RESULT_BYTES = 1_000_000 - 25_000;

    private static final int CURVES_BYTES = 60_000;
    private static final int MAP_POINT_BYTES = 15;
    private static final int WORST_MASTS_BYTES = 8000;
    private static final int ACIR_ROW_BYTES = 300;
    private static final int GUARD_BAND_BYTES = 900;
    /** ACI and SINR, from both engines. */
    private static final int ENTRIES_PER_QUANTILE = 4;
    /** Beside the digits of its probability. */
    private static final int ENTRY_BYTES = 22;

    /** With fewer, a shard may hold no sample of ACI at all. */
    private static final int MIN_SENDING_SAMPLES = 30;
    /** A run of several shards has at least so many samples times cells in each. */
    private static final long LEAST_SHARD_LINK_SAMPLES = 1L << 25;
    /** Silence as rare as this empties not even a shard of one sample. */
    private static final double NEVER = 1e-9;

    private NetworkLimits() {}

    /** Call it after all warnings are given, since the result holds them too. */
    static void check(NetworkScenario scenario, Deployment deployment, Remarks remarks) {
        IntStream.range(0, deployment.paths().size()).forEach(network -> levels(deployment, network, remarks));
        silence(scenario, deployment, remarks);
        resultSize(scenario, mapPoints(scenario.map(), deployment.region(), remarks), remarks);
    }

    private static void silence(NetworkScenario scenario, Deployment deployment, Remarks remarks) {
        double sending = 1 - deployment.silentProbability();
        long mostSamples = LEAST_SHARD_LINK_SAMPLES / scenario.networks().cellCount();
        long samples = Math.min(scenario.monteCarlo().samples(), mostSamples);
        if (sending == 0) {
            remarks.error(
                    "networks.interferer.load",
                    "is 0 for every cell, so the interferer never sends and no samples could show it; raise the load");
        } else if (sending < 1 - NEVER && sending * samples < MIN_SENDING_SAMPLES) {
            long needed = (long) Math.ceil(MIN_SENDING_SAMPLES / sending);
            remarks.error(
                    "networks.interferer.load",
                    "leaves all the interferer's cells idle so often that it sends in about "
                            + Text.fixed(sending * samples, 1)
                            + " of a shard's " + samples + " samples, and the simulation needs " + MIN_SENDING_SAMPLES
                            + "; raise the load"
                            + (needed <= mostSamples
                                    ? ", or monteCarlo.samples to " + needed
                                    : ", since more monteCarlo.samples only make more shards"));
        }
    }

    private static int mapPoints(@Nullable MapRequest map, Region region, Remarks remarks) {
        if (map == null) {
            return 0;
        }
        if (map.stepM() != null && !MapGrid.fits(map.stepM(), region)) {
            remarks.error(
                    "map.stepM",
                    "must be at least " + Text.number(MapGrid.leastStepM(region))
                            + " for this area, since a map has up to " + MapGrid.MAX_SIDE + " by " + MapGrid.MAX_SIDE
                            + " points; got " + Text.number(map.stepM()));
            return 0;
        }
        MapGrid grid = MapGrid.of(map, region);
        if (IntStream.range(0, grid.size()).noneMatch(point -> region.contains(grid.place(point)))) {
            remarks.error(
                    "map.stepM",
                    "is too long at " + Text.number(grid.stepM()) + " m: no point of the map lies in the area");
        }
        missedParts(grid, region, remarks);
        return grid.size();
    }

    /** A map covers the box around all parts, so its step can be too long for parts that lie far apart. */
    private static void missedParts(MapGrid grid, Region region, Remarks remarks) {
        List<Region> missed = region.parts().stream()
                .map(part -> new Region(part, null))
                .filter(part -> IntStream.range(0, grid.size()).noneMatch(point -> part.contains(grid.place(point))))
                .toList();
        double share = missed.stream().mapToDouble(Region::areaM2).sum() / region.areaM2();
        if (share > MAX_MISSED_SHARE) {
            remarks.warn(
                    "map.stepM",
                    "is " + Text.number(grid.stepM()) + " m, so the map has no point in " + missed.size()
                            + " of the area's parts, with " + Text.fixed(100 * share, 0)
                            + " % of the handsets. The map and its worst masts leave those out; the other figures do not");
        }
    }

    private static void levels(Deployment deployment, int network, Remarks remarks) {
        DoubleSummaryStatistics overNoiseDb = new DoubleSummaryStatistics();
        for (Point place : deployment.region().probes()) {
            for (Handsets.Group group : deployment.groups()) {
                overNoiseDb.accept(deployment.strongestDbm(network, place, group) - deployment.noiseDbm());
            }
        }
        String field = NetworkPaths.of(network);
        String noise = " the noise of " + Text.fixed(deployment.noiseDbm(), 1) + " dBm, and the engines reach ";
        if (overNoiseDb.getMin() < -MAX_UNDER_NOISE_DB) {
            remarks.error(
                    field,
                    "is too weak to compute: in part of the area its strongest cell arrives "
                            + Text.fixed(-overNoiseDb.getMin(), 1) + " dB under" + noise
                            + Text.number(MAX_UNDER_NOISE_DB)
                            + " dB; check its positions and transmitDbm, handsets.area, the penetration loss and the propagation"
                            + (deployment.paths().get(network).isolationDb() > 0
                                    ? ", and any wallLossDb and acirDb"
                                    : ""));
        }
        if (overNoiseDb.getMax() > MAX_OVER_NOISE_DB) {
            remarks.error(
                    field,
                    "is too strong to compute: in part of the area its strongest cell arrives "
                            + Text.fixed(overNoiseDb.getMax(), 1) + " dB over" + noise + Text.number(MAX_OVER_NOISE_DB)
                            + " dB; check its transmitDbm, propagation.minCouplingLossDb and spectrum.victimBandwidthMhz");
        }
    }

    private static void resultSize(NetworkScenario scenario, int mapPoints, Remarks remarks) {
        int scenarioBytes = Json.write(scenario).length;
        int quantilesBytes = scenario.quantiles().stream()
                .mapToInt(p -> ENTRIES_PER_QUANTILE * (ENTRY_BYTES + Json.write(p).length))
                .sum();
        // The figures without the interferer have the quantiles once more.
        int fixedBytes = scenarioBytes
                + Json.write(remarks.warnings()).length
                + CURVES_BYTES
                + (mapPoints == 0 ? 0 : WORST_MASTS_BYTES + MAP_POINT_BYTES * mapPoints)
                + quantilesBytes
                + ACIR_ROW_BYTES * scenario.acirsDb().size();
        int fitting = Math.floorDiv(MAX_RESULT_BYTES - fixedBytes, GUARD_BAND_BYTES + quantilesBytes);
        int wanted = scenario.guardBandsMhz().size();
        if (wanted > fitting) {
            remarks.error(
                    "guardBandsMhz",
                    "has " + wanted + " guard bands, but a result of at most " + MAX_RESULT_BYTES
                            + " bytes has room for "
                            + Math.max(0, fitting) + " beside this scenario's " + scenarioBytes
                            + (mapPoints == 0 ? " bytes" : " bytes and its map")
                            + "; give fewer guard bands or quantiles, or shorten the cells' names and the measured cuts");
        }
    }
}
