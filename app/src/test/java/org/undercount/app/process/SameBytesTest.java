package org.undercount.app.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.undercount.core.testing.RealData;
import org.undercount.io.output.MemoryDestination;
import org.undercount.workflow.TestRun;
import org.undercount.workflow.Workflow;
import org.undercount.workflow.catalog.Workflows;

/** Every command writes the same files under any locale, time zone, character set, thread count and JDK. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SameBytesTest {
    private static final String OTHER_JDK = Objects.requireNonNullElse(System.getenv("UNDERCOUNT_OTHER_JAVA_HOME"), "");

    private final Map<String, Map<String, String>> expected = new TreeMap<>();
    private Path tests = Path.of("");
    private Path surveys = Path.of("");
    private Path faulty = Path.of("");
    private Path cases = Path.of("");

    /** The demo's data, with a capital I for Turkish to trip on in the header, and a name beyond ASCII. */
    @BeforeAll
    void writeInputs(@TempDir Path folder) throws IOException {
        TestRun demo = TestRun.of("demo", "method", "power-law");
        List<String> regions = demo.rows("tests.csv").stream()
                .map(row -> Objects.requireNonNull(row.get("region")))
                .distinct()
                .limit(3)
                .toList();
        tests = Files.writeString(folder.resolve("tests.csv"), rows(demo.text("tests.csv"), regions));
        surveys = Files.writeString(folder.resolve("surveys.csv"), rows(demo.text("surveys.csv"), regions));
        faulty = Files.writeString(
                folder.resolve("faulty.csv"),
                Files.readString(tests)
                        .replaceAll("(-15),\\d+,", "$1,-2,")
                        .replaceAll("(-28),(\\d+),", "$1,$2\\0\\0,"));
        cases = Files.writeString(
                folder.resolve("cases.csv"), "region,date,cases\n01001,2020-03-16,1\n06037,2020-03-16,94\n");
    }

    private static String rows(String table, List<String> regions) {
        return table.lines().findFirst().orElseThrow().toUpperCase(Locale.ROOT) + "\n"
                + table.lines()
                        .filter(line -> regions.stream().anyMatch(line::startsWith))
                        .map(line -> line.replace(regions.get(0), "İzmir Île") + "\n")
                        .collect(Collectors.joining());
    }

    static Stream<String> commands() {
        return Workflows.all().stream().map(Workflow::name);
    }

    /** Pairs of an option's name and its value. */
    private List<Object> options(String command) {
        return switch (command) {
            case "demo" -> List.of("method", "power-law");
            case "check" -> List.of("data", faulty);
            case "estimate" -> List.of("data", tests, "surveys", surveys, "method", "all");
            case "calibrate" -> List.of("data", tests, "surveys", surveys);
            case "validate" -> List.of("data", tests, "surveys", surveys);
            case "trends" -> List.of("data", tests);
            case "risk" -> List.of("data", cases, "runs", 5000);
            default -> throw new AssertionError("Give the command " + command + " some options here.");
        };
    }

    private void assertSameBytes(Program program, String command, int threads, Path out) throws Exception {
        List<Object> options = options(command);
        List<Object> arguments = new ArrayList<>(List.of(command, "--threads", threads, "--out", out));
        for (int i = 0; i < options.size(); i += 2) {
            arguments.addAll(
                    options.get(i).equals("data")
                            ? List.of(options.get(i + 1))
                            : List.of("--" + options.get(i), options.get(i + 1)));
        }
        Program.Exit exit = program.run(arguments.toArray());
        assertThat(exit.code()).as(exit.text()).isIn(0, 3);
        assertThat(Folders.contents(out))
                .containsKey("report.html")
                .isEqualTo(expected.computeIfAbsent(command, this::inThisProcess));
    }

    private Map<String, String> inThisProcess(String command) {
        MemoryDestination files =
                TestRun.of(command, options(command).toArray()).files();
        return files.names().stream()
                .collect(Collectors.toMap(
                        name -> name, name -> Folders.hash(files.bytes(name).orElseThrow())));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void inGermanOnKiritimatiWithWindowsLineEnds(String command, @TempDir Path out) throws Exception {
        assertSameBytes(
                Program.PLAIN.with(
                        "-Duser.language=de",
                        "-Duser.country=DE",
                        "-Duser.timezone=Pacific/Kiritimati",
                        "-Dfile.encoding=windows-1252",
                        "-Dline.separator=\r\n"),
                command,
                1,
                out);
    }

    /** The other JDK shares these runs, since a third process for each command would add half to their cost. */
    @ParameterizedTest
    @MethodSource("commands")
    void inTurkishInHonoluluOnTheOtherJdk(String command, @TempDir Path out) throws Exception {
        Program program = OTHER_JDK.isEmpty() ? Program.PLAIN : Program.PLAIN.on(Path.of(OTHER_JDK));
        assertSameBytes(
                program.with("-Duser.language=tr", "-Duser.country=TR", "-Duser.timezone=Pacific/Honolulu"),
                command,
                3,
                out);
    }

    @Test
    void theOtherJdkIsAnother() throws IOException {
        RealData.require(!OTHER_JDK.isEmpty(), "set UNDERCOUNT_OTHER_JAVA_HOME to a JDK of another version");
        assertThat(Path.of(OTHER_JDK).toRealPath())
                .isNotEqualTo(Program.PLAIN.javaHome().toRealPath());
    }
}
