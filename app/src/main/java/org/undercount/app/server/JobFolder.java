package org.undercount.app.server;

import java.nio.file.Path;

/** Where one job's files lie. No name in it comes from a request. */
record JobFolder(Path root) {
    Path uploads() {
        return root.resolve("uploads");
    }

    Path upload(int index) {
        return uploads().resolve(Integer.toString(index));
    }

    Path results() {
        return root.resolve("results");
    }

    /** The report as data, for the dashboard. */
    Path report() {
        return root.resolve("report.json");
    }
}
