package aci.model.reading;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aci.model.NetworkSamples;
import aci.model.Samples;
import aci.model.json.Json;
import aci.model.networks.NetworkScenario;
import aci.model.scenario.Remark;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NetworkSizeIT {
    private static final String MOST_GUARD_BANDS = "'guardBandsMhz':{'from':0,'to':10,'step':0.025}";

    private static String list(int count, IntFunction<String> entry) {
        return IntStream.range(0, count).mapToObj(entry).collect(Collectors.joining(","));
    }

    /** Both networks with every field of every cell. */
    private static String fullNetworks(int cells) {
        String network = "{'cells':["
                + list(
                        cells,
                        i -> String.format(
                                Locale.ROOT,
                                "{'name':'Wien Favoriten %04d-1','latitudeDeg':%.7f,'longitudeDeg':%.7f,'azimuthDeg':123.5,"
                                        + "'heightM':32.5,'tiltDeg':4.5,'transmitDbm':43.5,'antenna':'tr36814'}",
                                i,
                                48.1000001 + i % 32 * 0.004,
                                16.3000001 + Math.floorDiv(i, 32) * 0.006))
                + "]}";
        return "'victim':" + network + ",'interferer':" + network
                + ",'handsets':{'area':{'latitudeDeg':48.16,'longitudeDeg':16.4,'radiusM':3000}}";
    }

    @Test
    void thousandCellsEachFitARecordEvenIndentedByFour() throws JsonProcessingException {
        DefaultIndenter four = new DefaultIndenter("    ", "\r\n");
        byte[] bytes = Json.MAPPER
                .writer(new DefaultPrettyPrinter().withObjectIndenter(four).withArrayIndenter(four))
                .writeValueAsBytes(NetworkSamples.json(fullNetworks(1000)));
        Reading reading = ScenarioReader.read(bytes, "key");
        assertThat(reading.errors()).isEmpty();
        assertThat(((NetworkScenario) reading.anyScenario()).networks().cellCount())
                .isEqualTo(2000);
        assertThat(NetworkSamples.read(fullNetworks(1001)).errors())
                .extracting(Remark::field)
                .containsExactly("networks.victim.cells", "networks.interferer.cells");
    }

    @Test
    void resultThatCannotFitIsRefusedWithTheGuardBandsThatCan() {
        assertThat(NetworkSamples.scenario(MOST_GUARD_BANDS).guardBandsMhz()).hasSize(401);
        String large = fullNetworks(1000) + ",'quantiles':[0.01,0.05,0.1,0.25,0.5,0.75,0.9,0.95,0.99],";
        Remark error = NetworkSamples.read(large + MOST_GUARD_BANDS).errors().get(0);
        assertThat(error.field()).isEqualTo("guardBandsMhz");
        int room = Integer.parseInt(error.message().replaceAll(".*room for (\\d+).*", "$1"));
        assertThat(NetworkSamples.scenario(large + "'guardBandsMhz':{'from':1,'to':" + room + ",'step':1}")
                        .guardBandsMhz())
                .hasSize(room);
    }

    @Test
    void onlyATwoNetworkRecordMayBeLarger() {
        String networks = NetworkSamples.json("").toString();
        String padding = " ".repeat(RecordParser.MAX_BYTES);
        assertThat(ScenarioReader.read((networks + padding).getBytes(UTF_16), "key")
                        .errors())
                .isEmpty();
        assertThat(fault(networks.substring(0, 40) + "\"" + padding)).contains("cut off");
        assertThat(fault(networks + " ".repeat(RecordParser.MAX_NETWORK_BYTES))).endsWith("921600 are allowed");
        assertThat(fault(Samples.PAPER.replace("paper", "networks") + padding)).endsWith("262144 are allowed");
    }

    @Test
    void polygonMayHaveAThousandCornersAndRepeatTheFirst() {
        IntFunction<String> corner = i ->
                "{'eastM':" + 300 * Math.sin(i % 1000 / 160.0) + ",'northM':" + 300 * Math.cos(i % 1000 / 160.0) + "}";
        String area = "'handsets':{'area':{'polygon':[" + list(1000, corner) + ",%s]}}";
        assertThat(NetworkSamples.scenario(area.formatted(corner.apply(0)))
                        .handsets()
                        .area()
                        .polygon())
                .hasSize(1000);
        assertThat(NetworkSamples.read(area.formatted("{'eastM':-1,'northM':300}"))
                        .errors())
                .containsExactly(
                        new Remark("handsets.area.polygon", "must be a list of 3 to 1000 corners, got a list of 1001"));
    }

    @Test
    void hundredAndOneAntennasAreTooMany() {
        assertThat(NetworkSamples.read(
                                "'antennas':{" + list(101, i -> "'a" + i + "':{'gainDbi':0,'horizontalDb':[0]}") + "}")
                        .errors())
                .extracting(Remark::field)
                .containsExactly("antennas");
    }

    private static String fault(String text) {
        return ScenarioReader.read(text.getBytes(UTF_8), "key").errors().get(0).message();
    }
}
