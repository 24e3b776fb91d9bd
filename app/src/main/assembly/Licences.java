import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Gathers the licences of all that the archive bundles, and fails if a jar has none. The build runs this; it is not
 * shipped. The arguments are the project's root, the folder to write, and the class path of the bundled jars.
 */
public final class Licences {
    private static final Pattern LEGAL =
            Pattern.compile("(?i)(META-INF/)?[^/]*(licen[cs]e|notice)[^/.]*(\\.txt|\\.md)?");
    private static final String NPM_NOTICES = "org/undercount/web/NOTICES.txt";
    private static final String HEADING = """
            undercount is under the Apache License 2.0 (../LICENSE). It bundles the libraries below, unchanged.
            Their source code is at the addresses given. Each licence's text is in this folder, and a folder named
            after a jar holds the notices that came inside it. npm.txt covers the scripts and maps in the pages.
            The populations of US states and counties are from the US Census Bureau, and in the public domain.
            """;

    /** A row of bundled.tsv. */
    private record Entry(String artifacts, String licence, String holder, String source) {
        boolean covers(Path jar) {
            return jar.getFileName().toString().matches("(" + artifacts + ")-\\d[^-]*\\.jar");
        }
    }

    public static void main(String[] arguments) throws IOException {
        Path root = Path.of(arguments[0]);
        Path texts = root.resolve("app/src/main/assembly/licences");
        Path out = Files.createDirectories(Path.of(arguments[1]));
        List<Entry> entries = Files.readAllLines(texts.resolve("bundled.tsv")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t"))
                .map(cells -> new Entry(cells[0], cells[1], cells[2], cells[3]))
                .toList();
        List<Path> jars = Stream.of(arguments[2].split(File.pathSeparator))
                .map(Path::of)
                .filter(Files::isRegularFile)
                .sorted(Comparator.comparing(jar -> jar.getFileName().toString()))
                .toList();
        List<String> faults = new ArrayList<>();
        StringBuilder index = new StringBuilder(HEADING);
        for (Path jar : jars) {
            String name = jar.getFileName().toString();
            Optional<Entry> found = entries.stream().filter(one -> one.covers(jar)).findFirst();
            if (found.isPresent()) {
                Entry entry = found.get();
                String text = entry.licence() + ".txt";
                Path original = entry.licence().equals("Apache-2.0") ? root.resolve("LICENSE") : texts.resolve(text);
                Files.write(out.resolve(text), Files.readAllBytes(original));
                index.append("\n" + String.join("\n  ", name, entry.licence(), entry.holder(), entry.source()) + "\n");
            } else if (!name.startsWith("undercount-")) {
                faults.add(name + " has no licence entry. Add one to " + texts.resolve("bundled.tsv"));
            }
            extractNotices(jar, out);
        }
        if (!Files.exists(out.resolve("npm.txt"))) {
            faults.add("No jar holds " + NPM_NOTICES + ". Build the web module.");
        }
        Files.writeString(out.resolve("README.txt"), index);
        faults.forEach(System.err::println);
        System.exit(faults.isEmpty() ? 0 : 1);
    }

    private static void extractNotices(Path jar, Path out) throws IOException {
        Path folder = out.resolve(jar.getFileName().toString().replaceFirst("\\.jar$", ""));
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (name.equals(NPM_NOTICES) || LEGAL.matcher(name).matches()) {
                    Path copy = name.equals(NPM_NOTICES)
                            ? out.resolve("npm.txt")
                            : Files.createDirectories(folder).resolve(name.substring(name.indexOf('/') + 1));
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.write(copy, in.readAllBytes());
                    }
                }
            }
        }
    }
}
