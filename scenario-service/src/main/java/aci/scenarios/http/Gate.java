package aci.scenarios.http;

import aci.model.json.Json;
import aci.scenarios.lookup.HttpSettings;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Puts the access policy and the browser's safety headers in front of every route but health and metrics. */
@Singleton
public class Gate {
    private static final Logger LOG = Logger.getLogger(Gate.class);
    private static final Pattern OPEN = Pattern.compile("/q/(health(/(live|ready|started))?|metrics)/?");

    private final AccessPolicy policy;
    private final boolean enabled;

    Gate(HttpSettings settings, @ConfigProperty(name = "quarkus.http.host") String host) throws UnknownHostException {
        enabled = settings.enabled();
        // A secret that was made from a file often ends in a line break.
        String token = settings.token()
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .orElse(null);
        policy = new AccessPolicy(
                InetAddress.getByName(host).isLoopbackAddress(), settings.auth() == HttpSettings.Auth.NONE, token);
        if (enabled && !policy.loopback() && !policy.authOff() && token == null) {
            LOG.warn("The API and the page refuse all requests: set ACI_HTTP_TOKEN, or ACI_HTTP_AUTH=none");
        }
    }

    void register(@Observes Filters filters) {
        filters.register(this::guard, 500);
    }

    private void guard(RoutingContext context) {
        HttpServerRequest request = context.request();
        HttpServerResponse response = context.response()
                .putHeader(
                        "Content-Security-Policy",
                        "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Cache-Control", "no-cache");
        // HTTP/2 has no Host header, only the authority.
        String host = request.authority() == null ? "" : request.authority().toString();
        AccessPolicy.Denial denial = OPEN.matcher(request.path()).matches()
                ? null
                : enabled
                        ? policy.check(
                                request.method().name(), name -> name.equals("Host") ? host : request.getHeader(name))
                        : new AccessPolicy.Denial(404, "the API is turned off");
        if (denial == null) {
            context.next();
            return;
        }
        if (denial.status() == 401) {
            response.headers()
                    .add("WWW-Authenticate", "Basic realm=\"aci\", charset=\"UTF-8\"")
                    .add("WWW-Authenticate", "Bearer realm=\"aci\"");
        }
        request.resume();
        response.setStatusCode(denial.status())
                .putHeader("Content-Type", "application/json")
                .end(Json.writeText(Replies.Errors.of(denial.reason())));
    }
}
