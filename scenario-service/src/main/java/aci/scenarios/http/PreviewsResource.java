package aci.scenarios.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.model.result.SiteLayout;
import aci.model.scenario.AnyScenario;
import aci.model.scenario.Remark;
import aci.scenarios.lookup.Awaited;
import aci.scenarios.lookup.RunLookup;
import aci.study.Studies;
import aci.transport.RunHeaders;
import com.fasterxml.jackson.databind.util.RawValue;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs a small scenario through the pipeline while the caller waits. */
@Path("/api/previews")
@Singleton
public class PreviewsResource {
    private static final long MAX_LINK_SAMPLES = 1L << 25;
    private static final int PATIENCE_S = 30;

    record Preview(RawValue result, SiteLayout layout) {}

    /** Previews are not in the index, so the limits on pending work do not see them. */
    private final Semaphore slots = new Semaphore(8);

    private final ScenarioSender sender;
    private final RunLookup lookup;

    PreviewsResource(ScenarioSender sender, RunLookup lookup) {
        this.sender = sender;
        this.lookup = lookup;
    }

    @POST
    public Response preview(InputStream body) throws IOException, InterruptedException {
        ScenarioSender.Checked checked = ScenarioSender.Checked.read(body);
        AnyScenario scenario = checked.scenario();
        if (scenario.linkSamples() > MAX_LINK_SAMPLES) {
            return Replies.error(
                    400,
                    "monteCarlo.samples",
                    "a preview may have " + MAX_LINK_SAMPLES + " samples times interferers, got "
                            + scenario.linkSamples());
        }
        Remark error = Studies.of(scenario).previewError(scenario).orElse(null);
        if (error != null) {
            return Replies.error(400, error.field(), error.message());
        }
        Awaited awaited = lookup.awaited();
        if (!slots.tryAcquire()) {
            return Replies.later(429, "too many previews are pending");
        }
        String token = UUID.randomUUID().toString();
        CompletableFuture<byte[]> result = awaited.expect(token);
        try {
            sender.send(checked, Map.of(RunHeaders.CORRELATION_ID, token, RunHeaders.PREVIEW, "true"));
            SiteLayout layout = Studies.layout(scenario);
            String json = new String(result.get(PATIENCE_S, TimeUnit.SECONDS), UTF_8);
            return Replies.json(200, new Preview(new RawValue(json), layout)).build();
        } catch (ExecutionException | TimeoutException e) {
            return Replies.later(503, "the preview took over " + PATIENCE_S + " s");
        } finally {
            result.cancel(false);
            slots.release();
        }
    }
}
