package org.example;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import org.undercount.Counts;
import org.undercount.Input;
import org.undercount.Results;
import org.undercount.Row;
import org.undercount.Undercount;

/** The library's main uses, on the demo's simulated files. */
public final class Example {
    private Example() {}

    public static void main(String[] arguments) {
        Undercount.demo().run(Path.of("target/demo"));
        Input tests = Input.file(Path.of("target/demo/tests.csv"));
        Input surveys = Input.file(Path.of("target/demo/surveys.csv"));

        Results results = Undercount.estimate(tests).surveys(surveys).run();
        for (Row row : results.table("latest.csv")) {
            System.out.println(row.text("name") + ": " + row.number("prevalence"));
        }

        Input calibration = Undercount.calibrate(tests, surveys).run().file("calibration.json");
        Undercount.estimate(tests).calibration(calibration).run(Path.of("target/tonight"));

        Results scores = Undercount.validate(tests)
                .surveys(surveys)
                .option("first-origin", LocalDate.of(2024, 9, 1))
                .run();
        scores.summary().forEach(System.out::println);

        long deadline = System.currentTimeMillis() + 60_000;
        Results risk = Undercount.risk()
                .option("reported", 1)
                .onProgress((stage, fraction) -> System.err.printf("%s %.0f%%\r", stage, 100 * fraction))
                .cancelWhen(() -> System.currentTimeMillis() > deadline)
                .run();
        System.out.println(risk.summary().get(0));

        double[] positives = new double[30];
        double[] tested = new double[30];
        Arrays.fill(positives, 50);
        Arrays.fill(tested, 1000);
        Counts town = Counts.of("Northfield", 500_000, LocalDate.of(2021, 1, 4), positives, tested);
        System.out.println(Undercount.estimate(Input.counts(town)).run().summary().get(0));
    }
}
