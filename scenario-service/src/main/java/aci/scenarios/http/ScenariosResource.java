package aci.scenarios.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.model.scenario.AnyScenario;
import aci.model.scenario.Remark;
import aci.scenarios.lookup.HttpSettings;
import aci.scenarios.lookup.RunIndex;
import aci.scenarios.lookup.RunLookup;
import aci.transport.RunHeaders;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Collectors;

/** Takes scenarios over HTTP, as long as not too much work is pending. */
@Path("/api/scenarios")
@Singleton
public class ScenariosResource {
    record Accepted(String id, String runId, List<Remark> warnings) {}

    private final ScenarioSender sender;
    private final RunLookup lookup;
    private final HttpSettings settings;

    ScenariosResource(ScenarioSender sender, RunLookup lookup, HttpSettings settings) {
        this.sender = sender;
        this.lookup = lookup;
        this.settings = settings;
    }

    @POST
    public Response submit(InputStream body, HttpHeaders request) throws IOException, InterruptedException {
        ScenarioSender.Checked checked = ScenarioSender.Checked.read(body);
        AnyScenario scenario = checked.scenario();
        RunIndex.Pending pending = lookup.current().pending();
        if (pending.runs() >= settings.maxPendingRuns()
                || pending.linkSamples() + scenario.linkSamples() > settings.maxPendingLinkSamples()) {
            return Replies.later(
                    429,
                    "too much work is pending: " + pending.runs() + " runs with " + pending.linkSamples()
                            + " samples times interferers");
        }
        String runId = sender.send(
                checked,
                RunHeaders.OF_CALLER.stream()
                        .filter(name -> request.getHeaderString(name) != null)
                        .collect(Collectors.toMap(name -> name, request::getHeaderString)));
        return Replies.json(202, new Accepted(scenario.id(), runId, checked.warnings()))
                .header("Location", location(scenario.id(), runId))
                .build();
    }

    /** Clients resolve the segments "." and ".." even when they are escaped, so those ids get their run's address. */
    private static String location(String id, String runId) {
        return id.equals(".") || id.equals("..")
                ? "/api/runs/" + runId
                : "/api/results/" + URLEncoder.encode(id, UTF_8).replace("+", "%20");
    }
}
