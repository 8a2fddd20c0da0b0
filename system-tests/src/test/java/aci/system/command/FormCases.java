package aci.system.command;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aci.model.Version;
import aci.model.json.Json;
import aci.model.reading.ScenarioReader;
import aci.model.result.Result;
import aci.model.scenario.Scenario;
import aci.system.support.Scenarios;
import aci.system.support.Schemas;
import aci.system.support.Tools;
import aci.testbed.Child;
import aci.testbed.Web;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The form, its imports, and what it draws and offers; the report; and kcat. */
abstract class FormCases extends BrowserCases {
    @Test
    void pageOpensOnAnAnswerWithPlotsDownloadsAndALink() throws IOException {
        assertThat(answer())
                .containsText(Pattern.compile("^A guard band of [\\d.]+ MHz is enough.*the two engines agree\\.$"));
        assertThat(page.locator("figcaption")).hasText(new String[] {
            "Sites", "Exceedance", "Density of ACI", "Expected ACI against guard band", "Mask and selectivity"
        });
        assertThat(page.locator("#recent")).containsText("guard-band");
        assertThat(page.locator("figure").last()).containsText("receiver's selectivity");
        assertThat(field("Radius (m)")).isHidden();
        assertThat(field("Mask").locator("option:checked")).hasText("LTE wide area, Category B option 1, above 1 GHz");
        assertThat(page.locator(".help:empty")).hasCount(0);
        screenshot("workbench", false);
        assertAccessible();
        screenshot("workbench-whole", true);
        page.getByLabel("Second").selectOption("2 MHz");
        assertThat(page.locator("figure").nth(1)).containsText("2 MHz");
        Schemas.checkResult(Json.read(download(page.getByText("Download JSON")).getBytes(UTF_8), JsonNode.class));
        assertThat(download(page.getByText("Download CSV")))
                .hasLineCount(12)
                .contains("guard-band,completed,agree,10,");

        String sentence = answer().textContent();
        page.reload();
        assertThat(answer()).hasText(sentence);
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "macro-19", "co-sited", "small-cell"})
    void formSendsEachExampleUnchanged(String name) throws IOException {
        Scenario example =
                Scenarios.read(Json.read(Files.readAllBytes(Path.of(Tools.example(name + ".json"))), JsonNode.class));
        field("Start from").selectOption(name);
        assertThat(field("Name")).hasValue(example.id());
        answered();
        assertThat(answer()).containsText("engines agree");
        assertThat(sitesOnMap()).hasCount(example.network().sites().size());
        screenshot(name, true);
        assertThat(Json.read(download(page.getByText("Download JSON")).getBytes(UTF_8), Result.class)
                        .scenario())
                .isEqualTo(example);
    }

    @Test
    void twoNetworksAreEditedDrawnAndRefilledFromTheirLink() throws IOException {
        chooseNetworks();
        unfold();
        field("Rings").first().fill("0");
        field("Site distance (m)").first().fill("1732");
        field("Rings").last().fill("1");
        field("Samples").fill("20000");
        Locator cells = field("Cells, as JSON").last();
        String cell = Scenarios.json("{'eastM':100,'northM':200,'antenna':'Whip'}")
                .put("name", HOSTILE)
                .toString();
        cells.fill("[" + cell.replace("northM", "eastM") + "]");
        button("Run").click();
        assertThat(cells).hasAccessibleDescription(Pattern.compile("a name is repeated within one object"));
        cells.fill("[" + cell + "]");
        button("Run").click();
        assertThat(cells).hasAccessibleDescription(Pattern.compile("cells\\[0\\]\\.antenna: .*Whip"));
        field("Own antennas, as JSON").fill("{\"Whip\": {\"gainDbi\": 2, \"horizontalDb\": [0]}}");
        button("Add a group").click();
        field("Penetration loss (dB)").fill("12");
        run();
        assertThat(answer()).containsText(Pattern.compile("throughput loss of at most 5 %.*the two engines agree\\.$"));
        assertThat(page.locator("figcaption")).hasText(new String[] {
            "Sectors",
            "Loss against guard band",
            "Loss against ACIR",
            "SINR with and without the interferer",
            "Expected ACI against guard band",
            "Mask and selectivity"
        });
        Locator map = page.locator(".site-map");
        assertThat(map.locator("path.victim")).hasCount(3);
        assertThat(map.locator("path.interferer")).hasCount(21);
        assertThat(map.locator("circle.interferer")).containsText(HOSTILE);
        assertThat(page.locator("img")).hasCount(0);
        screenshot("networks", true);
        assertThat(page.locator(".help:empty")).hasCount(0);
        assertAccessible();
        assertThat(download(page.getByText("CSV by ACIR"))).hasLineCount(1 + 8);

        String inputs = page.locator("pre").textContent();
        assertThat(inputs).contains("\"penetrationLossDb\":12");
        String link = page.url();
        page.reload();
        assertThat(field("Penetration loss (dB)")).hasValue("12");
        button("Run").click();
        assertThat(page).not().hasURL(link);
        assertThat(page.locator(".answer")).containsText(page.url().replaceFirst(".*#run=", "run "));
        assertThat(page.locator("pre").textContent()).isEqualTo(inputs);
    }

    @Test
    void importTakesAPatternsTiltOffInWhicheverOrderTheFilesComeAndJoinsTwoLists() throws IOException {
        Path town = Path.of("../examples/town");
        chooseNetworks();
        unfold();
        Locator sites = field("Import sites (CSV, .xlsx, GeoJSON or KML)");
        Locator cells = field("Cells, as JSON");
        sites.first().setInputFiles(town.resolve("ours.csv"));
        assertThat(cells.first()).hasValue(Pattern.compile("Market Cross 1[^}]*\"tiltDeg\": ?6,"));
        field("Import antennas (MSI Planet)").setInputFiles(town.resolve("antennas/panel-65-t6.msi"));
        Pattern tiltedOnce = Pattern.compile("Market Cross 1[^}]*\"tiltDeg\": ?0, ?\"mechanicalTiltDeg\": ?2,");
        assertThat(cells.first()).hasValue(tiltedOnce);
        sites.last().setInputFiles(town.resolve("ours.csv"));
        assertThat(cells.last()).hasValue(tiltedOnce);

        sites.last().setInputFiles(new Path[] {
            Files.writeString(folder.resolve("sites.csv"), "Name,Lat,Lon\nS1,53.42,-1.94\n"),
            Files.writeString(folder.resolve("sectors.csv"), "Site,Azimuth\nS1,77\n")
        });
        assertThat(cells.last()).hasValue(Pattern.compile("53.42.*\"azimuthDeg\": ?77", Pattern.DOTALL));
    }

    @Test
    void maskFollowsTheFrequencyUntilOneIsChosen() {
        chooseNetworks();
        answered();
        unfold();
        field("Samples").fill("20000");
        field("Frequency (MHz)").fill("806");
        run();
        assertThat(page.locator("pre")).containsText("\"preset\":\"lte-bs-wide-a-low\"");

        field("Mask").selectOption("lte-bs-wide-a-high");
        run();
        assertThat(page.locator("#results")).containsText("is for bands above 1 GHz");
    }

    @Test
    void partsPortsAndSharedMastsSurviveTheFormAndAreDrawn() throws IOException {
        byte[] scenario = Json.write(Scenarios.json("""
                {'id':'parts','networks':{'victim':{'cells':[{'eastM':0,'northM':0}]},'sameMastM':20,
                  'interferer':{'cells':[{'eastM':300,'northM':0},{'eastM':315,'northM':0,'azimuthDeg':180}]}},
                 'handsets':{'area':{'polygons':[
                   [{'eastM':0,'northM':50},{'eastM':200,'northM':50},{'eastM':0,'northM':250}],
                   [{'eastM':250,'northM':100},{'eastM':400,'northM':100},{'eastM':400,'northM':300}]]}},
                 'propagation':{'model':'hata-urban','frequencyMhz':806,'shadowingSigmaDb':8},
                 'spectrum':{'emission':{'ports':2},'selectivity':{'preset':'lte-ue','acrossCarrier':true}},
                 'monteCarlo':{'samples':20000},'map':{'stepM':25}}"""));
        field("Scenario file").setInputFiles(Files.write(folder.resolve("parts.json"), scenario));
        assertThat(page.locator(".id")).hasText("parts");
        answered();

        assertThat(Json.read(download(page.getByText("Download JSON")).getBytes(UTF_8), Result.class)
                        .anyScenario())
                .isEqualTo(ScenarioReader.read(scenario, "parts").anyScenario());
        assertThat(field("Area")).hasValue("polygons");
        assertThat(page.locator(".site-map").first().locator("polygon")).hasCount(2);
        assertThat(page.locator("svg.loss-map polygon")).hasCount(2);
        assertThat(page.locator(".handles circle")).hasCount(1);
        screenshot("parts", true);
    }

    @Test
    void loadWallsOwnPropagationAndOtherNeighboursSurviveTheFormAndAreDrawn() throws IOException {
        ObjectNode json =
                Json.read(Files.readAllBytes(Path.of(Tools.example("private-network.json"))), ObjectNode.class);
        json.setAll((ObjectNode) Scenarios.json("{'id':'hall','monteCarlo':{'samples':20000},'map':{'stepM':20}}"));
        json.withObject("/networks/victim").set("area", json.at("/handsets/area"));
        json.withObject("/networks/interferer")
                .put("load", 0.1)
                .set(
                        "propagation",
                        Scenarios.json("{'pathLossExponent':3.5,'pathLossAt1KmDb':135,'shadowingSigmaDb':7}"));
        json.withArray("/networks/others")
                .add(Scenarios.json(
                                "{'guardBandMhz':1,'spectrum':{'selectivity':{'acsDb':33}},'cells':[{'eastM':150,'northM':25,'load':0.5}]}")
                        .put("name", HOSTILE));
        byte[] scenario = Json.write(json);
        field("Scenario file").setInputFiles(Files.write(folder.resolve("hall.json"), scenario));
        assertThat(page.locator(".id")).hasText("hall");
        answered();

        byte[] result = download(page.getByText("Download JSON")).getBytes(UTF_8);
        Schemas.checkResult(Json.read(result, JsonNode.class));
        assertThat(Json.read(result, Result.class).anyScenario())
                .isEqualTo(ScenarioReader.read(scenario, "hall").anyScenario());
        assertThat(field("Victim's load")).hasValue("0.5");
        assertThat(page.locator(".site-map").first().locator("path.other")).containsText(HOSTILE);
        assertThat(page.locator("svg.loss-map path.other")).hasCount(1);
        assertThat(page.locator("img")).hasCount(0);
        // 0.9 to the power of 21 cells.
        assertThat(page.locator("#results")).containsText("silent 10.94 % of the time");
        assertThat(page.locator(".answer"))
                .containsText(Pattern.compile("would have seen an error of [\\d.]+ percentage"));
        unfold();
        screenshot("hall", true);
        assertAccessible();

        field("Start from").selectOption("private-network");
        assertThat(page.locator(".id")).hasText("private-network");
        assertThat(field("Other interferers, as JSON")).isEmpty();
        assertThat(field("Own path-loss model").first()).hasValue("inf-dh");
        assertThat(field("Own path-loss model").last()).isHidden();
    }

    @Test
    void uploadedFilesGiveAMapThatKeepsTheirNamesText() throws IOException {
        Path town = Path.of("../examples/town");
        chooseNetworks();
        unfold();
        Locator sites = field("Import sites (CSV, .xlsx, GeoJSON or KML)");
        Locator options = field("Options for that file");
        sites.first()
                .setInputFiles(Files.writeString(folder.resolve("ours.csv"), "X;Y\n403000;391500\n403600;391900\n"));
        assertThat(options.first()).hasAccessibleDescription(Pattern.compile("projected.*--crs"));
        options.first().fill("--crs EPSG:27700");
        options.first().blur();
        assertThat(page.locator(".notes")).containsText("6 cells on 2 masts");
        sites.last()
                .setInputFiles(Files.writeString(
                        folder.resolve("theirs.csv"), "name,lat,lon\n" + HOSTILE + ",53.421,-1.945\n"));
        assertThat(field("Cells, as JSON").last()).hasValue(Pattern.compile("onerror"));
        field("Import antennas (MSI Planet)").setInputFiles(town.resolve("antennas/panel-65-t6.msi"));
        assertThat(field("Own antennas, as JSON")).hasValue(Pattern.compile("\"gainDbi\":15.5"));
        field("Import an area (GeoJSON or KML)").setInputFiles(town.resolve("district.geojson"));
        assertThat(field("Area")).hasValue("polygon");
        field("A map of the loss").selectOption("map");
        field("Step (m)").fill("150");
        field("Samples").fill("20000");
        button("Run").click();

        Locator map = page.locator("svg.loss-map");
        assertThat(map.locator("path.victim")).hasCount(6);
        assertThat(page.locator(".mast-name")).hasText(HOSTILE);
        assertThat(page.locator("img")).hasCount(0);
        Locator readout = page.locator(".loss-view .readout");
        map.hover();
        assertThat(readout).containsText(Pattern.compile("loss [\\d.]+ %, mean ACI -[\\d.]+ dBm"));
        String pointed = readout.textContent();
        map.press("ArrowUp");
        assertThat(readout).not().hasText(pointed);
        field("Mean ACI").check();
        assertThat(page.locator(".heats")).containsText("dBm");
        screenshot("map", true);
        assertAccessible();
        page.setViewportSize(375, 740);
        page.locator("svg.loss-map").scrollIntoViewIfNeeded();
        screenshot("map-phone", false);
        assertThat(download(page.getByText("Map as GeoJSON"))).contains("\"kind\":\"map\"", "\"rank\":1");
    }

    @Test
    void errorsStandBesideTheirFieldsAndTheKeyboardIsEnough() {
        page.keyboard().press("Tab");
        assertThat(field("Kind of study")).isFocused();
        unfold();
        field("Name").fill(HOSTILE);
        field("Radius (m)").fill("-5");
        field("Distance (m)").fill(HOSTILE);
        page.getByText("Victim's cell", new Page.GetByTextOptions().setExact(true))
                .first()
                .press("Enter");
        assertThat(field("Radius (m)")).isHidden();
        field("Distance (m)").focus();
        page.keyboard().press("Enter");
        assertThat(field("Radius (m)")).hasAccessibleDescription(Pattern.compile("from 0.1 to 1000000"));
        assertThat(field("Distance (m)")).hasAccessibleDescription(Pattern.compile("<img src=x"));
        assertThat(field("Radius (m)")).isFocused();
        screenshot("errors", false);
        field("Radius (m)").fill("500");
        field("Distance (m)").fill("400");
        button("Add a site").press("Enter");
        page.keyboard().type("900");
        page.keyboard().press("Enter");
        assertThat(page.locator(".id")).hasText(HOSTILE);
        assertThat(page.locator("#results")).isFocused();
        assertThat(page.locator("pre")).containsText("\"distanceM\":900");
        assertThat(page.locator("#recent")).containsText(HOSTILE);
        assertThat(page.locator("img")).hasCount(0);
    }

    @Test
    void maskFileFillsTheFormAndAnAmbiguousOneIsExplained() throws IOException {
        unfold();
        Locator file = field("Import a mask");
        Locator options = field("Options for that mask");
        file.setInputFiles(Files.writeString(folder.resolve("blocking.txt"), "-20\t-55\n0\t0\n20\t-55\n"));
        assertThat(options).hasAccessibleDescription(Pattern.compile("may be in dBm"));

        file.setInputFiles(Files.writeString(
                folder.resolve("absolute.csv"),
                "Offset (MHz),Level (dBm/MHz)\n-30,-13\n-5,-13\n-5,36\n5,36\n5,-13\n30,-13\n"));
        options.fill("--transmit-dbm 46");
        options.blur();
        assertThat(page.locator(".notes")).containsText(Pattern.compile("ACLR.* 49(\\.\\d+)? dB"));

        options.clear();
        options.blur();
        file.setInputFiles(Path.of(Tools.example("mask.csv")));
        assertThat(page.locator("textarea:visible")).hasValue(Pattern.compile("-63.5"));
        assertThat(field("Transmitter")).hasValue("points");
        run();

        assertThat(page.locator("pre")).containsText("[-30,-63.5,100]");
    }

    @Test
    void valuesAreTakenAsPeopleTypeThem() {
        unfold();
        field("Radius (m)").fill("0.4 km");
        field("Transmit power (dBm)").fill("46 MHz");
        field("Least C/I (dB)").fill("\u22123dB");
        field("Most probability (0–1)").fill("5%");
        page.locator("#guardBandsMhz").fill("0 to 4 MHz step 2");
        field("Transmitter").selectOption("acirTable");
        page.locator("textarea:visible").fill("0 MHz, 30 dB\n4000 kHz  50dB");
        button("Run").click();
        assertThat(field("Transmit power (dBm)")).hasAccessibleDescription(Pattern.compile("MHz"));

        field("Transmit power (dBm)").fill("16 dBW");
        run();

        assertThat(page.locator("pre").textContent())
                .contains("\"radiusM\":400", "\"transmitDbm\":46", "\"minCirDb\":-3", "\"maxProbability\":0.05")
                .contains("guardBandsMhz: [0,2,4]", "{\"guardBandMhz\":4,\"acirDb\":50}");
        assertThat(field("Cell's radius")).hasValue("400");
    }

    @Test
    void scenarioIsOpenedSavedAndCopiedAsCommandsThatWork() throws IOException {
        Locator chooser = field("Scenario file");
        chooser.setInputFiles(Files.writeString(folder.resolve("bad.json"), "{\"cell\": {\"radiusM\": -1}}"));
        assertThat(page.locator(".files")).containsText("bad.json: cell.radiusM: must be");

        String name = "it's $(exit 1) `x` EOF";
        chooser.setInputFiles(Files.writeString(folder.resolve("own.yaml"), """
                id: "%s"
                cell: {radiusM: 0.3 km}
                interferers: [{distanceM: 700}]
                propagation: {pathLossExponent: 3, shadowingSigmaDb: 6, pathLossAt1KmDb: 120}
                monteCarlo: {samples: 1000}
                """.formatted(name)));
        assertThat(page.locator(".id")).hasText(name);

        JsonNode saved = Json.read(download(button("Save")).getBytes(UTF_8), JsonNode.class);
        assertThat(Scenarios.read(saved))
                .isEqualTo(Json.read(download(page.getByText("Download JSON")).getBytes(UTF_8), Result.class)
                        .scenario());
        assertThat(saved.at("/cell/radiusM").asDouble()).isEqualTo(300);

        unfold();
        page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
        for (String tool : List.of("kcat", "curl")) {
            Tools.need(tool);
            field("Name").fill(tool + name);
            button("Copy as " + tool).click();
            assertThat(field("The " + tool + " command")).isVisible();
            Tools.output("sh", "-c", (String) page.evaluate("navigator.clipboard.readText()"));

            assertThat(up.web().get("/api/runs?limit=1").body()).contains(tool + name);
        }
    }

    @Test
    void plotsAndMapsAreSavedAsPictures() throws IOException {
        for (String caption : List.of("Sites", "Density of ACI")) {
            Download download = page.waitForDownload(button("Save as a picture: " + caption)::click);
            download.saveAs(Path.of("target/screenshots", download.suggestedFilename()));

            BufferedImage picture = ImageIO.read(download.path().toFile());
            // The upper two thirds hold the drawing without its key. Both have marks in this orange.
            int[] pixels =
                    picture.getRGB(0, 0, picture.getWidth(), 2 * picture.getHeight() / 3, null, 0, picture.getWidth());
            assertThat(Arrays.stream(pixels).filter(argb -> argb == 0xffd55e00).count())
                    .isGreaterThan(50);
        }
    }

    @Test
    void longRunShowsProgressAndThePageFitsAPhone() {
        page.setViewportSize(375, 740);
        screenshot("phone-first", false);
        assertThat(page.locator("#headline")).isInViewport();
        assertAccessible();
        unfold();
        field("Samples").fill("6e8");
        button("Run").click();
        assertThat(page.locator("#status")).containsText(Pattern.compile("Running: [1-9]\\d? % done"));
        answered();
        assertThat(answer()).isInViewport();
        screenshot("phone", false);
        screenshot("phone-whole", true);
        assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(375);
    }

    @Test
    void studyIsDrawnAsAMap() throws IOException {
        unfold();
        field("Vary").selectOption("interferers[0].distanceM");
        field("Values, as from:to:step").fill("100:100:800");
        button("Run").click();
        assertThat(field("Values, as from:to:step")).hasAccessibleDescription(Pattern.compile("our order is"));
        field("Values, as from:to:step").fill("0.1:0.8:0.1 km");
        button("Run").click();
        assertThat(answer()).containsText("of 8 values of interferers[0].distanceM");
        assertThat(page.locator("svg[aria-label^=Probability] rect")).hasCount(8 * 11);
        screenshot("study", false);
        assertAccessible();
        assertThat(download(button("Download the study as CSV"))).hasLineCount(1 + 8 * 11);
        assertThat(download(button("Download the study as JSON")).lines())
                .hasSize(8)
                .allSatisfy(line -> Schemas.checkResult(Json.read(line.getBytes(UTF_8), JsonNode.class)));
    }

    @Test
    void resultIsShownEvenIfItsLayoutCannotBeFetched() {
        page.route("**/layout", Route::abort);
        button("Run").click();
        answered();
        assertThat(page.locator("figure").first()).containsText("could not be loaded");
    }

    @Test
    void reportIsOneFileThatKeepsTextText() throws IOException {
        ObjectNode scenario = Json.read(Files.readAllBytes(Path.of(Tools.example("guard-band.json"))), ObjectNode.class)
                .put("id", HOSTILE + "<!-- data -->$1");
        Path report = folder.resolve("report.html");
        Child run = Child.aci(
                Map.of(),
                "run",
                Files.write(folder.resolve("in.json"), Json.write(scenario)).toString(),
                "--bootstrap-server",
                up.bootstrapServer(),
                "--vary",
                "interferers.distanceM=200:600:200",
                "--report",
                report.toString());
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out()).contains("Least guard");
        page.context().setOffline(true);
        page.navigate(report.toUri().toString());
        assertThat(page.locator("canvas")).hasCount(4);
        assertThat(sitesOnMap())
                .hasCount(Scenarios.read(scenario).network().sites().size());
        assertThat(page.locator("#version")).containsText(Version.CURRENT);
        assertThat(page.locator(".id")).containsText(scenario.get("id").asText());
        assertThat(page.locator("pre")).isVisible();
        assertThat(page.locator("img")).hasCount(0);
        screenshot("report", true);
        assertAccessible();
    }

    @Test
    void anotherSitesPageCannotSubmitWork() throws IOException {
        HttpServer other = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        other.start();
        try {
            page.navigate(new Web(other.getAddress().getPort()).url("/"));
            page.evaluate(
                    "([url, body]) => fetch(url, {method: 'POST', mode: 'no-cors', body})",
                    List.of(
                            up.web().url("/api/scenarios"),
                            Scenarios.paper("'id':'smuggled'").toString()));
            assertThat(up.web().status("/api/results/smuggled")).isEqualTo(404);
        } finally {
            other.stop(0);
        }
    }

    @Test
    void kcatProducesAndSubscribesAsTheReadmeShows() {
        String kcat = Tools.need("kcat");
        Path scenario = Path.of(Tools.example("paper.json"));
        Tools.output(
                kcat,
                "-b",
                up.bootstrapServer(),
                "-t",
                "aci.scenarios",
                "-P",
                "-H",
                "correlationId=from-kcat",
                scenario.toString());
        try (Child subscriber = new Child(
                "kcat",
                Map.of(),
                List.of(
                        kcat,
                        "-b",
                        up.bootstrapServer(),
                        "-t",
                        "aci.results",
                        "-C",
                        "-q",
                        "-u",
                        "-f",
                        "%k %h %s END\\n"))) {
            assertThat(subscriber.awaitOutput("from-kcat").out()).contains("paper-n2 correlationId=from-kcat");
        }
    }
}
