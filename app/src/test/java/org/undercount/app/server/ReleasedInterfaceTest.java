package org.undercount.app.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.undercount.app.cli.Main;
import org.undercount.core.Finding;
import org.undercount.workflow.TestRun;
import org.undercount.workflow.Workflow;
import org.undercount.workflow.catalog.Workflows;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;

/**
 * Holds the promise that a program written against a release keeps working. The files in {@code released/} list what was
 * released, a line each. A line may be added, and never removed or changed.
 */
class ReleasedInterfaceTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    private static void assertMatchesTheRecord(String name, Stream<String> lines) throws IOException {
        Set<String> now = lines.collect(Collectors.toCollection(TreeSet::new));
        Path proposal =
                Files.write(Files.createDirectories(Path.of("target/released")).resolve(name), now);
        List<String> recorded = Files.readAllLines(RELEASED.resolve(name));
        assertThat(now).as("released, and now gone").containsAll(recorded);
        assertThat(recorded)
                .as("new, and a promise once you copy %s to %s", proposal, RELEASED)
                .containsAll(now);
    }

    @Test
    void javaApi() throws IOException {
        List<Class<?>> types = new ClassFileImporter()
                .importPackages("org.undercount").stream()
                        .filter(type -> type.getPackageName().equals("org.undercount"))
                        .<Class<?>>map(type -> type.reflect())
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .toList();
        assertMatchesTheRecord(
                "api.txt",
                types.stream()
                        .flatMap(type -> Stream.of(
                                        Stream.of(type.toGenericString() + " extends " + type.getSuperclass()),
                                        Stream.of(type.getConstructors())
                                                .map(constructor -> constructor.toGenericString()),
                                        Stream.of(type.getFields()).map(field -> field.toGenericString()),
                                        Stream.of(type.getMethods())
                                                .filter(method -> method.getDeclaringClass() == type)
                                                .map(method -> method.toGenericString()))
                                .flatMap(members -> members)));
    }

    @Test
    void flags() throws IOException {
        List<String> lines = new ArrayList<>();
        for (CommandLine command : Main.commandLine().getSubcommands().values()) {
            command.getCommandSpec().options().forEach(option -> {
                String flag = command.getCommandName() + " " + option.longestName();
                lines.add(flag + (option.arity().max() > 0 ? " VALUE" : ""));
                if (option.completionCandidates() != null) {
                    option.completionCandidates().forEach(choice -> lines.add(flag + " " + choice));
                }
            });
            command.getCommandSpec()
                    .positionalParameters()
                    .forEach(argument -> lines.add(command.getCommandName() + " ARGUMENT"));
        }
        assertMatchesTheRecord("flags.txt", lines.stream());
    }

    @Test
    void routesAndTheirFields() throws IOException {
        JsonNode document = OpenApi.of(Workflows.all());
        List<String> lines = new ArrayList<>();
        document.get("paths")
                .properties()
                .forEach(path -> path.getValue().propertyNames().stream()
                        .filter(verb -> !verb.equals("parameters"))
                        .forEach(verb -> lines.add(verb + " " + path.getKey())));
        document.at("/components/schemas")
                .properties()
                .forEach(schema -> schema.getValue()
                        .path("properties")
                        .propertyNames()
                        .forEach(field -> lines.add("field " + schema.getKey() + "." + field)));
        assertMatchesTheRecord("routes.txt", lines.stream());
    }

    @Test
    void columnsAndKindsOfFinding(@TempDir Path folder) throws IOException {
        TestRun demo = TestRun.of("demo");
        Path tests = Files.writeString(folder.resolve("tests.csv"), demo.text("tests.csv"));
        Path surveys = Files.writeString(folder.resolve("surveys.csv"), demo.text("surveys.csv"));
        Path sizes = Files.write(
                folder.resolve("sizes.csv"),
                demo.text("tests.csv")
                        .lines()
                        .map(line -> line.replaceFirst(",.*,", ","))
                        .distinct()
                        .toList());
        Map<String, TestRun> runs = Map.of(
                "demo",
                demo,
                "check",
                TestRun.of("check", "data", tests),
                "estimate",
                TestRun.of(
                        "estimate",
                        "data",
                        tests,
                        "surveys",
                        surveys,
                        "method",
                        "all",
                        "hubverse",
                        true,
                        "from",
                        "2024-12-01"),
                "calibrate",
                TestRun.of("calibrate", "data", tests, "surveys", surveys, "region", "Ashvale"),
                "validate",
                TestRun.of("validate", "data", tests, "surveys", surveys, "first-origin", "2024-10-01"),
                "trends",
                TestRun.of("trends", "data", tests, "covariate", sizes + ":population"),
                "risk",
                TestRun.of("risk", "data", tests, "date", "2024-01-10", "validate-days", 7, "runs", 5000));
        assertThat(runs.keySet())
                .containsExactlyInAnyOrderElementsOf(
                        Workflows.all().stream().map(Workflow::name).toList());
        List<String> lines = new ArrayList<>();
        runs.forEach((command, run) -> run.files().names().forEach(file -> {
            lines.add(command + " " + file);
            // The columns of latest.csv and draws.csv vary with the measures and the regions, so only the others have
            // fixed places.
            String[] columns = file.endsWith(".csv")
                    ? run.text(file).lines().findFirst().orElseThrow().split(",", -1)
                    : new String[0];
            boolean placed = !Set.of("latest.csv", "draws.csv").contains(file);
            IntStream.range(0, columns.length)
                    .forEach(i -> lines.add(file + (placed ? " " + (i + 1) : "") + " " + columns[i]));
        }));
        Stream.of(Finding.Kind.values()).forEach(kind -> lines.add("finding " + kind.label()));
        assertMatchesTheRecord("columns.txt", lines.stream());
    }
}
