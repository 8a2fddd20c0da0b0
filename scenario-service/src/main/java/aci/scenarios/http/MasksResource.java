package aci.scenarios.http;

import aci.files.masks.MaskImport;
import aci.files.masks.MaskOptions;
import aci.model.json.UnreadableException;
import aci.model.masks.FoundMask;
import aci.model.masks.MaskUnits;
import aci.model.spectrum.EmissionPreset;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code aci masks} does, for the page. */
@Path("/api/masks")
@Singleton
public class MasksResource {
    record Preset(String name, String title, List<Double> channelsMhz) {}

    /** Either the scenario's spectrum block, with what was understood, or why there is none. */
    record Imported(
            String name,
            String description,
            @Nullable JsonNode spectrum,
            @Nullable String error,
            List<String> notes) {}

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
    public Response read(InputStream body, @QueryParam("name") @DefaultValue("mask") String name, UriInfo request)
            throws IOException {
        byte[] bytes = body.readAllBytes();
        MultivaluedMap<String, String> options = request.getQueryParameters();
        MaskUnits units = MaskOptions.units(options::getFirst);
        synchronized (this) {
            return Replies.json(
                            200,
                            MaskImport.read(bytes, name, options.getFirst("titles")).stream()
                                    .map(mask -> convert(mask, units))
                                    .toList())
                    .build();
        }
    }

    private static Imported convert(FoundMask mask, MaskUnits units) {
        try {
            MaskUnits.Imported imported = units.imported(mask);
            return new Imported(mask.name(), mask.describe(), imported.block().get("spectrum"), null, imported.notes());
        } catch (UnreadableException e) {
            return new Imported(mask.name(), mask.describe(), null, e.reason(), List.of());
        }
    }
}
