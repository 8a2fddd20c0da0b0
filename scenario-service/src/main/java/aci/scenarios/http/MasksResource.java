package aci.scenarios.http;

import aci.model.json.UnreadableException;
import aci.model.masks.FoundMask;
import aci.model.masks.MaskFile;
import aci.model.masks.MaskUnits;
import aci.model.spectrum.EmissionPreset;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code aci masks} does, for the page. */
@Path("/api/masks")
@Singleton
public class MasksResource {
    record Preset(String name, String title, List<Double> channelsMhz) {}

    /** Either the scenario's spectrum block, or why there is none. */
    record Imported(
            String name,
            String description,
            @Nullable JsonNode spectrum,
            @Nullable String error) {}

    @GET
    public Response presets() {
        return Replies.json(
                        200,
                        EmissionPreset.all().stream()
                                .map(preset -> new Preset(preset.name(), preset.title(), preset.channelsMhz()))
                                .toList())
                .build();
    }

    /** One at a time, since a workspace may unpack to many megabytes. */
    @POST
    @Path("import")
    public Response read(InputStream body, @QueryParam("name") @DefaultValue("mask") String name) throws IOException {
        byte[] bytes = body.readAllBytes();
        synchronized (this) {
            return Replies.json(
                            200,
                            MaskFile.read(bytes, name).stream()
                                    .map(MasksResource::convert)
                                    .toList())
                    .build();
        }
    }

    private static Imported convert(FoundMask mask) {
        try {
            return new Imported(
                    mask.name(),
                    mask.describe(),
                    MaskUnits.AS_IN_FILE.block(mask).get("spectrum"),
                    null);
        } catch (UnreadableException e) {
            return new Imported(mask.name(), mask.describe(), null, e.reason());
        }
    }
}
