package org.undercount.io.read;

import java.util.List;
import org.undercount.core.InputException;
import org.undercount.core.data.Region;
import org.undercount.core.report.Notes;
import org.undercount.io.Source;
import org.undercount.io.table.ReadSettings;

/** Jazzer's target: whatever the bytes, a reader refuses them with a message or returns sound values. */
public final class ReaderFuzzer {
    private static final RegionIndex REGIONS =
            new RegionIndex(List.of(new Region("NY", "New York", 1e7), new Region("A", "A", 1e5)));

    private ReaderFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        Source source = Source.of("input", bytes);
        ReadSettings side = ReadSettings.DEFAULT.forSideFile();
        readTestingFile(bytes);
        accepts(() ->
                RegionValues.populations(source, side).regions().forEach(region -> check(region.population() > 0)));
        accepts(() -> EstimatesFile.read(source, side, REGIONS, false, new Notes())
                .forEach(row -> check(row.value().median() >= 0)));
        accepts(() -> SurveyFile.read(source, side, REGIONS, false, new Notes())
                .forEach(survey -> check(survey.result().estimate() >= 0
                        && survey.result().estimate() <= 1
                        && !survey.end().isBefore(survey.start()))));
    }

    /** Whether the bytes were read. */
    static boolean readTestingFile(byte[] bytes) {
        return accepts(() -> TestingFile.read(
                        Source.of("input", bytes), ReadSettings.DEFAULT, TestingFile.Request.DEFAULT, new Notes())
                .forEach(series -> {
                    check(series.size() > 0 && !series.region().id().equals(Region.ALL));
                    for (int i = 0; i < series.size(); i++) {
                        check(series.days()[i] > 0
                                && (i == 0 || series.lastDay()[i] - series.days()[i] >= series.lastDay()[i - 1]));
                        check(!Double.isInfinite(series.positives()[i]) && !Double.isInfinite(series.tests()[i]));
                    }
                }));
    }

    private static boolean accepts(Runnable read) {
        try {
            read.run();
            return true;
        } catch (InputException refusal) {
            return false;
        }
    }

    private static void check(boolean sound) {
        if (!sound) {
            throw new AssertionError("A reader returned a value that cannot be.");
        }
    }
}
