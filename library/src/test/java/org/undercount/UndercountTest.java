package org.undercount;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UndercountTest {
    private static Input level(String region) {
        double[] positives = new double[40];
        double[] tests = new double[40];
        Arrays.fill(positives, 50.125);
        Arrays.fill(tests, 1000);
        return Input.counts(Counts.of(region, 500_000, LocalDate.of(2021, 1, 4), positives, tests));
    }

    @Test
    void arraysGiveTheGeometricMeanAndKeepTheRegionsName() {
        Row row = Undercount.estimate(level("=A, \"B\""))
                .option("exponent", 0.5)
                .run()
                .table("latest.csv")
                .get(0);
        assertThat(row.text("region")).isEqualTo("=A, \"B\"");
        assertThat(row.number("undiagnosed")).isCloseTo(50.125 / Math.sqrt(1000 * 500_000.0), withinPercentage(1e-4));
        assertThat(row.date("date")).contains(LocalDate.of(2021, 2, 5));
    }

    @Test
    void aFolderHoldsTheSameBytesAsMemory(@TempDir Path folder) throws IOException {
        Analysis analysis = Undercount.estimate(level("A")).option("measure", List.of("bias", "prevalence"));
        Results inMemory = analysis.run();
        assertThat(analysis.run(folder).fileNames()).isEqualTo(inMemory.fileNames());
        for (String name : inMemory.fileNames()) {
            assertThat(folder.resolve(name))
                    .hasBinaryContent(inMemory.file(name).open().readAllBytes());
        }
    }

    @Test
    void badInputIsRefusedWithItsCure() {
        assertThatThrownBy(() -> Undercount.estimate(level("A")).option("exponent", 2))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("from 0 to 1");
        assertThatThrownBy(() -> Undercount.estimate(level("A")).option("exponnent", 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--exponnent");
        assertThatThrownBy(() ->
                        Undercount.estimate(Input.file(Path.of("absent.csv"))).run())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("absent.csv");
    }

    @Test
    void cancellingMidwayLeavesEarlierResults(@TempDir Path folder) throws IOException {
        Undercount.estimate(level("A")).run(folder);
        String earlier = Files.readString(folder.resolve("estimates.csv"));
        AtomicBoolean stop = new AtomicBoolean();
        Analysis analysis = Undercount.estimate(level("B"))
                .onProgress((stage, fraction) -> stop.compareAndSet(false, stage.equals("Estimating")))
                .cancelWhen(stop::get);
        assertThatThrownBy(() -> analysis.run(folder)).isInstanceOf(CancellationException.class);
        assertThat(folder.resolve("estimates.csv")).hasContent(earlier);
    }

    @Test
    void theManualQuotesTheExampleThatCompiles() throws IOException {
        String example = Files.readString(Path.of("../example/src/main/java/org/example/Example.java"))
                .replaceAll("\\s+", "");
        List<String> quotes = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs/library.md")))
                .results()
                .map(quote -> quote.group(1).replaceAll("\\s+", ""))
                .toList();
        assertThat(quotes).isNotEmpty().allSatisfy(quote -> assertThat(example).contains(quote));
    }
}
