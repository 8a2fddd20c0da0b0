package aci.study.networks;

import aci.model.networks.Deployment;
import aci.model.networks.NetworkScenario;
import aci.model.networks.Throughput;
import aci.model.pathloss.PathLoss;
import aci.model.spectrum.AcirCurve;

/**
 * The way by which the interferer disturbs the victim.
 *
 * @param pathLoss from the transmitter to the receiver
 * @param acir of the transmitter's mask and the receiver's selectivity, against the guard band
 */
public record Link(Transmitter transmitter, Receiver receiver, PathLoss pathLoss, AcirCurve acir) {
    public enum Station {
        BASE_STATION,
        HANDSET
    }

    /**
     * The interferer's.
     *
     * @param mayBeSilent whether there are moments at which none of them sends
     */
    public record Transmitter(Station station, boolean mayBeSilent) {}

    /** The victim's. */
    public record Receiver(Station station, double bandwidthMhz, double noiseFigureDb, Throughput throughput) {}

    /** The one that the scenario asks about. */
    public static Link of(NetworkScenario scenario) {
        return downlink(scenario);
    }

    private static Link downlink(NetworkScenario scenario) {
        return new Link(
                new Transmitter(
                        Station.BASE_STATION, scenario.networks().interferer().mayBeSilent()),
                new Receiver(
                        Station.HANDSET,
                        scenario.spectrum().victimBandwidthMhz(),
                        scenario.handsets().noiseFigureDb(),
                        scenario.throughput()),
                Deployment.of(scenario.environment())
                        .paths()
                        .get(Deployment.INTERFERER)
                        .pathLoss(),
                scenario.acirCurve());
    }
}
