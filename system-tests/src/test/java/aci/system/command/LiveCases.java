package aci.system.command;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import aci.model.json.Json;
import aci.system.support.Scenarios;
import aci.system.support.Tools;
import aci.testbed.Child;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Sliders, dragging and comparing. */
abstract class LiveCases extends BrowserCases {
    private Locator status() {
        return page.locator("#status");
    }

    private String recentRuns() {
        return up.web().get("/api/runs?limit=5").body();
    }

    private Object axes() {
        return page.evaluate("[...document.querySelectorAll('div[role=img]')].map(plot => plot.ariaLabel)");
    }

    private BigDecimal leastGuardBandMhz() {
        return new BigDecimal(answer().textContent().replaceFirst("A guard band of ([\\d.]+) MHz.*", "$1"));
    }

    private void slideWithoutLettingGo(String slider, int... values) {
        field(slider)
                .evaluate(
                        "(slider, values) => values.forEach(value => { slider.value = value; slider.dispatchEvent(new Event('input')); })",
                        Arrays.stream(values).boxed().toList());
    }

    @Test
    void sliderSendsOnePreviewAtATimeAndAFullRunWhenLetGo() {
        List<String> sent = new ArrayList<>();
        page.onRequest(request -> {
            if (request.method().equals("POST")) {
                sent.add(request.url().replaceFirst(".*/", ""));
            }
        });
        String sentence = answer().textContent();
        String runs = recentRuns();
        page.evaluate("document.querySelectorAll('canvas').forEach(canvas => canvas.dataset.first = 'yes')");

        slideWithoutLettingGo("Distance to site 1", 410, 420, 430, 440, 450, 460);

        assertThat(page.locator("pre")).containsText("\"distanceM\":460");
        assertThat(status()).containsText("Preview, from 10,000 samples");
        assertThat(answer()).not().hasText(sentence);
        assertThat(sent).containsExactly("previews", "previews");
        assertThat(recentRuns()).isEqualTo(runs);
        screenshot("preview", false);
        Object axes = axes();
        BigDecimal previewedMhz = leastGuardBandMhz();

        field("Distance to site 1").dispatchEvent("change");
        answered();

        assertThat(status()).containsText("Full run, from 1,000,000 samples");
        assertThat(sent).containsExactly("previews", "previews", "scenarios");
        assertThat(leastGuardBandMhz()).isEqualTo(previewedMhz);
        assertThat(recentRuns()).contains(page.url().replaceFirst(".*#run=", ""));

        field("Distance to site 1").press("ArrowLeft");
        answered();

        assertThat(page.locator("pre")).containsText("\"distanceM\":450");
        assertThat(field("Distance to site 1")).isFocused();
        assertThat(axes()).isEqualTo(axes);
        assertThat(page.locator("canvas[data-first]")).hasCount(4);
    }

    @Test
    void refusedPreviewSaysWhyAndTheNextOneIsShown() {
        unfold();
        field("Seed").fill("many");
        slideWithoutLettingGo("Distance to site 1", 500);
        assertThat(status()).containsText("No result: monteCarlo.seed");

        field("Seed").clear();
        slideWithoutLettingGo("Distance to site 1", 600);
        assertThat(status()).containsText("Preview");
    }

    @Test
    void mastFollowsThePointerAndTheArrowKeys() {
        Locator mast = page.locator(".handles circle");
        BoundingBox site = mast.boundingBox();
        BoundingBox station = page.locator(".site-map circle[r='2.5']").boundingBox();
        double x = station.x + station.width / 2;
        double y = station.y + station.height / 2;
        double pxPer400M = y - (site.y + site.height / 2);

        mast.hover();
        page.mouse().down();
        page.mouse().move(x + 2 * pxPer400M, y);

        assertThat(status()).containsText("Preview");
        // A pixel is about 5 m.
        assertThat(mast).hasAccessibleName(Pattern.compile("Site 1, (79|80)\\d(\\.\\d)? m away at (89|90)"));
        page.mouse().up();
        answered();
        assertThat(page.locator("pre")).containsText(Pattern.compile("\"distanceM\":(79|80)\\d"));

        mast.press("Shift+ArrowLeft");
        answered();

        assertThat(page.locator("pre")).containsText(Pattern.compile("\"distanceM\":(69|70)\\d"));
        assertThat(mast).isFocused();
    }

