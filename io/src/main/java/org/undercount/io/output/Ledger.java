package org.undercount.io.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The hidden file that lists what runs have written to a folder. Its lock lets one run at a time write there. */
final class Ledger implements Closeable {
    private static final String NAME = ".undercount";
    private static final Pattern LINE = Pattern.compile("(\\d{1,10}) (\\w[\\w.-]*)");

    /** A file lock belongs to the whole process, so threads of one process queue here first. */
    private static final Map<Path, Semaphore> TURNS = new ConcurrentHashMap<>();

    record Entry(String name, long checksum) {}

    private final FileChannel channel;
    private final Semaphore turn;
    private final List<Entry> entries = new ArrayList<>();

    private Ledger(FileChannel channel, Semaphore turn) throws IOException {
        this.channel = channel;
        this.turn = turn;
        new String(Channels.newInputStream(channel).readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .map(LINE::matcher)
                .filter(Matcher::matches)
                .forEach(line -> entries.add(new Entry(line.group(2), Long.parseLong(line.group(1)))));
    }

    static Ledger lock(Path folder, Runnable onWait) throws IOException {
        Semaphore turn = TURNS.computeIfAbsent(folder.toRealPath(), path -> new Semaphore(1));
        turn.acquireUninterruptibly();
        FileChannel channel = null;
        try {
            channel = FileChannel.open(
                    folder.resolve(NAME),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    LinkOption.NOFOLLOW_LINKS);
            if (channel.tryLock() == null) {
                onWait.run();
                channel.lock();
            }
            return new Ledger(channel, turn);
        } catch (IOException | RuntimeException e) {
            if (channel != null) {
                channel.close();
            }
            turn.release();
            throw e;
        }
    }

    List<Entry> entries() {
        return entries;
    }

    boolean lists(String name) {
        return entries.stream().anyMatch(entry -> entry.name().equals(name));
    }

    void append(Map<String, Long> checksums) throws IOException {
        write("\n" + lines(checksums), channel.size());
    }

    /** Overwrites in one write, padded, so that a kill before the truncation leaves a true list. */
    void rewrite(Map<String, Long> checksums) throws IOException {
        String lines = lines(checksums);
        write(lines + "\n".repeat((int) Math.max(0, channel.size() - lines.length())), 0);
        channel.truncate(lines.length());
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            turn.release();
        }
    }

    private static String lines(Map<String, Long> checksums) {
        return checksums.entrySet().stream()
                .map(file -> file.getValue() + " " + file.getKey() + "\n")
                .collect(Collectors.joining());
    }

    private void write(String text, long position) throws IOException {
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
        while (bytes.hasRemaining()) {
            channel.write(bytes, position + bytes.position());
        }
    }
}
