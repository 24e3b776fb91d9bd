package org.undercount.app.page;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.undercount.app.BrowserTests;
import org.undercount.core.testing.RealData;
import org.undercount.io.page.ReportPage;
import org.undercount.workflow.TestRun;

/** Makes reports, and has the scripts in {@code web/test} open them. */
class ReportsInBrowserTest {
    @TempDir
    Path folder;

    @BeforeEach
    void needsBrowser() {
        BrowserTests.requireBrowser();
    }

    @Test
    void figuresShowTheirNumbersAndAnswerTheReader() throws Exception {
        try (OutputStream out = Files.newOutputStream(folder.resolve("gallery.html"))) {
            ReportPage.write(Gallery.report(), Optional.of(Gallery.SHAPES), out);
        }
        save("hostile-names", TestRun.of("estimate", "data", TestRun.input("hostile-names.csv")));
        open("figures.test.mjs");
    }

    @Test
    void everyCommandsPageIsSound() throws Exception {
        TestRun demo = save("demo", TestRun.of("demo"));
        Path tests = Files.writeString(folder.resolve("tests.csv"), demo.text("tests.csv"));
        Path surveys = Files.writeString(folder.resolve("surveys.csv"), demo.text("surveys.csv"));
        save("check-one-region", TestRun.of("check", "data", TestRun.input("backlog.csv")));
        save("all-methods", TestRun.of("estimate", "data", tests, "method", "all"));
        save("calibrate", TestRun.of("calibrate", "data", tests, "surveys", surveys));
        save(
                "validate",
                TestRun.of("validate", "data", tests, "surveys", surveys, "method", "power-law", "every", 120));
        save("trends", TestRun.of("trends", "data", tests));
        open("pages.test.mjs");
    }

    @Test
    void pagesWithMapsAreSound() throws Exception {
        save("states", TestRun.of("estimate", "data", RealData.file("us/ctp-2020-07-08.csv")));
        save("countries", TestRun.of("trends", "data", RealData.file("world/tests.csv"), "date", "2020-11-01"));
        save(
                "counties",
                TestRun.of(
                        "risk",
                        "data",
                        RealData.file("counties/nyt-2020-04-14.csv"),
                        "date",
                        "2020-03-16",
                        "validate-days",
                        7));
        open("pages.test.mjs");
    }

    private TestRun save(String name, TestRun run) throws IOException {
        Files.writeString(folder.resolve(name + ".html"), run.text("report.html"));
        return run;
    }

    private void open(String script) throws IOException, InterruptedException {
        BrowserTests.run(script, Map.of("UNDERCOUNT_REPORTS", folder.toString()));
    }
}
