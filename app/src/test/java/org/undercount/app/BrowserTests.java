package org.undercount.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.undercount.core.testing.RealData;

/** Runs the tests in {@code web/test}, which drive headless Chromium. */
public final class BrowserTests {
    private static final Path WEB = Path.of("..", "web");

    private BrowserTests() {}

    /** Skips the test unless a browser is there. Call it before preparing anything costly. */
    public static String requireBrowser() {
        Optional<String> browser =
                Optional.ofNullable(System.getenv("UNDERCOUNT_BROWSER")).or(BrowserTests::onPath);
        RealData.require(browser.isPresent(), "install Chromium, or name it in UNDERCOUNT_BROWSER");
        RealData.require(Files.isDirectory(WEB.resolve("node_modules")), "build the web module first");
        return browser.orElseThrow();
    }

    /** Fails with the script's output if any of its tests does. */
    public static void run(String script, Map<String, String> environment) throws IOException, InterruptedException {
        ProcessBuilder node = new ProcessBuilder(
                        "node", "--test", "--test-reporter=spec", "--test-timeout=600000", "test/" + script)
                .directory(WEB.toFile())
                .redirectErrorStream(true);
        node.environment().putAll(environment);
        node.environment().put("UNDERCOUNT_BROWSER", requireBrowser());
        Process process = node.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    private static Optional<String> onPath() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .map(Path::toString)
                .findFirst();
    }
}
