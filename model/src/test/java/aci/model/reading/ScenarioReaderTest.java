package aci.model.reading;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aci.model.Samples;
import aci.model.json.Json;
import aci.model.scenario.Coupling;
import aci.model.scenario.MonteCarlo;
import aci.model.scenario.Remark;
import aci.model.scenario.Scenario;
import aci.model.spectrum.Spectrum;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioReaderTest {
    private static final Scenario CLEAN = Samples.read(Samples.PAPER).scenario();

    @Test
    void defaultsAreThoseOfTheContract() {
        assertThat(CLEAN.guardBandsMhz()).hasSize(21).startsWith(0.0, 0.5).endsWith(10.0);
        assertThat(CLEAN.coupling()).isEqualTo(Coupling.INDEPENDENT);
        assertThat(CLEAN.propagation().shadowingCorrelation()).isEqualTo(0.5);
        assertThat(CLEAN.power().transmitDbm()).isEqualTo(46);
        assertThat(CLEAN.quantiles()).containsExactly(0.01, 0.05, 0.5, 0.95, 0.99);
        assertThat(CLEAN.monteCarlo()).isEqualTo(new MonteCarlo(1_000_000, 1));
        assertThat(CLEAN.spectrum())
                .isEqualTo(new Spectrum(
                        null,
                        10,
                        10,
                        Spectrum.Side.ABOVE,
                        new Spectrum.Emission("lte-bs-wide-a-high", false, null, null),
                        null));
    }

    @Test
    void everyFaultIsNamedAtOnceWithWhatWasFoundAndWhatIsAllowed() {
        Reading reading = Samples.with(
                "'cell':{'radius':5},'interferers':[{'distanceM':-1},{'distanceM':5,'count':1.5}],'coupling':'joint',"
                        + "'propagation':{'pathLossExponent':'three','shadowingSigmaDb':21},'quantiles':[0.5,1]");
        assertThat(reading.errors())
                .extracting(Remark::field)
                .containsExactlyInAnyOrder(
                        "cell.radius",
                        "cell.radiusM",
                        "interferers[0].distanceM",
                        "interferers[1].count",
                        "coupling",
                        "propagation.pathLossExponent",
                        "propagation.shadowingSigmaDb",
                        "quantiles[1]");
        assertThat(reading.errors())
                .contains(new Remark("propagation.shadowingSigmaDb", "must be a number from 0 to 20, got 21"));
        assertThat(reading.errors().get(0).message()).contains("did you mean radiusM?");
        assertThat(reading.id()).isEqualTo("paper");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'schemaVersion':2,'novelty':1                                   | schemaVersion               | newer
            'guardbandsMhz':[0]                                             | guardbandsMhz               | did you mean guardBandsMhz
            'cell':5                                                        | cell                        | an object
            'interferers':[]                                                | interferers                 | 1 to 1000
            'interferers':[{'distanceM':1,'count':1000},{'distanceM':2}]    | interferers                 | got 1001
            'power':{}                                                      | propagation.pathLossAt1KmDb | fixed transmit power
            'monteCarlo':{'samples':1e11}                                   | monteCarlo.samples          | 10000000000
            'monteCarlo':{'samples':1e10},'hexGrid':{'rings':2,'siteDistanceM':9} | monteCarlo.samples    | 21 interferers
            'guardBandsMhz':{'from':0,'to':10,'step':0.01}                  | guardBandsMhz               | 1001
            'guardBandsMhz':{'from':5,'to':1,'step':1}                      | guardBandsMhz.to            | from 5
            'criterion':{'maxProbability':0.1}                              | criterion                   | got none
            'criterion':{'maxProbability':0.1,'minCirDb':1,'maxInrDb':1}    | criterion                   | minCirDb and maxInrDb
            'spectrum':{'acirTable':[{'guardBandMhz':0,'acirDb':30}]}       | guardBandsMhz               | not extrapolated
            'guardBandsMhz':[0],'spectrum':{'acirTable':[{'guardBandMhz':0,'acirDb':30}],'selectivity':{'acsDb':3}} | spectrum.selectivity | acirTable
            'spectrum':{'interfererBandwidthMhz':7}                         | spectrum.interfererBandwidthMhz | 1.4, 3, 5, 10, 15, 20
            'spectrum':{'interfererBandwidthMhz':3,'emission':{'preset':'lte-bs-wide-b2'}} | spectrum.interfererBandwidthMhz | 5, 10, 15, 20
            'spectrum':{'victimBandwidthMhz':7,'selectivity':{'preset':'lte-ue'}} | spectrum.victimBandwidthMhz | lte-ue
            'spectrum':{'emission':{'preset':'lte-bs-home'}}                | power.transmitDbm           | at most 20
            'spectrum':{'emission':{'aclrDb':45,'capByAclr':true}}          | spectrum.emission.capByAclr | preset only
            'spectrum':{'emission':{'points':[[5,0,1],[4,0,1]]}}            | spectrum.emission.points[1][0] | previous
            'id':' '                                                        | id                          | 1 to 200
            """)
    void oneFaultGivesOneError(String fields, String field, String words) {
        assertThat(Samples.with(fields).errors()).singleElement().satisfies(error -> {
            assertThat(error.field()).isEqualTo(field);
            assertThat(error.message()).contains(words);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "\"NaN\"", "1e999999999", "1e99999999999", "true", "[50]", "\"0x32\""})
    void whatIsNoFiniteNumberIsRefusedByField(String value) {
        assertThat(Samples.read(Samples.PAPER.replace("\"radiusM\":50", "\"radiusM\":" + value))
                        .errors())
                .extracting(Remark::field)
                .containsExactly("cell.radiusM");
    }

    @Test
    void repeatedFieldIsNamedByItsPath() {
        assertThat(Samples.read(Samples.PAPER.replace("\"count\":2", "\"count\":2,\"count\":2"))
                        .errors())
                .extracting(Remark::field)
                .containsExactly("interferers[0].count");
    }

    static Stream<Arguments> unreadable() {
        return Stream.of(
                Arguments.of("", "empty"),
                Arguments.of("radius=50", "not JSON"),
                Arguments.of(Samples.PAPER.substring(0, 40), "cut off"),
                Arguments.of("[" + Samples.PAPER + "]", "array"),
                Arguments.of(Samples.PAPER + Samples.PAPER, "one scenario a record"),
                Arguments.of("{\"a\":" + "[".repeat(100_000), "too deep"),
                Arguments.of(Samples.PAPER + " ".repeat(RecordParser.MAX_BYTES), "too large"),
                Arguments.of("\0\0\0\0\7\12avro", "schema registry"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("unreadable")
    void unreadableRecordNamesTheCauseAndUsesTheKey(String text, String cause) {
        Reading reading = Samples.read(text);
        assertThat(reading.unreadable()).isTrue();
        assertThat(reading.id()).isEqualTo("key");
        assertThat(reading.errors().get(0).message()).contains(cause);
    }

    static Stream<byte[]> otherSpellings() {
        String text = Samples.PAPER;
        return Stream.of(
                ("\uFEFF" + text).getBytes(UTF_8),
                text.getBytes(UTF_16),
                text.getBytes(UTF_16LE),
                text.getBytes(UTF_16BE),
                ("\uFEFF" + text).getBytes(UTF_16LE),
                text.getBytes(Charset.forName("UTF-32BE")),
                ("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE")),
                text.replace(",", ",\r\n").getBytes(UTF_8),
                text.replace(":50", ":\"50\"").getBytes(UTF_8),
                ("\0\0\0\0\52" + text).getBytes(UTF_8),
                ("\0\0\0\0\173" + text).getBytes(UTF_8),
                text.replace("}}", "},\"monteCarlo\":{\"samples\":1e6,\"seed\":null},\"criterion\":null}")
                        .getBytes(UTF_8),
                text.replace(
                                "}}",
                                "},\"coupling\":\"Independent\",\"spectrum\":{\"emission\":{\"preset\":\"LTE-BS-WIDE-A-HIGH\"}}}")
                        .getBytes(UTF_8));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("otherSpellings")
    void anotherSpellingGivesTheSameScenario(byte[] bytes) {
        assertThat(ScenarioReader.read(bytes, "key").scenario()).isEqualTo(CLEAN);
    }

    @Test
    void rangeOfGuardBandsEndsOnItsLastValue() {
        assertThat(Samples.with("'guardBandsMhz':{'from':0,'to':0.3,'step':0.1}")
                        .scenario()
                        .guardBandsMhz())
                .containsExactly(0.0, 0.1, 0.2, 0.3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'propagation':{'pathLossExponent':3,'shadowingSigmaDb':8,'pathLossAt1KmDb':128} | propagation.pathLossAt1KmDb
            'interferers':[{'distanceM':50,'bearingDeg':90}]                                | interferers
            'criterion':{'maxProbability':0.1,'minCirDb':1,'noiseFigureDb':7}               | criterion.noiseFigureDb
            'power':{'receivedDbm':-111,'transmitDbm':30},'spectrum':{'emission':{'aclrDb':45}} | power.transmitDbm
            'spectrum':{'victimBandwidthMhz':5,'emission':{'aclrDb':45}}                    | spectrum.victimBandwidthMhz
            'spectrum':{'emission':{'points':[[-5,0,1000],[5,0,1000],[5,-50,100],[30,-50,100]]}} | spectrum.emission.points
            'spectrum':{'emission':{'points':[[-5,0,10000],[5,0,10000],[5,-50,100],[20,-50,100]]}} | spectrum.emission.points
            'spectrum':{'selectivity':{'points':[[0,0],[30,60]]}}                           | spectrum.selectivity.points
            """)
    void settingThatIsIdleOrDoubtfulDrawsAWarning(String fields, String field) {
        assertThat(Samples.with(fields).warnings()).extracting(Remark::field).containsExactly(field);
    }

    @Test
    void floodOfFaultsIsCountedAndStaysSmall() {
        String fields =
                IntStream.range(0, 20_000).mapToObj(i -> "\"é" + i + "\":0").collect(Collectors.joining(","));
        List<Remark> errors = Samples.read("{" + fields + "}").errors();
        assertThat(Json.write(errors).length).isLessThan(700_000);
        assertThat(errors.get(errors.size() - 1).message()).endsWith("more errors are not listed");
    }
}
