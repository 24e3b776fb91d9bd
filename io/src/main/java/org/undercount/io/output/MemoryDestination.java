package org.undercount.io.output;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Result files held in memory. */
public final class MemoryDestination implements Destination {
    private final Map<String, ByteArrayOutputStream> files = new TreeMap<>();

    @Override
    public OutputStream create(String fileName) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        files.put(fileName, file);
        return file;
    }

    public List<String> names() {
        return List.copyOf(files.keySet());
    }

    public Optional<byte[]> bytes(String fileName) {
        return Optional.ofNullable(files.get(fileName)).map(ByteArrayOutputStream::toByteArray);
    }
}
