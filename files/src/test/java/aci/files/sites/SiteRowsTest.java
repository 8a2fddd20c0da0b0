package aci.files.sites;

import static aci.files.sites.Lists.notes;
import static aci.files.sites.Lists.numbers;
import static aci.files.sites.Lists.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aci.files.Archives;
import aci.files.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class SiteRowsTest {
    private static final String CSV = "name,lat,lon,azimuth,height\nMühle,52.207,0.121,90,17.5\n";
    private static final String CELLS =
            "[{\"name\":\"Mühle\",\"latitudeDeg\":52.207,\"longitudeDeg\":0.121,\"azimuthDeg\":90.0,\"heightM\":17.5}]";
    private static final String KML = """
            <kml><Document><name>All</name><Folder><name>Ours</name>
            <Placemark><name>Mühle</name><ExtendedData><Data name="azimuth"><value>90</value></Data>
              <SchemaData><SimpleData name="height">17.5</SimpleData></SchemaData></ExtendedData>
              <Point><coordinates> 0.121, 52.207,31 </coordinates></Point></Placemark>
            <Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>0,52 1,52 0,53</coordinates></LinearRing>
              </outerBoundaryIs></Polygon></Placemark></Folder></Document></kml>""";

    private static Source zipped(String name, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = name == null ? new GZIPOutputStream(bytes) : new ZipOutputStream(bytes)) {
            if (out instanceof ZipOutputStream zip) {
                zip.putNextEntry(new ZipEntry(name));
            }
            out.write(content);
        }
        return Source.of(bytes.toByteArray());
    }

    private static byte[] workbook(String... sheetsOfSites) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Read me").value(0, 0, "Our sites");
            for (String name : sheetsOfSites) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, "Export of Monday");
                List<String> titles = List.of("name", "lat", "lon", "azimuth", "height");
                IntStream.range(0, titles.size()).forEach(i -> sheet.value(2, i + 1, titles.get(i)));
                sheet.value(3, 1, "Mühle");
                sheet.value(3, 2, 52.207);
                sheet.value(3, 3, 0.121);
                sheet.value(3, 4, 90);
                sheet.value(3, 5, "17,5");
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void everyFormatGivesTheSameCells() throws IOException {
        String geoJson = """
                {"features": [{"properties": {"name": "Mühle", "azimuth": 90, "height": 17.5},
                  "geometry": {"type": "MultiPoint", "coordinates": [[0.121, 52.207, 0]]}}],
                 "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:OGC:1.3:CRS84"}}}""";
        String european =
                "sep=;\r\nOur sites\r\n\r\nname;lat;lon;azimuth;height\r\n;°;°;°;m\r\nMühle;52,207;0,121;90;17,5\r\n;;;;\r\n";
        assertThat(List.of(
                        Source.of(CSV.getBytes(UTF_8)),
                        Source.of(("\uFEFF" + CSV.replace(',', '\t')).getBytes(Charset.forName("UTF-16LE"))),
                        Source.of(european.getBytes(Charset.forName("windows-1252"))),
                        Source.of(geoJson.getBytes(UTF_8)),
                        Source.of(("{\"cells\":" + CELLS + "}").getBytes(UTF_8)),
                        Source.of(KML.getBytes(UTF_8)),
                        Source.of(workbook("Sites")),
                        zipped("doc.kml", KML.getBytes(UTF_8)),
                        zipped(null, CSV.getBytes(UTF_8))))
                .allSatisfy(file -> assertThat(read(file).cells()).hasToString(CELLS));
        assertThat(notes(read(KML, "where folder=ours"))).contains("a polygon is no site");
    }

    @Test
    void spreadsheetsHabitsChangeNoValueOrAreNamed() {
        assertThat(
                        read("name,lat,lon,azimuth,Height (m)\n,-,-,-,m\nMühle,5.2207E+01,0.121,90,17.5\nTotal,52.207,0.121,0,1\n")
                                .cells())
                .hasToString(CELLS);
        assertThatThrownBy(() -> read("X;Y\n102,980;6,847,973\n", "crs EPSG:2154"))
                .hasMessageContaining("ambiguous");
        assertThat(notes(read(Source.of(CSV.getBytes(Charset.forName("windows-1252"))))))
                .contains("Windows-1252");
        String declared = "<?xml version=\"1.0\" encoding=\"windows-1251\"?>" + KML.replace("Mühle", "Мельница");
        assertThat(read(Source.of(declared.getBytes(Charset.forName("windows-1251"))))
                        .cells()
                        .toString())
                .contains("Мельница");
    }

    @Test
    void workbookWithSeveralListsAsksWhich() throws IOException {
        byte[] book = workbook("800", "1800");
        assertThatThrownBy(() -> read(Source.of(book))).hasMessageContainingAll("--sheet", "\"1800\"");
        assertThat(read(Source.of(book), "sheet 1800").cells()).hasToString(CELLS);
        assertThatThrownBy(() -> read(Source.of(Arrays.copyOf(book, book.length / 2))))
                .hasMessageContaining("cut off");
    }

    @Test
    void uploadThatUnpacksToTooMuchIsRefused() throws IOException {
        for (String name : new String[] {null, "sites.csv"}) {
            Source file = zipped(name, new byte[(1 << 20) + 1]);
            assertThatThrownBy(() -> Archives.requireAtMost(file, 1 << 20)).hasMessageContaining("over 1 MiB");
        }
    }

    @Test
    void rowsWithoutAzimuthsGiveThreeSectorsASiteAndRepeatsCountOnce() {
        SiteImport sites = read(
                "lat,lon,height,band\n52.2,0.12,15,900\n52.2,0.12,15,900\n52.20003,0.12,20,2100\n52.21,0.12,9,900\n");
        assertThat(numbers(sites, "azimuthDeg")).containsExactly(0.0, 120.0, 240.0, 0.0, 120.0, 240.0);
        assertThat(numbers(sites, "heightM")).containsExactly(20.0, 20.0, 20.0, 9.0, 9.0, 9.0);
        assertThat(notes(sites)).contains("three sectors", "row 3: repeats", "row 4: repeats");

        sites = read("lat,lon,azimuth\n52.2,0.12,0\n52.2,0.12,360\n52.2,0.12,130\n52.3,0.12,omni\n");
        assertThat(numbers(sites, "azimuthDeg")).containsExactly(0.0, 130.0, null);
        assertThat(sites.cells().get(2).get("antenna").asText()).isEqualTo("omni");
    }

    @Test
    void whereAndNearPickRows() {
        String list =
                "op,band,lat,lon,azimuth\nA,800,52.2,0.12,1\nA,900.0,52.209,0.12,2\nA,1800,52.2,0.12,3\nB,800,52.2,0.12,4\n";
        assertThat(numbers(read(list, "where OP=a", "where band=800", "where band=900"), "azimuthDeg"))
                .containsExactly(1.0, 2.0);
        // 0.009° of latitude are 1,001.4 m here.
        assertThat(read(list, "near 52.2,0.12", "within-m 1001").cells()).hasSize(3);
        assertThat(read(list, "near 52.2,0.12", "within-m 1002").cells()).hasSize(4);
        assertThatThrownBy(() -> read(list, "where op=A", "where op=C"))
                .hasMessageContainingAll("\"C\"", "\"A\", \"B\"");
        assertThatThrownBy(() -> read(list, "where bnad=800")).hasMessageContaining("did you mean band");
        assertThatThrownBy(() -> read(list, "near 52.2,0.12")).hasMessageContaining("--within-m");
    }

    @Test
    void faultyRowsAreNamedAndOnlyLeftOutOnRequest() {
        String list = "name,lat,lon,height\na,52.2,0.12,15\nb,52,3,0,13,15\nc,52.4,0.12,tall\nd,,,15\ne,52.5,0.1";
        assertThatThrownBy(() -> read(list))
                .hasMessageContainingAll(
                        "row 3: has 6 cells",
                        "row 4: \"height\" must be a number",
                        "row 6: has only 3",
                        "--skip-bad-rows");
        SiteImport sites = read(list, "skip-bad-rows");
        assertThat(sites.places()).containsOnly("row 2");
        assertThat(notes(sites)).contains("Left out as faulty: row 3", "row 5: has no position");
    }

    @Test
    void tooManyCellsNameTheWayOut() {
        assertThat(notes(read(sitesAlongAMeridian(334)))).contains("1002 cells", "--near");
        assertThatThrownBy(() -> read(sitesAlongAMeridian(30_001))).hasMessageContaining("--near");
    }

    private static String sitesAlongAMeridian(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> (40 + i / 2000.0) + ",3\n")
                .collect(Collectors.joining("", "lat,lon\n", ""));
    }
}
