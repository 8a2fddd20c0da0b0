package aci.scenarios.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import aci.model.json.Json;
import aci.model.message.Progress;
import aci.model.result.GeoJson;
import aci.model.result.Result;
import aci.model.scenario.AnyScenario;
import aci.model.scenario.Remark;
import aci.model.sheet.ResultCsv;
import aci.model.text.Text;
import aci.scenarios.lookup.RunEntry;
import aci.scenarios.lookup.RunLookup;
import aci.scenarios.web.Report;
import aci.study.Studies;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs and their results: the latest for an id under {@code results}, and each by its run id under {@code runs}. */
@Path("/api")
@Singleton
public class RunsResource {
    private static final int MAX_PAGE = 200;
    private static final Duration TICK = Duration.ofMillis(50);
    /** An event this often keeps proxies from closing a quiet stream. */
    private static final int TICKS_PER_KEEP_ALIVE = 200;

    record Run(
            String id,
            String runId,
            String submittedAt,
            String status,
            @Nullable String verdict,
            @Nullable Integer partsDone,
            @Nullable Integer parts) {}

    record Page(List<Run> runs, @Nullable String next) {}

    private final RunLookup lookup;

    RunsResource(RunLookup lookup) {
        this.lookup = lookup;
    }

    @GET
    @Path("runs")
    public Response list(
            @QueryParam("limit") @DefaultValue("20") String limit, @QueryParam("after") @Nullable String after) {
        int size = limit.matches("\\d{1,3}") ? Integer.parseInt(limit) : 0;
        if (size < 1 || size > MAX_PAGE) {
            return Replies.error(
                    400, "limit", "must be a whole number from 1 to " + MAX_PAGE + ", got " + Text.quote(limit));
        }
        RunEntry.Source from = after == null ? null : RunEntry.Source.ofKey(after);
        if (after != null && from == null) {
            return Replies.error(400, "after", "must be the next of an earlier page, got " + Text.quote(after));
        }
        List<RunEntry> entries = lookup.current().page(from, size + 1);
        String next = entries.size() > size ? entries.get(size - 1).source().key() : null;
        return Replies.json(
                        200,
                        new Page(
                                entries.stream().limit(size).map(this::describe).toList(), next))
                .build();
    }

    @GET
    @Path("results/{id}")
    public Response latest(@PathParam("id") String id, @QueryParam("format") @DefaultValue("json") String format) {
        return reply(found(lookup.current().latest(id)), format);
    }

    @GET
    @Path("runs/{runId}")
    public Response run(@PathParam("runId") String runId, @QueryParam("format") @DefaultValue("json") String format) {
        return reply(found(lookup.current().run(runId)), format);
    }

    @GET
    @Path("runs/{runId}/layout")
    public Response layout(@PathParam("runId") String runId) {
        RunEntry entry = found(lookup.current().run(runId));
        if (entry.place() == null) {
            return pending(entry);
        }
        AnyScenario scenario =
                Json.read(found(lookup.result(entry.place())), Result.class).anyScenario();
        return scenario == null
                ? Replies.error(404, Remark.WHOLE, "the scenario was rejected, so the run has no layout")
                : Replies.json(200, Studies.layout(scenario)).build();
    }

    /** A download, since its scripts are inline and the service's own pages may have none that are. */
    @GET
    @Path("runs/{runId}/report")
    public Response report(@PathParam("runId") String runId, @QueryParam("pin") @Nullable String pinnedRunId)
            throws IOException {
        Report report = new Report(null, pinnedRunId != null);
        for (String each : pinnedRunId == null ? List.of(runId) : List.of(pinnedRunId, runId)) {
            RunEntry entry = found(lookup.current().run(each));
            if (entry.place() == null) {
                return pending(entry);
            }
            byte[] json = found(lookup.result(entry.place()));
            report.add(Json.read(json, Result.class), json, null);
        }
        StringWriter html = new StringWriter();
        report.write(html);
        return Response.ok(html.toString().getBytes(UTF_8), "text/html; charset=utf-8")
                .header("Content-Disposition", "attachment; filename=\"aci-report.html\"")
                .build();
    }

