package aci.scenarios.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aci.model.reading.RecordParser;
import aci.model.reading.ScenarioReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenariosResourceIT {
    @ParameterizedTest
    @CsvSource({
        "{\"cell\":{}}," + RecordParser.MAX_BYTES + ",false",
        "{\"cell\":{}}," + (RecordParser.MAX_BYTES + 1) + ",true",
        "{\"networks\":{}}," + RecordParser.MAX_NETWORK_BYTES + ",false",
        "{\"networks\":{]," + RecordParser.MAX_NETWORK_BYTES + ",false",
        "{\"networks\":{}}," + (RecordParser.MAX_NETWORK_BYTES + 1) + ",true"
    })
    void eachKindOfScenarioIsTooLargeOnlyOverItsOwnLimit(String json, int bytes, boolean tooLarge) {
        byte[] body = (json + " ".repeat(bytes - json.length())).getBytes(UTF_8);
        assertThat(ScenarioSender.tooLarge(ScenarioReader.read(body, "test"))).isEqualTo(tooLarge);
    }
}
