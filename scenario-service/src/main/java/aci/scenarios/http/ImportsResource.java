package aci.scenarios.http;

import aci.files.Archives;
import aci.files.Notes;
import aci.files.Options;
import aci.files.Source;
import aci.files.antennas.AntennaImport;
import aci.files.geo.AreaImport;
import aci.files.sites.SiteImport;
import aci.files.sites.SiteOptions;
import aci.model.antenna.AntennaPreset;
import aci.model.json.UnreadableException;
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
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the command's imports do, for the page. A file is the request's body, and no path is ever opened. */
@Path("/api")
@Singleton
public class ImportsResource {
    private static final int MAX_UNPACKED_BYTES = 32 << 20;

    private interface Reading {
        Object of(Source file) throws IOException;
    }

    @POST
    @Path("sites/import")
    public Response sites(
            InputStream body,
            @QueryParam("where") List<String> where,
            @QueryParam("column") List<String> columns,
            @QueryParam("near") @Nullable String near,
            @QueryParam("withinM") @Nullable String withinM,
            @QueryParam("crs") @Nullable String crs,
            @QueryParam("sheet") @Nullable String sheet,
            @QueryParam("gainDbi") @Nullable String gainDbi,
            @QueryParam("skipBadRows") boolean skipBadRows)
            throws IOException {
        SiteOptions options = new SiteOptions(
                where,
                columns,
                near,
                Options.number("withinM", withinM),
                crs,
                sheet,
                Options.number("gainDbi", gainDbi),
                skipBadRows);
        return read(body, file -> {
            SiteImport sites = SiteImport.of(file, options, null);
            return Map.of("cells", sites.cells(), "notes", sites.notes());
        });
    }

    @POST
    @Path("areas/import")
    public Response area(
            InputStream body, @QueryParam("polygon") @Nullable String polygon, @QueryParam("crs") @Nullable String crs)
            throws IOException {
        return read(body, file -> {
            Notes notes = new Notes();
            return Map.of("area", new AreaImport(polygon, crs).read(file, notes), "notes", notes.all());
        });
    }

    @GET
    @Path("antennas")
    public Response antennaPresets() {
        return Replies.json(200, AntennaPreset.all()).build();
    }

    @POST
    @Path("antennas/import")
    public Response antenna(
            InputStream body,
            @QueryParam("name") @DefaultValue("antenna") String name,
            @QueryParam("gainDbi") @Nullable String gainDbi)
            throws IOException {
        AntennaImport antenna = AntennaImport.of(body.readAllBytes(), name, Options.number("gainDbi", gainDbi));
        return Replies.json(200, Map.of("antennas", Map.of(antenna.name(), antenna.spec()), "notes", antenna.notes()))
                .build();
    }

    /** One at a time, since a workbook may unpack to many megabytes. */
    private Response read(InputStream body, Reading reading) throws IOException {
        Source file = Source.of(body.readAllBytes());
        synchronized (this) {
            try {
                Archives.requireAtMost(file, MAX_UNPACKED_BYTES);
                return Replies.json(200, reading.of(file)).build();
            } catch (IOException e) {
                throw new UnreadableException("the file is damaged or cut off");
            }
        }
    }
}