    @GET
    @Path("results/{id}/events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Blocking
    public Multi<OutboundSseEvent> latestEvents(@PathParam("id") String id, Sse sse) {
        return events(found(lookup.current().latest(id)), sse);
    }

    @GET
    @Path("runs/{runId}/events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Blocking
    public Multi<OutboundSseEvent> runEvents(@PathParam("runId") String runId, Sse sse) {
        return events(found(lookup.current().run(runId)), sse);
    }

    private Response reply(RunEntry entry, String format) {
        if (!List.of("json", "csv", "csv-acir", "geojson").contains(format)) {
            return Replies.error(400, "format", "must be json, csv, csv-acir or geojson, got " + Text.quote(format));
        }
        if (entry.place() == null) {
            return pending(entry);
        }
        byte[] json = found(lookup.result(entry.place()));
        if (format.equals("json")) {
            return Replies.json(200, json).build();
        }
        Result result = Json.read(json, Result.class);
        boolean byAcir = format.equals("csv-acir");
        AnyScenario scenario = result.anyScenario();
        if (!format.equals("csv") && scenario != null && !Studies.of(scenario).hasLossesAndMaps()) {
            return Replies.error(
                    400, "format", format + " is for two networks, but this run is a single cell; use csv");
        }
        if (format.equals("geojson")) {
            String features = Studies.features(result)
                    .map(Json::writeText)
                    .collect(Collectors.joining(",\n", GeoJson.START, GeoJson.END));
            return Response.ok(features.getBytes(UTF_8), "application/geo+json").build();
        }
        ResultCsv csv = byAcir
                ? ResultCsv.byAcir()
                : Studies.csv(Stream.ofNullable(scenario).toList());
        // The byte-order mark is how Excel knows UTF-8.
        return Response.ok(
                        ("\uFEFF" + csv.header(List.of()) + csv.rows(List.of(), result)).getBytes(UTF_8),
                        "text/csv; charset=utf-8")
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"aci-" + Text.shorten(entry.id().replaceAll("[^A-Za-z0-9_-]+", "_"), 60)
                                + (byAcir ? "-acir" : "") + ".csv\"")
                .build();
    }

    private Response pending(RunEntry entry) {
        return Replies.json(202, describe(entry)).header("Retry-After", 1).build();
    }

    /** Progress whenever it changes, then the result, which ends the stream. */
    private Multi<OutboundSseEvent> events(RunEntry start, Sse sse) {
        AtomicReference<Run> told = new AtomicReference<>();
        Multi<OutboundSseEvent> progress = Multi.createFrom()
                .ticks()
                .onExecutor(Infrastructure.getDefaultWorkerPool())
                .every(TICK)
                .onOverflow()
                .drop()
                .select()
                .first(tick -> lookup.refresh(start).place() == null)
                .onItem()
                .transformToIterable(tick -> {
                    Run now = describe(start);
                    boolean news = !now.equals(told.getAndSet(now)) || tick % TICKS_PER_KEEP_ALIVE == 0;
                    return news ? List.of(event(sse, "progress", Json.write(now))) : List.of();
                });
        Multi<OutboundSseEvent> result = Multi.createFrom()
                .item(() -> event(
                        sse,
                        "result",
                        found(lookup.result(requireNonNull(lookup.refresh(start).place())))))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
        return Multi.createBy().concatenating().streams(progress, result);
    }

    private static OutboundSseEvent event(Sse sse, String name, byte[] json) {
        return sse.newEvent(name, new String(json, UTF_8));
    }

    private Run describe(RunEntry entry) {
        Progress progress = entry.place() == null ? lookup.progress(entry.runId()) : null;
        return new Run(
                entry.id(),
                entry.runId(),
                Instant.ofEpochMilli(entry.source().timestampMs()).toString(),
                entry.status(),
                entry.verdict(),
                progress == null ? null : progress.partsDone(),
                progress == null ? null : progress.parts());
    }

    private static <T> T found(@Nullable T value) {
        if (value == null) {
            throw new NotFoundException(
                    Replies.error(404, Remark.WHOLE, "no such run is known, or it is too old to be kept"));
        }
        return value;
    }
}