    @Test
    void neighboursGridIsDraggedAndItsPreviewIsCloseToTheFullRun() {
        chooseNetworks();
        answered();
        screenshot("networks-first", false);
        BoundingBox centre = page.locator(".handles circle").boundingBox();

        page.locator(".handles circle").hover();
        page.mouse().down();
        page.mouse().move(centre.x - 10, centre.y + 30);
        assertThat(status()).containsText("Preview");
        double previewedLoss = meanLossPercent();
        page.mouse().up();
        answered();

        assertThat(page.locator("pre")).not().containsText("\"offsetM\":433");
        // The preview's CDFs are held to 1e-2 in RoughTileIT, and a loss is a mean over one.
        assertThat(Math.abs(meanLossPercent() - previewedLoss)).isLessThan(1);
    }

    private double meanLossPercent() {
        return Double.parseDouble(page.locator("#results tbody td").nth(5).textContent());
    }

    @Test
    void pinnedResultStaysInThePlotsTheLinkAndTheReport() {
        BigDecimal pinnedMhz = leastGuardBandMhz();
        button("Pin to compare").press("Enter");
        assertThat(button("Unpin")).isFocused();

        field("Least C/I").fill("13");
        answered();

        BigDecimal mhz = leastGuardBandMhz();
        String difference = "The least guard band is %s MHz wider than in the pinned result: %s against %s MHz."
                .formatted(mhz.subtract(pinnedMhz).stripTrailingZeros(), mhz, pinnedMhz);
        assertThat(page.locator(".difference")).hasText(difference);
        field("Distance to site 1").fill("900");
        answered();
        difference = page.locator(".difference").textContent();
        screenshot("compare", false);
        assertAccessible();
        assertCompared(difference);

        Path report = folder.resolve("compared.html");
        page.waitForDownload(page.getByText("Download report")::click).saveAs(report);
        page.reload();
        assertCompared(difference);
        button("Unpin").click();
        assertThat(page.locator(".difference")).hasCount(0);
        assertThat(page.url()).doesNotContain("pin");

        page.navigate(report.toUri().toString());
        assertCompared(difference);
        assertAccessible();
    }

    private void assertCompared(String difference) {
        assertThat(page.locator(".difference")).hasText(difference);
        assertThat(page.locator(".answer").first())
                .containsText("Changed: interferers[0].distanceM from 400 to 900; criterion.minCirDb from 10 to 13.");
        assertThat(page.locator(".key", new Page.LocatorOptions().setHasText("pinned")))
                .hasCount(5);
    }

    @Test
    void commandComparesScenariosInItsReport() {
        Path report = folder.resolve("report.html");
        Child run = Child.aci(
                Map.of(),
                "run",
                Tools.example("guard-band.json"),
                Tools.example("co-sited.json"),
                "--bootstrap-server",
                up.bootstrapServer(),
                "--report",
                report.toString(),
                "--compare");
        assertThat(run.exitCode()).as(run.err()).isZero();

        page.navigate(report.toUri().toString());

        assertThat(page.locator(".id")).hasText(new String[] {"co-sited", "guard-band"});
        assertThat(page.locator(".difference")).containsText("pinned result");
    }

    @Test
    void previewsAreSmallAndHaveNoMap() {
        assertThat(up.web()
                        .post("/api/previews", Json.write(Scenarios.paper("'monteCarlo':{'samples':1e9}")))
                        .body())
                .contains("monteCarlo.samples", "a preview may have");
        assertThat(up.web()
                        .post("/api/previews", Json.write(Scenarios.json("""
                {'networks':{'victim':{'hexGrid':{'rings':0,'siteDistanceM':500}},'interferer':{'hexGrid':{'rings':0,'siteDistanceM':500}}},
                 'propagation':{'model':'uma','frequencyMhz':2000},'map':{}}""")))
                        .body())
                .contains("a preview has no map");
    }
}
