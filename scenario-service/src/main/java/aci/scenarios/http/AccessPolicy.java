package aci.scenarios.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Base64;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Who may use the API and the page.
 *
 * @param loopback whether the service listens on loopback only
 */
record AccessPolicy(
        boolean loopback, boolean authOff, @Nullable String token) {
    private static final Pattern LOOPBACK_HOST =
            Pattern.compile("(?i)(localhost|127\\.\\d{1,3}\\.\\d{1,3}\\.\\d{1,3}|\\[::1])(:\\d+)?");

    record Denial(int status, String reason) {}

    /** Null if the request may pass. */
    @Nullable
    Denial check(String method, Function<String, @Nullable String> header) {
        String host = Objects.requireNonNullElse(header.apply("Host"), "");
        if (!authOff) {
            if (token != null && !carries(token, header.apply("Authorization"))) {
                return new Denial(401, "send the API token as a bearer token, or as the password with any user name");
            }
            if (token == null && !loopback) {
                return new Denial(401, "off loopback the API needs ACI_HTTP_TOKEN to be set, or ACI_HTTP_AUTH=none");
            }
            // Another site can point its own name at 127.0.0.1, and would then count as the same origin.
            if (token == null && !LOOPBACK_HOST.matcher(host).matches()) {
                return new Denial(403, "without a token the service answers only to localhost");
            }
        }
        boolean reads = method.equals("GET") || method.equals("HEAD");
        return reads || sameOrigin(host, header) ? null : new Denial(403, "another site's page may not submit work");
    }

    /** Browsers say where a request comes from, and pages cannot alter that. Other clients say nothing. */
    private static boolean sameOrigin(String host, Function<String, @Nullable String> header) {
        String site = header.apply("Sec-Fetch-Site");
        if (site != null) {
            return site.equals("same-origin") || site.equals("none");
        }
        String origin = header.apply("Origin");
        return origin == null
                || origin.equalsIgnoreCase("http://" + host)
                || origin.equalsIgnoreCase("https://" + host);
    }

    private static boolean carries(String token, @Nullable String authorization) {
        String[] words = String.valueOf(authorization).split(" +", 2);
        if (words.length < 2) {
            return false;
        }
        String given = words[1];
        if (words[0].equalsIgnoreCase("Basic")) {
            try {
                String pair = new String(Base64.getDecoder().decode(given), UTF_8);
                given = pair.substring(pair.indexOf(':') + 1);
            } catch (IllegalArgumentException notBase64) {
                return false;
            }
        } else if (!words[0].equalsIgnoreCase("Bearer")) {
            return false;
        }
        return MessageDigest.isEqual(given.getBytes(UTF_8), token.getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return "AccessPolicy[token hidden]";
    }
}
