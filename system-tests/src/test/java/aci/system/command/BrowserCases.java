package aci.system.command;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import aci.system.support.Tools;
import aci.testbed.Up;
import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The page of one aci up in real Chromium. With -Daci.screenshots, its pictures go to target/screenshots. */
abstract class BrowserCases {
    static final String HOSTILE = "</script><img src=x onerror=alert(1)>";

    static Up up;
    static Playwright playwright;
    static Browser browser;

    final List<String> trouble = new ArrayList<>();
    Page page;

    @TempDir
    Path folder;

    static void start(Path data) {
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
        answered();
    }

    @AfterEach
    void close() {
        page.close();
        assertThat(trouble).isEmpty();
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator answer() {
        return page.locator("#results h2").first();
    }

    Locator sitesOnMap() {
        return page.locator("g[aria-label$='interfering sites'] circle[stroke-width='2']");
    }

    void screenshot(String name, boolean wholePage) {
        if (Boolean.getBoolean("aci.screenshots")) {
            page.screenshot(new Page.ScreenshotOptions()
                    .setPath(Path.of("target/screenshots", name + ".png"))
                    .setFullPage(wholePage));
        }
    }

    String download(Locator link) throws IOException {
        return Files.readString(page.waitForDownload(link::click).path());
    }

    /** Waits until a full run is on show, and nothing else is on its way. */
    void answered() {
        assertThat(page.locator("#results")).hasAttribute("aria-busy", "false");
        assertThat(page.locator("#status")).hasClass("full");
    }

    void run() {
        button("Run").click();
        answered();
    }

    void unfold() {
        page.evaluate("document.querySelectorAll('form details').forEach(section => section.open = true)");
    }

    void chooseNetworks() {
        field("Kind of study").selectOption("twoNetworks");
        assertThat(field("Name")).hasValue("networks");
    }

    void assertAccessible() {
        assertThat(new AxeBuilder(page)
                        .analyze().getViolations().stream()
                                .flatMap(rule ->
                                        rule.getNodes().stream().map(node -> rule.getId() + ": " + node.getHtml())))
                .isEmpty();
    }
}
