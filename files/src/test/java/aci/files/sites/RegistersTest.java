package aci.files.sites;

import static aci.files.sites.Lists.notes;
import static aci.files.sites.Lists.numbers;
import static aci.files.sites.Lists.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import aci.files.Source;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up lists in the shapes of regulators' registers and planning tools' exports. */
class RegistersTest {
    static Source file(String name) {
        return Source.of(Path.of("src/test/resources/sites", name));
    }

    private static List<String> antennas(SiteImport sites) {
        return sites.cells()
                .valueStream()
                .map(cell -> cell.path("antenna").asText())
                .toList();
    }

    @Test
    void omnidirectionalCellRadiatesTheListsPower() {
        assertThat(numbers(read(file("01-omni-eirp.csv"), "gain-dbi 15"), "transmitDbm"))
                .containsExactly(55.0);
        String mixed = "lat,lon,azimuth,ERP (dBm)\n52.2,0.12,omni,50\n52.3,0.12,90,60\n";
        assertThat(numbers(read(mixed, "gain-dbi 17.15"), "transmitDbm")).containsExactly(52.15, 45.0);
        assertThat(numbers(read(mixed), "transmitDbm")).containsExactly(52.15, null);
    }

    @Test
    void networksOwnOmnidirectionalAntennaIsKeptAndMakesNoSectors() {
        SiteImport sites = read(
                Source.of("lat,lon,EIRP (dBm)\n52.2,0.12,50\n".getBytes(UTF_8)),
                null,
                name -> new KnownAntenna(11, 0, true));
        assertThat(sites.cells()).hasToString("[{\"latitudeDeg\":52.2,\"longitudeDeg\":0.12,\"transmitDbm\":39.0}]");
    }

