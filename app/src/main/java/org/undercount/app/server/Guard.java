package org.undercount.app.server;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The checks that every request passes before its body is read, and the headers of every answer. */
final class Guard {
    static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options",
            "nosniff",
            "Referrer-Policy",
            "no-referrer",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Cross-Origin-Opener-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");

    private static final Pattern HOST = Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9._-]+)(:\\d{1,5})?");
    private static final Pattern ADDRESS = Pattern.compile("\\[.*]|\\d{1,3}(\\.\\d{1,3}){3}");
    private static final Pattern LOOPBACK = Pattern.compile("\\[::1]|127(\\.\\d{1,3}){3}");
    private static final String BEARER = "Bearer ";

    private final Access access;

    Guard(Access access) {
        this.access = access;
    }

    void check(Context request) {
        HEADERS.forEach(request::header);
        String host = lowerCase(request, "Host").orElse("");
        if (!isOurs(host)) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN,
                    "This server does not answer to that host name. Use the link that it printed, or start it with --allow-host NAME.");
        }
        if (lowerCase(request, "Origin")
                .filter(origin -> !origin.equals("http://" + host) && !origin.equals("https://" + host))
                .isPresent()) {
            throw foreignPage();
        }
        if (Dashboard.isPublic(request.path())) {
            return;
        }
        // Browsers send no Origin for an image or a link, but they do say where it came from.
        if (lowerCase(request, "Sec-Fetch-Site")
                .filter(site -> !site.equals("same-origin") && !site.equals("none"))
                .isPresent()) {
            throw foreignPage();
        }
        if (access.token().isPresent()
                && !Secrets.same(bearer(request), access.token().get())) {
            request.header("WWW-Authenticate", "Bearer");
            throw new Refusal(
                    HttpStatus.UNAUTHORIZED,
                    "This server needs its token. Open the link that it printed, or send the header 'Authorization: Bearer TOKEN'.");
        }
    }

    /** Another site can point a name of its own at this machine, so names are checked. Ports are not: tunnels change them. */
    private boolean isOurs(String host) {
        Matcher parts = HOST.matcher(host);
        if (!parts.matches()) {
            return false;
        }
        String name = parts.group(1);
        return access.names().contains(name)
                || (access.token().isPresent() ? ADDRESS : LOOPBACK)
                        .matcher(name)
                        .matches();
    }

    private static String bearer(Context request) {
        String header = Objects.requireNonNullElse(request.header("Authorization"), "");
        return header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : "";
    }

    private static Optional<String> lowerCase(Context request, String header) {
        return Optional.ofNullable(request.header(header)).map(text -> text.toLowerCase(Locale.ROOT));
    }

    private static Refusal foreignPage() {
        return new Refusal(
                HttpStatus.FORBIDDEN, "Pages of other sites may not use this server. Open its own dashboard.");
    }
}
