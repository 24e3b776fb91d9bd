package org.undercount.workflow.estimate;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undercount.core.draws.Quantiles;
import org.undercount.core.method.Levels;
import org.undercount.core.method.Measure;
import org.undercount.core.method.RegionEstimates;
import org.undercount.core.method.Study;
import org.undercount.io.output.TableWriter;
import org.undercount.workflow.Run;

/** Streams estimates to {@code estimates.csv} and, if asked, to {@code hubverse.csv}. A day without a value has no row. */
final class EstimateTables implements AutoCloseable {
    private static final byte[] QUANTILE = TableWriter.encode("quantile");

    private final TableWriter estimates;
    private final Optional<TableWriter> hubverse;
    private final Levels levels;
    private final int[] ascending;
    private final LocalDate reference;
    private final Map<LocalDate, byte[]> dates = new HashMap<>();

    EstimateTables(Run run, boolean withHubverse, Study study) {
        estimates = run.table("estimates.csv", "region", "date", "method", "measure", "median", "lower", "upper");
        hubverse = withHubverse
                ? Optional.of(run.table(
                        "hubverse.csv",
                        "model_id",
                        "reference_date",
                        "target",
                        "horizon",
                        "location",
                        "target_end_date",
                        "output_type",
                        "output_type_id",
                        "value"))
                : Optional.empty();
        levels = withHubverse ? Levels.HUBVERSE : Levels.INTERVAL;
        ascending = Quantiles.order(IntStream.range(0, levels.size())
                .mapToDouble(levels::probability)
                .toArray());
        reference = study.dataEnd();
    }

    Levels levels() {
        return levels;
    }

    void write(String method, RegionEstimates region) {
        byte[] id = TableWriter.encode(region.region().id());
        byte[] name = TableWriter.encode(method);
        List<Measure> measures = List.copyOf(region.measures());
        byte[][] keys = measures.stream()
                .map(measure -> TableWriter.encode(measure.key()))
                .toArray(byte[][]::new);
        for (int day = 0; day < region.days(); day++) {
            byte[] date = encode(region.start().plusDays(day));
            for (int m = 0; m < keys.length; m++) {
                double[][] quantiles = region.quantiles(measures.get(m));
                if (!Double.isNaN(quantiles[0][day])) {
                    estimates.encoded(id);
                    estimates.encoded(date);
                    estimates.encoded(name);
                    estimates.encoded(keys[m]);
                    estimates.number(quantiles[0][day]);
                    estimates.number(quantiles[1][day]);
                    estimates.number(quantiles[2][day]);
                    estimates.endRow();
                }
            }
        }
        hubverse.ifPresent(table -> measures.forEach(measure -> writeQuantiles(table, method, region, measure)));
    }

    private void writeQuantiles(TableWriter table, String method, RegionEstimates region, Measure measure) {
        byte[] model = TableWriter.encode("undercount-" + method.replace('-', '_'));
        byte[] target = TableWriter.encode(measure.key());
        byte[] location = TableWriter.encode(region.region().id());
        double[][] quantiles = region.quantiles(measure);
        for (int day = 0; day < region.days(); day++) {
            LocalDate date = region.start().plusDays(day);
            for (int level : ascending) {
                if (!Double.isNaN(quantiles[level][day])) {
                    table.encoded(model);
                    table.encoded(encode(reference));
                    table.encoded(target);
                    table.number((double) ChronoUnit.DAYS.between(reference, date));
                    table.encoded(location);
                    table.encoded(encode(date));
                    table.encoded(QUANTILE);
                    table.number(levels.probability(level));
                    table.number(quantiles[level][day]);
                    table.endRow();
                }
            }
        }
    }

    private byte[] encode(LocalDate date) {
        return dates.computeIfAbsent(date, key -> TableWriter.encode(key.toString()));
    }

    @Override
    public void close() {
        try (estimates) {
            hubverse.ifPresent(TableWriter::close);
        }
    }
}