    @Test
    void everyColumnOfAWideRegisterIsNamedAndTheAntennasOwnAreTaken() {
        SiteImport sites = read(file("02-register-wide.csv"));
        assertThat(numbers(sites, "azimuthDeg")).containsExactly(45.0, 165.0);
        assertThat(numbers(sites, "heightM")).containsOnly(32.0);
        assertThat(notes(sites))
                .contains(
                        "\"tx_ant_azimuth\" for the azimuth (such as \"45\")",
                        "\"admin_40\" (such as \"7\")",
                        "\"structure_height\" looks like a height");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Azimuth (magnetic)", "AzimuthOfMainLobe", "beam_dir", "主瓣方位角", "Азимут излучения"})
    void noSectorsAreMadeUpBesideAColumnThatMayHoldTheAzimuth(String title) {
        String list = "lat;lon;" + title + "\n52.2;0.12;45\n";
        assertThatThrownBy(() -> read(list)).hasMessageContainingAll(title, "--column azimuth=");
        assertThat(numbers(read(list, "column azimuth=" + title), "azimuthDeg")).containsExactly(45.0);
        assertThat(read(list, "column azimuth=none").cells()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"Height (AMSL)", "RET setting tilt", "RS_PWR", "Horizontal beamwidth"})
    void sectorsAreNotMadeUpWhileAColumnThatMayDescribeThemIsUnread(String title) {
        String list = "lat;lon;" + title + "\n52.2;0.12;3\n";
        assertThatThrownBy(() -> read(list)).hasMessageContainingAll(title, "--column azimuth=none");
        assertThat(read(list, "column azimuth=none").cells()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Height (AMSL)    | a height
            RET setting tilt | a tilt
            RS_PWR           | a power
            Feeder loss (dB) | a power, a gain or a loss
            Licence status   | a state
            DL freq. (MHz)   | a band
            Holder's company | an operator
            """)
    void unreadColumnThatBearsOnTheAnswerIsNamedForWhatItLooksLike(String title, String subject) {
        assertThat(notes(read("lat;lon;azimuth;" + title + "\n52.2;0.12;45;3\n")))
                .contains("\"" + title + "\" looks like " + subject);
    }

    @Test
    void mixedOperatorsAndBandsAreNoticedUnlessTheUserPickedThem() {
        assertThat(notes(read(file("03a-two-licensees.csv"))))
                .contains("rows differ under \"licensee_name*\"", "one network");
        assertThat(notes(read(file("03b-two-bands.csv"))))
                .contains("rows differ under \"EARFCN\" (\"6300\" in 2 rows, \"1300\" in 2 rows)");
        SiteImport one = read(file("03b-two-bands.csv"), "where EARFCN=6300");
        assertThat(one.cells()).hasSize(2);
        assertThat(notes(one)).doesNotContain("differ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tx_ant_omni_indicator | N               | D
            Omni                  | Y               | N
            is_omni               | TRUE            | false
            Directional           | N               | Y
            Anttype               | Omni            | Sectored
            Pattern class         | non-directional | directional
            H beamwidth           | 360             | 65
            天线类型               | 全向            | 定向
            """)
    void omnidirectionalAntennaIsToldFromASectorAtZero(String title, String omni, String sector) {
        SiteImport sites = read("lat;lon;azimuth;" + title + "\n52.2;0.12;0;" + omni + "\n52.3;0.12;0;" + sector);
        assertThat(antennas(sites)).containsExactly("omni", "");
        assertThat(numbers(sites, "azimuthDeg")).containsExactly(null, 0.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Active      | True   | False
            On air      | Y      | N
            enabled     | 1      | 0
            Cell status | On Air | Decommissioned
            Статус      | Работает | Отключена
            """)
    void inactiveCellsAreLeftOutWithANote(String title, String on, String off) {
        String list = "lat;lon;azimuth;" + title + "\n52.2;0.12;10;" + on + "\n52.2;0.12;130;" + off;
        assertThat(numbers(read(list), "azimuthDeg")).containsExactly(10.0);
        assertThat(notes(read(list))).contains("row 3: is not active");
        assertThat(read(list, "column active=none").cells()).hasSize(2);
        assertThat(numbers(read(list, "where " + title + "=" + off), "azimuthDeg"))
                .containsExactly(130.0);
    }

    @Test
    void planningExportGivesItsActiveCellsWithTheirOffsetsAndBothTilts() {
        SiteImport sites = read(file("05a-planning-export.txt"));
        assertThat(numbers(sites, "tiltDeg")).containsExactly(4.0, 4.0);
        assertThat(numbers(sites, "mechanicalTiltDeg")).containsExactly(2.0, 2.0);
        assertThat(numbers(sites, "transmitDbm")).containsOnly(43.0);
        // A degree of longitude is 69,746 m at 51.3° N.
        assertThat(numbers(sites, "longitudeDeg").get(1)).isCloseTo(9.5 + 40 / 69_746.0, within(1e-6));
    }

    @Test
    void additionalTiltAddsToThePatternsOwn() {
        for (String option :
                List.of("column name=Transmitter", "column electricalTilt=Additional Electrical Downtilt (°)")) {
            SiteImport sites =
                    read(file("05b-additional-tilt.csv"), null, name -> new KnownAntenna(17, 6, false), option);
            assertThat(numbers(sites, "tiltDeg")).containsExactly(4.0);
        }
    }

    @Test
    void angleOfElevationCountsUpward() {
        Source list = file("06-elevation-angle.csv");
        assertThat(numbers(read(list), "tiltDeg")).containsExactly(6.0, 0.0, 0.0);
        assertThat(numbers(read(list, "column tilt=tx_ant_elevation_angle"), "tiltDeg"))
                .containsExactly(6.0, 0.0, 0.0);
        SiteImport forced = read(list, "column downtilt=tx_ant_elevation_angle");
        assertThat(numbers(forced, "tiltDeg")).containsExactly(-6.0, 0.0, 0.0);
        assertThat(notes(forced)).contains("row 2: \"tx_ant_elevation_angle\" points the antenna upward");
        assertThat(numbers(read("lat,lon,azimuth,t\n52.2,0.12,0,-4\n", "column uptilt=t"), "tiltDeg"))
                .containsExactly(4.0);
    }

    @Test
    void workbooksMergedCellsHoldForAllTheirRowsAndHiddenOnesAreNoted() {
        assertThat(read(file("17a-merged.xlsx"), "where Operator=O2").cells()).hasSize(3);
        assertThat(notes(read(file("17b-filtered.xlsx")))).contains("filter", "--where");
        assertThat(read(file("17c-strict.xlsx")).cells()).isNotEmpty();
    }

    @Test
    void orderOfAxesIsAskedForWhereXMayBeTheNorthing() {
        Source list = file("09d-x-is-north.csv");
        assertThatThrownBy(() -> read(list, "crs EPSG:2180"))
                .hasMessageContaining("--column northing=X --column easting=Y");
        SiteImport sites = read(list, "crs EPSG:2180", "column northing=X", "column easting=Y");
        assertThat(numbers(sites, "latitudeDeg").get(0)).isCloseTo(52.23, within(1e-4));
        assertThat(numbers(sites, "longitudeDeg").get(0)).isCloseTo(21.01, within(1e-4));
        assertThat(read("Northing,Easting\n486786,637231\n", "crs EPSG:2180")
                        .cells()
                        .get(0)
                        .get("latitudeDeg"))
                .isEqualTo(sites.cells().get(0).get("latitudeDeg"));
    }

    @Test
    void rowOfFlagsIsNotTakenForTheTitles() {
        SiteImport sites = read(file("16-yes-flags.csv"));
        assertThat(sites.cells()).hasSize(9);
        assertThat(numbers(sites, "latitudeDeg").get(0)).isEqualTo(52.1);
        assertThat(notes(sites)).contains("rows differ under \"L700\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"12a-chinese-utf8.csv", "12b-chinese-gbk.csv"})
    void chineseTitlesAreKnownInEitherEncoding(String name) {
        SiteImport sites = read(file(name));
        assertThat(sites.cells().get(0))
                .hasToString("{\"name\":\"东湖_0\",\"latitudeDeg\":30.55,\"longitudeDeg\":114.4,\"azimuthDeg\":50.0,"
                        + "\"heightM\":28.0,\"tiltDeg\":5.0,\"mechanicalTiltDeg\":3.0}");
        assertThat(numbers(sites, "tiltDeg")).containsExactly(5.0, 4.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1251", "KOI8-R", "IBM866"})
    void russianTitlesAreKnownInAnyOfTheirEncodings(String encoding) {
        String list = "Название сектора;Широта;Долгота;Азимут, град.;Высота подвеса антенны, м;Угол наклона;"
                + "Мощность передатчика, Вт\nРечная;55,75;37,61;120;35;4;20\n";
        assertThat(read(Source.of(list.getBytes(Charset.forName(encoding))))
                        .cells()
                        .get(0))
                .hasToString("{\"name\":\"Речная\",\"latitudeDeg\":55.75,\"longitudeDeg\":37.61,\"azimuthDeg\":120.0,"
                        + "\"heightM\":35.0,\"tiltDeg\":4.0,\"transmitDbm\":43.0103}");
    }

    @Test
    void garbledTitlesNameTheOptionThatMendsThem() {
        Source greek = Source.of("Πλάτος,Μήκος\n37.98,23.72\n".getBytes(Charset.forName("windows-1253")));
        String[] columns = {"column latitude=Πλάτος", "column longitude=Μήκος"};
        assertThatThrownBy(() -> read(greek, columns)).hasMessageContainingAll("garbled", "--encoding");
        assertThat(numbers(read(greek, columns[0], columns[1], "encoding windows-1253"), "latitudeDeg"))
                .containsOnly(37.98);
        assertThatThrownBy(() -> read(greek, "encoding Greekish")).hasMessageContaining("--encoding must be");
    }
}
