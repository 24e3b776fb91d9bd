package org.undercount.workflow;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.undercount.core.Progress;
import org.undercount.core.Workers;
import org.undercount.core.option.Options;
import org.undercount.core.report.Notes;
import org.undercount.io.Source;
import org.undercount.io.output.Destination;
import org.undercount.io.output.TableWriter;

/** One run of a workflow: its options, and its only ways to read and write. */
public final class Run {
    private final Options options;
    private final Function<String, Source> files;
    private final Destination destination;
    private final Progress progress;
    private final Notes notes = new Notes();
    private final Map<String, Source> inputs = new TreeMap<>();

    /** The front end decides, through {@code files}, what a file's name means; the server knows only uploads. */
    public Run(Options options, Function<String, Source> files, Destination destination, Progress progress) {
        this.options = options;
        this.files = files;
        this.destination = destination;
        this.progress = progress;
    }

    public Options options() {
        return options;
    }

    public Progress progress() {
        return progress;
    }

    public Notes notes() {
        return notes;
    }

    public long seed() {
        return options.get(CommonOptions.SEED).orElse(CommonOptions.DEFAULT_SEED);
    }

    public Workers workers() {
        return new Workers(options.get(CommonOptions.THREADS)
                .map(Long::intValue)
                .orElse(Runtime.getRuntime().availableProcessors()));
    }

    /** The input file of this name, which from now on counts among the run's inputs. */
    public Source open(String name) {
        return inputs.computeIfAbsent(name, files);
    }

    /** The SHA-256 of each input opened so far, by name. */
    public Map<String, String> inputHashes() {
        Map<String, String> hashes = new TreeMap<>();
        inputs.forEach((name, source) -> {
            try (DigestInputStream in = new DigestInputStream(source.open(), MessageDigest.getInstance("SHA-256"))) {
                in.transferTo(OutputStream.nullOutputStream());
                hashes.put(name, HexFormat.of().formatHex(in.getMessageDigest().digest()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException(e);
            }
        });
        return hashes;
    }

    /** Starts a result file. The caller closes the stream. */
    public OutputStream create(String fileName) {
        try {
            return destination.create(fileName);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts a result table that is too large to hold. Small ones go to {@link Notes#write}. */
    public TableWriter table(String fileName, String... header) {
        return new TableWriter(create(fileName), List.of(header));
    }
}
