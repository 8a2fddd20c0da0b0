package aci.study.networks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.model.networks.NetworkScenario;
import aci.model.reading.ScenarioReader;
import org.junit.jupiter.api.Test;

class LinkTest {
    private static Link link(String ofInterferer) {
        String json = """
                {"networks": {
                   "victim": {"hexGrid": {"rings": 0, "siteDistanceM": 500}},
                   "interferer": {"hexGrid": {"rings": 0, "siteDistanceM": 500, "offsetM": 200} %s}},
                 "handsets": {"noiseFigureDb": 7},
                 "propagation": {"pathLossExponent": 3.76, "pathLossAt1KmDb": 128.1, "shadowingSigmaDb": 8},
                 "spectrum": {"victimBandwidthMhz": 5, "emission": {"aclrDb": 45}, "selectivity": {"acsDb": 33}}}""";
        return Link.of((NetworkScenario)
                ScenarioReader.read(json.formatted(ofInterferer).getBytes(UTF_8), "link")
                        .anyScenario());
    }

    @Test
    void downlinkRunsFromTheInterferersBaseStationsToTheVictimsHandsets() {
        Link link = link("");
        assertThat(link.transmitter()).isEqualTo(new Link.Transmitter(Link.Station.BASE_STATION, false));
        assertThat(link.receiver())
                .extracting(Link.Receiver::station, Link.Receiver::bandwidthMhz, Link.Receiver::noiseFigureDb)
                .containsExactly(Link.Station.HANDSET, 5.0, 7.0);
        assertThat(link.pathLoss().lossDb(false, 1000, 1.5, 1.5)).isCloseTo(128.1, within(1e-9));
        assertThat(link.acir().at(0).acirDb()).isCloseTo(32.734, within(1e-3));
    }

    @Test
    void interferersOwnPathLossAndLoadCount() {
        Link link = link(
                ", \"load\": 0.5, \"propagation\": {\"model\": \"free-space\", \"frequencyMhz\": 1000, \"shadowingSigmaDb\": 4}");
        assertThat(link.transmitter().mayBeSilent()).isTrue();
        assertThat(link.pathLoss().lossDb(false, 1000, 1.5, 1.5)).isCloseTo(92.45, within(0.01));
    }
}
