package aci.system.command;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aci.model.Version;
import aci.model.json.Json;
import aci.model.result.Result;
import aci.model.scenario.Scenario;
import aci.system.support.Scenarios;
import aci.system.support.Schemas;
import aci.system.support.Tools;
import aci.testbed.Child;
import aci.testbed.Up;
import aci.testbed.Web;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The page and the report in real Chromium, and kcat, against aci up. Screenshots go to target/screenshots. */
class WorkbenchIT {
    private static final String HOSTILE = "</script><img src=x onerror=alert(1)>";

    private static Up up;
    private static Playwright playwright;
    private static Browser browser;

    private final List<String> trouble = new ArrayList<>();
    private Page page;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path data) {
        String chromium = Tools.need("chromium", "chromium-browser", "google-chrome");
        up = Up.start(data);
        playwright = Playwright.create();
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(Path.of(chromium))
                        .setArgs(List.of("--disable-quic", "--disable-gpu")));
        PlaywrightAssertions.setDefaultAssertionTimeout(60_000);
    }

    @AfterAll
    static void stop() throws Exception {
        for (AutoCloseable started :
                Stream.of(playwright, up).filter(Objects::nonNull).toList()) {
            started.close();
        }
    }

    @BeforeEach
    void open() {
        page = browser.newPage(new Browser.NewPageOptions().setViewportSize(1400, 1000));
        page.onPageError(trouble::add);
        page.onDialog(dialog -> {
            trouble.add("a script ran");
            dialog.dismiss();
        });
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                trouble.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (request.url().startsWith("http") && !request.url().startsWith("http://127.0.0.1:")) {
                trouble.add("fetched " + request.url());
            }
        });
        page.navigate(up.web().url("/"));
        assertThat(field("Name")).hasValue("guard-band");
    }

    @AfterEach
    void close() {
        page.close();
        assertThat(trouble).isEmpty();
    }

    private Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    private Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private Locator answer() {
        return page.locator("h2").first();
    }

    private Locator sitesOnMap() {
        return page.locator("svg[aria-label$='interfering sites'] circle[fill=none]");
    }

    private void screenshot(String name, boolean wholePage) {
        page.screenshot(new Page.ScreenshotOptions()
                .setPath(Path.of("target/screenshots", name + ".png"))
                .setFullPage(wholePage));
    }

    private String download(Locator link) throws IOException {
        return Files.readString(page.waitForDownload(link::click).path());
    }

    @Test
    void exampleGivesTheAnswerPlotsDownloadsAndALink() throws IOException {
        button("Run").click();
        assertThat(answer())
                .containsText(Pattern.compile("^A guard band of [\\d.]+ MHz is enough.*the two engines agree\\.$"));
        assertThat(page.locator("figcaption")).hasText(new String[] {
            "Density of ACI", "Expected ACI against guard band", "Exceedance", "Emission mask", "Sites"
        });
        assertThat(page.locator("#recent")).containsText("guard-band");
        screenshot("workbench", false);
        screenshot("workbench-whole", true);
        page.getByLabel("Second").selectOption("2 MHz");
        assertThat(page.locator("figure").first()).containsText("2 MHz");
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
        button("Run").click();
        assertThat(answer()).containsText("engines agree");
        assertThat(sitesOnMap()).hasCount(example.network().sites().size());
        screenshot(name, true);
        assertThat(Json.read(download(page.getByText("Download JSON")).getBytes(UTF_8), Result.class)
                        .scenario())
                .isEqualTo(example);
    }

    @Test
    void twoNetworksAreEditedDrawnAndRefilledFromTheirLink() throws IOException {
        field("Kind of study").selectOption("twoNetworks");
        assertThat(field("Name")).hasValue("networks");
        field("Rings").first().fill("0");
        field("Rings").last().fill("1");
        field("Samples").fill("20000");
        Locator cells = field("Cells, as JSON").last();
        String cell = Scenarios.json("{'eastM':100,'northM':200,'antenna':'Whip'}")
                .put("name", HOSTILE)
                .toString();
        cells.fill("[" + cell.replace("northM", "eastM") + "]");
        button("Run").click();
        assertThat(cells).hasAccessibleDescription("repeats a name within one object");
        cells.fill("[" + cell + "]");
        button("Run").click();
        assertThat(cells).hasAccessibleDescription(Pattern.compile("cells\\[0\\]\\.antenna: .*Whip"));
        field("Own antennas, as JSON").fill("{\"Whip\": {\"gainDbi\": 2, \"horizontalDb\": [0]}}");
        button("Add a group").click();
        field("Penetration loss (dB)").fill("12");
        button("Run").click();
        assertThat(answer()).containsText(Pattern.compile("throughput loss of at most 5 %.*the two engines agree\\.$"));
        assertThat(page.locator("figcaption")).hasText(new String[] {
            "Loss against guard band", "Loss against ACIR", "SINR with and without the neighbour",
            "Expected ACI against guard band", "Sectors", "Emission mask"
        });
        Locator map = page.locator("svg[aria-label^='Both networks']");
        assertThat(map.locator("path.victim")).hasCount(3);
        assertThat(map.locator("path.interferer")).hasCount(21);
        assertThat(map.locator("circle.interferer")).containsText(HOSTILE);
        assertThat(page.locator("img")).hasCount(0);
        screenshot("networks", true);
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
    void uploadedFilesGiveAMapThatKeepsTheirNamesText() throws IOException {
        Path town = Path.of("../examples/town");
        field("Kind of study").selectOption("twoNetworks");
        assertThat(field("Name")).hasValue("networks");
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
        field("A map of the harm").selectOption("map");
        field("Step (m)").fill("150");
        field("Samples").fill("20000");
        button("Run").click();

        Locator map = page.locator("svg.harm");
        assertThat(map.locator("path.victim")).hasCount(6);
        assertThat(page.locator(".mast-name")).hasText(HOSTILE);
        assertThat(page.locator("img")).hasCount(0);
        Locator readout = page.locator(".harm-view .readout");
        map.hover();
        assertThat(readout).containsText(Pattern.compile("loss [\\d.]+ %, mean ACI -[\\d.]+ dBm"));
        String pointed = readout.textContent();
        map.press("ArrowUp");
        assertThat(readout).not().hasText(pointed);
        field("Mean ACI").check();
        assertThat(page.locator(".heats")).containsText("dBm");
        screenshot("map", true);
        assertThat(download(page.getByText("Map as GeoJSON"))).contains("\"kind\":\"map\"", "\"rank\":1");
    }

    @Test
    void errorsStandBesideTheirFieldsAndTheKeyboardIsEnough() {
        page.keyboard().press("Tab");
        page.keyboard().press("Tab");
        assertThat(field("Name")).isFocused();
        page.keyboard().type(HOSTILE);
        field("Radius (m)").fill("-5");
        field("Distance (m)").fill(HOSTILE);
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
        Locator file = field("Import a mask (SEAMCAT or CSV)");
        file.setInputFiles(Files.writeString(folder.resolve("blocking.txt"), "-20\t-55\n0\t0\n20\t-55\n"));
        assertThat(file).hasAccessibleDescription(Pattern.compile("may be in dBm"));
        file.setInputFiles(Path.of(Tools.example("mask.csv")));
        assertThat(field("Transmitter")).hasValue("points");
        button("Run").click();
        assertThat(page.locator("pre")).containsText("[-30,-63.5,100]");
    }

    @Test
    void longRunShowsProgressAndThePageFitsAPhone() {
        page.setViewportSize(375, 740);
        field("Samples").fill("6e8");
        button("Run").click();
        assertThat(page.locator("#status")).containsText(Pattern.compile("Running: [1-9]\\d? % done"));
        assertThat(answer()).containsText("engines agree");
        assertThat(answer()).isInViewport();
        screenshot("phone", false);
        screenshot("phone-whole", true);
        assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(375);
    }

    @Test
    void studyIsDrawnAsAMap() throws IOException {
        field("Vary").selectOption("interferers[0].distanceM");
        field("Values, as from:to:step").fill("100:800:100");
        button("Run").click();
        assertThat(answer()).containsText("of 8 values of interferers[0].distanceM");
        assertThat(page.locator("svg[aria-label^=Probability] rect")).hasCount(8 * 11);
        screenshot("study", false);
        assertThat(download(button("Download the study as CSV"))).hasLineCount(1 + 8 * 11);
        assertThat(download(button("Download the study as JSON")).lines())
                .hasSize(8)
                .allSatisfy(line -> Schemas.checkResult(Json.read(line.getBytes(UTF_8), JsonNode.class)));
    }

    @Test
    void resultIsShownEvenIfItsLayoutCannotBeFetched() {
        page.route("**/layout", Route::abort);
        button("Run").click();
        assertThat(answer()).containsText("engines agree");
        assertThat(page.locator("figure").last()).containsText("could not be loaded");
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
