package aci.scenarios.http;

import aci.files.scenarios.FieldPath;
import aci.files.scenarios.Pieces;
import aci.files.scenarios.ScenarioFormats;
import aci.model.reading.ScenarioReader;
import aci.model.scenario.AnyScenario;
import aci.scenarios.lookup.HttpSettings;
import aci.transport.KafkaAccess;
import aci.transport.Topic;
import jakarta.inject.Singleton;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.CommonClientConfigs;

/** Helps the page with a scenario that is not submitted yet. */
@Path("/api/drafts")
@Singleton
public class DraftsResource {
    private static final int MAX_UNPACKED_BYTES = 32 << 20;
    private static final int MAX_STUDY_VALUES = 100;

    record Opened(AnyScenario scenario, List<String> notes) {}

    /** @param token whether requests need one */
    record Destination(String bootstrapServers, String topic, boolean token) {}

    private final Destination destination;

    DraftsResource(KafkaAccess kafka, HttpSettings settings) {
        destination = new Destination(
                String.valueOf(kafka.clientConfig().get(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG)),
                kafka.name(Topic.SCENARIOS),
                settings.auth() == HttpSettings.Auth.TOKEN
                        && !settings.token().orElse("").isBlank());
    }

    /** One at a time, since a workbook may unpack to many megabytes. */
    @POST
    @Path("import")
    public Response open(InputStream body, @QueryParam("name") @DefaultValue("scenario") String name)
            throws IOException {
        byte[] bytes = body.readAllBytes();
        List<String> notes = new ArrayList<>();
        Pieces pieces = Pieces.single(notes::add);
        synchronized (this) {
            ScenarioFormats.split(name, bytes, MAX_UNPACKED_BYTES, pieces);
        }
        String stem = name.replaceFirst("(?<=.)\\.[^.]*$", "");
        ScenarioSender.Checked checked =
                ScenarioSender.Checked.of(pieces.all().get(0).json(), ScenarioReader.validId(stem) ? stem : "scenario");
        checked.warnings().forEach(warning -> notes.add(warning.describe()));
        return Replies.json(200, new Opened(checked.scenario(), notes)).build();
    }

    @GET
    @Path("range")
    public Response range(
            @QueryParam("field") @DefaultValue("") String field,
            @QueryParam("values") @DefaultValue("") String values) {
        return Replies.json(200, FieldPath.parse(field).range(values, MAX_STUDY_VALUES))
                .build();
    }

    @GET
    @Path("destination")
    public Response destination() {
        return Replies.json(200, destination).build();
    }
}
