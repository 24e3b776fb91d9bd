package org.undercount.app.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.undercount.app.process.Folders.assertHoldsOnly;
import static org.undercount.app.process.Folders.contents;
import static org.undercount.app.process.Program.PLAIN;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.undercount.core.testing.RealData;
import org.undercount.io.output.ResultFolder;

/** Whatever befalls a run, its folder holds one whole set of results. The old set is check's, and the new one estimate's. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The faults are made with POSIX signals and tools.")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FaultsTest {
    private Path data = Path.of("");
    private Path earlier = Path.of("");
    private Path out = Path.of("");
    private Map<String, String> old = Map.of();
    private Map<String, String> fresh = Map.of();

    @BeforeAll
    void makeBothSets(@TempDir Path folder) throws Exception {
        data = table(folder.resolve("tests.csv"), 8, 300);
        earlier = folder.resolve("old");
        PLAIN.succeed("check", data, "--out", earlier);
        PLAIN.succeed(estimate(folder.resolve("new")));
        old = contents(earlier);
        fresh = contents(folder.resolve("new"));
        assertThat(old).containsKey("tidy.csv");
        assertThat(fresh).containsKey("estimates.csv").doesNotContainKey("tidy.csv");
    }

    @BeforeEach
    void startFromTheOldSet(@TempDir Path folder) throws IOException {
        out = withOldSet(folder.resolve("out"));
    }

    private Path withOldSet(Path folder) throws IOException {
        Files.createDirectories(folder);
        try (Stream<Path> files = Files.list(earlier)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        return folder;
    }

    private static Path table(Path file, int regions, int days) throws IOException {
        try (BufferedWriter table = Files.newBufferedWriter(file)) {
            table.write("region,date,positives,tests,population\n");
            for (int region = 0; region < regions; region++) {
                for (int day = 0; day < days; day++) {
                    table.write("R" + region + "," + LocalDate.of(2021, 1, 4).plusDays(day) + ","
                            + (50 + (region + day) % 9) + ",1000,500000\n");
                }
            }
        }
        return file;
    }

    private Object[] estimate(Path folder) {
        return new Object[] {"estimate", data, "--out", folder};
    }

    private static void assertFails(Program.Exit exit, int code, String... words) {
        assertThat(exit.text()).contains(words).doesNotContain("\tat ", "Exception");
        assertThat(exit.code()).as(exit.text()).isEqualTo(code);
    }

    @Test
    void aKillWhileWritingLeavesOneSetAndTheNextRunClearsUp() throws Exception {
        Random random = new Random(1);
        for (int kill = 0; kill < 4; kill++) {
            Path folder = withOldSet(out.resolveSibling("kill" + kill));
            try (Program.Running run = PLAIN.start(estimate(folder))) {
                run.await(() ->
                        Files.exists(folder.resolve(Folders.WORK)) || Files.exists(folder.resolve("estimates.csv")));
                Thread.sleep(random.nextInt(1 + 150 * kill));
            }
            assertThat(contents(folder)).isIn(old, fresh);
        }
        PLAIN.succeed(estimate(out.resolveSibling("kill0")));
        assertHoldsOnly(out.resolveSibling("kill0"), fresh);
    }

    @Test
    void aKillDuringTheSwapLeavesOneSet(@TempDir Path folder) throws Exception {
        Random random = new Random(2);
        for (int kill = 0; kill < 20; kill++) {
            try (Program.Running run = PLAIN.running(Rewriter.class).start(folder)) {
                run.await(() -> run.text().contains("going"));
                Thread.sleep(random.nextInt(20));
            }
            String round = Files.readString(folder.resolve("a.csv"));
            assertThat(contents(folder)).containsOnlyKeys(Rewriter.names(Long.parseLong(round)));
            assertThat(contents(folder).values()).containsOnly(Folders.hash(round.getBytes(StandardCharsets.UTF_8)));
        }
        PLAIN.succeed("check", data, "--out", folder);
        assertHoldsOnly(folder, old);
    }

    @Test
    void controlCLeavesTheOldSetAndNoLitter(@TempDir Path folder) throws Exception {
        // A shell starts background jobs with SIGINT ignored, and children inherit that.
        Program program = Program.works("env", "--default-signal=INT", "true")
                ? PLAIN.under("env", "--default-signal=INT")
                : PLAIN;
        try (Program.Running run =
                program.start("estimate", table(folder.resolve("long.csv"), 200, 600), "--out", out)) {
            run.await(() -> Files.exists(out.resolve(Folders.WORK)));
            assertThat(Program.works("sh", "-c", "kill -INT " + run.process().pid()))
                    .isTrue();
            Program.Exit exit = run.finish();
            assertThat(exit.code()).isEqualTo(130);
            assertThat(exit.text()).doesNotContain("\tat ", "Exception", "Could not finish");
        }
        assertHoldsOnly(out, old);
    }

    @Test
    void aFullDiskLeavesTheOldSet(@TempDir Path disk) throws Exception {
        long used = 0;
        for (String name : old.keySet()) {
            used += Files.size(earlier.resolve(name));
        }
        boolean mounted =
                Program.works("mount", "-t", "tmpfs", "-o", "size=" + (used + 100_000), "tmpfs", disk.toString());
        try {
            // Without the right to mount, a limit on the size of files fails the same writes.
            Program program = mounted ? PLAIN : PLAIN.under("sh", "-c", "ulimit -f 100; exec \"$@\"", "sh");
            assertFails(program.run(estimate(withOldSet(disk))), 1, "free space", "Earlier results are unchanged");
            assertHoldsOnly(disk, old);
        } finally {
            assertThat(!mounted || Program.works("umount", disk.toString())).isTrue();
        }
    }

    @Test
    void aFolderThatCannotBeWrittenIsNamed() throws Exception {
        Files.setPosixFilePermissions(out, PosixFilePermissions.fromString("r-xr-xr-x"));
        try {
            Program program = PLAIN;
            if (Files.isWritable(out)) {
                // Root writes anywhere until it gives up that capability.
                String[] powerless = {"setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"};
                RealData.require(
                        Program.works(powerless[0], powerless[1], powerless[2], "true"),
                        "install setpriv, or do not test as root");
                program = PLAIN.under(powerless);
            }
            assertFails(program.run(estimate(out)), 1, out.toString(), "permission denied", "--out");
            assertHoldsOnly(out, old);
        } finally {
            Files.setPosixFilePermissions(out, PosixFilePermissions.fromString("rwxr-xr-x"));
        }
    }

    @Test
    void aFileInPlaceOfTheFolderIsNamed() throws Exception {
        assertFails(PLAIN.run(estimate(out.resolve("tidy.csv/below"))), 1, "tidy.csv", "not a folder");
        assertHoldsOnly(out, old);
    }

    @Test
    void twoRunsIntoOneFolderTakeTurns() throws Exception {
        try (Program.Running one = startBehind(estimate(out))) {
            assertThat(one.finish().code()).isZero();
        }
        assertHoldsOnly(out, fresh);
        try (Program.Running one = PLAIN.start(estimate(out));
                Program.Running two = PLAIN.start("check", data, "--out", out)) {
            assertThat(List.of(one.finish().code(), two.finish().code())).containsOnly(0);
        }
        assertHoldsOnly(out, contents(out).containsKey("tidy.csv") ? old : fresh);
    }

    /** Starts a run while this process is writing to the folder, and finishes that writing once the run says that it waits. */
    private Program.Running startBehind(Object... arguments) throws Exception {
        try (ResultFolder first = new ResultFolder(out, () -> {})) {
            first.create("first.csv").close();
            Program.Running second = PLAIN.start(arguments);
            second.await(() -> second.text().contains("waiting for another run"));
            assertThat(contents(out)).isEqualTo(old);
            first.commit(List.of());
            return second;
        }
    }

    @Test
    void runningOutOfMemoryNamesTheCure(@TempDir Path folder) throws Exception {
        assertFails(
                PLAIN.with("-Xmx12m").run("estimate", table(folder.resolve("large.csv"), 600, 1000), "--out", out),
                1,
                "Out of memory",
                "-Xmx");
        assertHoldsOnly(out, old);
    }

    @Test
    void badInputLeavesTheOldSet(@TempDir Path folder) throws Exception {
        assertFails(PLAIN.run("estimate", folder.resolve("absent.csv"), "--out", out), 2, "absent.csv");
        assertHoldsOnly(out, old);
    }

    @Test
    void theUsersOwnFilesSurviveAndStaleResultsDoNot() throws Exception {
        Files.writeString(out.resolve("notes.txt"), "mine");
        Files.writeString(out.resolve("estimates.csv"), "mine too");
        Map<String, String> before = contents(out);
        assertFails(PLAIN.run(estimate(out)), 2, "estimates.csv", "--out");
        assertHoldsOnly(out, before);

        Files.delete(out.resolve("estimates.csv"));
        PLAIN.succeed(estimate(out));
        Map<String, String> expected = new TreeMap<>(fresh);
        expected.put("notes.txt", Objects.requireNonNull(before.get("notes.txt")));
        assertHoldsOnly(out, expected);
    }
}
