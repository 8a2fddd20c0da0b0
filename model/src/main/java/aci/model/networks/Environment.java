package aci.model.networks;

import aci.model.antenna.AntennaSpec;
import java.util.Map;

/** The physical situation, as the scenario gives it. {@link Deployment} works it out into masts and an area. */
public record Environment(
        Networks networks,
        Map<String, AntennaSpec> antennas,
        Handsets handsets,
        NetworkPropagation propagation,
        double victimBandwidthMhz) {}
