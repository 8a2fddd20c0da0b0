package aci.system.command;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times the page from a slider's input to the paint of its preview. It runs only when it is named. */
class PageLatency extends BrowserCases {
    /** A task that is queued in an animation frame runs after that frame's paint. */
    private static final String FRAMES = """
            async (slider, frames) => {
              const start = slider.valueAsNumber, times = [];
              for (let i = 1; i <= frames; i++) {
                const shown = new Promise(resolve => new MutationObserver((_, observer) => {
                  observer.disconnect();
                  requestAnimationFrame(() => setTimeout(resolve));
                }).observe(document.querySelector('#results pre'), {childList: true}));
                const before = performance.now();
                slider.value = start + slider.step * (i % 30);
                slider.dispatchEvent(new Event('input'));
                await shown;
                times.push(performance.now() - before);
              }
              return times;
            }""";

    @BeforeAll
    static void startAll(@TempDir Path data) {
        start(data);
    }

    @AfterAll
    static void stopAll() throws Exception {
        stop();
    }

    @Test
    void measure() {
        report("a single cell", "Distance to site 1", 600);
        chooseNetworks();
        answered();
        field("Start from").selectOption("denser-neighbour");
        assertThat(field("Name")).hasValue("denser-neighbour");
        answered();
        report("the denser neighbour", "Interferer's offset", 120);
    }

    private void report(String subject, String slider, int frames) {
        List<?> times = (List<?>) field(slider).evaluate(FRAMES, frames);
        assertThat(page.locator("#status")).containsText("Preview");
        System.out.printf(
                "From input to paint, %s: first 20 frames %s; last %d frames %s%n",
                subject, summary(times.subList(0, 20)), frames / 2, summary(times.subList(frames / 2, frames)));
    }

    private static String summary(List<?> times) {
        double[] ms = times.stream()
                .mapToDouble(time -> ((Number) time).doubleValue())
                .sorted()
                .toArray();
        return "median %.0f ms, 90 %% within %.0f ms".formatted(ms[ms.length / 2], ms[ms.length * 9 / 10]);
    }
}
