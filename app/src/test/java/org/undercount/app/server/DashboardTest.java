package org.undercount.app.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.undercount.app.BrowserTests;

class DashboardTest {
    @Test
    void aUserGetsFromUploadToDownloadAndLeavesNothing(@TempDir Path temporary)
            throws IOException, InterruptedException {
        BrowserTests.requireBrowser();
        Access access = Access.of("127.0.0.1", List.of(), Optional.of(Secrets.next()));
        try (TestServer api = new TestServer(temporary, access, TestServer.STANDARD, Engine.standard())) {
            BrowserTests.run("dashboard.test.mjs", Map.of("UNDERCOUNT_URL", access.link(api.server.port())));

            TestServer.until(() -> api.files().isEmpty());
        }
    }
}
