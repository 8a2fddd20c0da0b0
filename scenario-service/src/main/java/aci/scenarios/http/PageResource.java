package aci.scenarios.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.model.scenario.Remark;
import aci.scenarios.web.WebAssets;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.Map;

/** Serves the page, its examples, and the descriptions of the API. */
@Path("/")
public class PageResource {
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html",
            "js",
            "text/javascript",
            "css",
            "text/css",
            "json",
            "application/json",
            "yaml",
            "application/yaml");

    @GET
    public Response page() {
        return asset("index.html");
    }

    @GET
    @Path("web/{name: (?:[a-z][a-z-]*/)?[A-Za-z][A-Za-z0-9.-]*}")
    public Response asset(@PathParam("name") String name) {
        String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1));
        String text = type == null ? null : WebAssets.find(name);
        return text == null
                ? Replies.error(404, Remark.WHOLE, "no such file")
                : Response.ok(text.getBytes(UTF_8), type + "; charset=utf-8").build();
    }

    @GET
    @Path("spec/{name: [a-z][a-z.]*}")
    public Response specification(@PathParam("name") String name) {
        return asset("api/" + name);
    }

    /** Where Quarkus applications usually have it. Its schemas are beside it under {@code spec}. */
    @GET
    @Path("q/openapi")
    public Response openApi() {
        return Response.status(302).header("Location", "/spec/openapi.yaml").build();
    }
}
