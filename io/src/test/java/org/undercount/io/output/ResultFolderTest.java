package org.undercount.io.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a commit removes and spares. The command line's tests kill real processes. */
class ResultFolderTest {
    private static void write(Path folder, List<Path> inputs, String... names) throws IOException {
        try (ResultFolder results = new ResultFolder(folder, () -> {})) {
            for (String name : names) {
                try (OutputStream file = results.create(name)) {
                    file.write('x');
                }
            }
            results.commit(inputs);
        }
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.equals(".undercount"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void anEarlierResultStaysWhileItIsAnInput(@TempDir Path folder) throws IOException {
        write(folder, List.of(), "calibration.json", "draws.csv");
        write(folder, List.of(folder.resolve("calibration.json")), "estimates.csv");
        assertThat(names(folder)).containsExactly("calibration.json", "estimates.csv");
        write(folder, List.of(), "estimates.csv");
        assertThat(names(folder)).containsExactly("estimates.csv");
    }

    @Test
    void anEarlierResultThatWasEditedIsNotRemoved(@TempDir Path folder) throws IOException {
        write(folder, List.of(), "tidy.csv");
        Files.writeString(folder.resolve("tidy.csv"), "corrected");
        write(folder, List.of(), "estimates.csv");
        assertThat(folder.resolve("tidy.csv")).hasContent("corrected");
    }

    @Test
    void aSwapByRenamingThatWasCutShortIsFinished(@TempDir Path folder) throws IOException {
        write(folder, List.of(), "a.csv", "b.csv");
        Files.writeString(folder.resolve("a.csv"), "new");
        Files.writeString(
                Files.createDirectories(folder.resolve(".undercount-work/ready"))
                        .resolve("b.csv"),
                "new");
        try (ResultFolder abandoned = new ResultFolder(folder, () -> {})) {
            abandoned.create("a.csv").close();
        }
        assertThat(names(folder)).containsExactly("a.csv", "b.csv");
        assertThat(List.of(folder.resolve("a.csv"), folder.resolve("b.csv")))
                .allSatisfy(file -> assertThat(file).hasContent("new"));
    }
}
