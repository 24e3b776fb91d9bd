package org.undercount.app.server;

import io.javalin.config.RoutesConfig;
import java.util.List;
import java.util.Objects;

/** The dashboard's own files, which hold no data. */
final class Dashboard {
    /** Routes under this path serve the dashboard alone, and change with it. */
    static final String DATA = "/dashboard";

    private record Asset(String path, String resource, String type) {}

    private static final String FOLDER = "/org/undercount/web/dashboard/";
    private static final List<Asset> ASSETS = List.of(
            new Asset("/", "index.html", "text/html"),
            new Asset("/dashboard.js", "dashboard.js", "text/javascript"),
            new Asset("/dashboard.css", "dashboard.css", "text/css"),
            new Asset("/icon.svg", "icon.svg", "image/svg+xml"));

    private Dashboard() {}

    /** A browser cannot send a token until the page that knows it has loaded. */
    static boolean isPublic(String path) {
        return ASSETS.stream().anyMatch(asset -> asset.path().equals(path));
    }

    static void addTo(RoutesConfig routes) {
        for (Asset asset : ASSETS) {
            routes.get(
                    asset.path(),
                    request -> request.contentType(asset.type() + "; charset=utf-8")
                            .result(Objects.requireNonNull(
                                    Dashboard.class.getResourceAsStream(FOLDER + asset.resource()))));
        }
    }
}
