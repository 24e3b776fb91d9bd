package org.undercount.app.server;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** A multipart form. */
final class Form {
    static final String TYPE = "multipart/form-data; boundary=edge-of-a-part";

    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    Form text(String field, String value) {
        return part("name=\"" + field + "\"", value.getBytes(StandardCharsets.UTF_8));
    }

    Form file(String field, String name, String content) {
        return file(field, name, content.getBytes(StandardCharsets.UTF_8));
    }

    Form file(String field, String name, byte[] content) {
        return part("name=\"" + field + "\"; filename=\"" + name + "\"", content);
    }

    private Form part(String disposition, byte[] content) {
        body.writeBytes(("--edge-of-a-part\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n")
                .getBytes(StandardCharsets.UTF_8));
        body.writeBytes(content);
        body.writeBytes(new byte[] {'\r', '\n'});
        return this;
    }

    byte[] bytes() {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        whole.writeBytes(body.toByteArray());
        whole.writeBytes("--edge-of-a-part--\r\n".getBytes(StandardCharsets.UTF_8));
        return whole.toByteArray();
    }
}
