package aci.scenarios.http;

import aci.model.json.Json;
import aci.model.json.UnreadableException;
import aci.model.scenario.Remark;
import aci.scenarios.lookup.UnavailableException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** JSON responses. Every error has the form of a result's errors. */
public class Replies {
    record Errors(List<Remark> errors) {
        static Errors of(String message) {
            return new Errors(List.of(new Remark(Remark.WHOLE, message)));
        }
    }

    static Response.ResponseBuilder json(int status, Object body) {
        return Response.status(status)
                .type(MediaType.APPLICATION_JSON_TYPE)
                .entity(body instanceof byte[] bytes ? bytes : Json.write(body));
    }

    static Response error(int status, String field, String message) {
        return json(status, new Errors(List.of(new Remark(field, message)))).build();
    }

    static Response later(int status, String message) {
        return json(status, Errors.of(message)).header("Retry-After", 5).build();
    }

    @ServerExceptionMapper
    Response unavailable(UnavailableException e) {
        return later(503, String.valueOf(e.getMessage()));
    }

    @ServerExceptionMapper
    Response unreadable(UnreadableException e) {
        return error(400, Remark.WHOLE, e.reason());
    }
}
