package org.undercount.io.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** What the web module built. */
final class WebFiles {
    private WebFiles() {}

    static byte[] bytes(String name) {
        // On the module path a class finds only its own module's resources, but its loader finds all.
        try (InputStream in = WebFiles.class.getClassLoader().getResourceAsStream("org/undercount/web/" + name)) {
            if (in == null) {
                throw new IllegalStateException("This build lacks " + name + ". Build it again, without -Dskip.web.");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }
}
