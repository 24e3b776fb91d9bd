package org.undercount.io.cases;

import java.util.stream.Stream;
import org.undercount.io.table.Text;

/** What a file calls a place. Any part may be empty. */
record Label(String code, String name, String parent) {
    Label cleaned() {
        return new Label(Text.clean(code), Text.clean(name), Text.clean(parent));
    }

    /** The code, or without one the name and its parent. */
    String id() {
        return code.isEmpty() ? fullName() : code;
    }

    /** Such as "Unknown, Rhode Island". */
    String fullName() {
        String full = name.isEmpty() || parent.isEmpty() ? name + parent : name + ", " + parent;
        return full.isEmpty() ? code : full;
    }

    boolean isNewYorkCity() {
        return Stream.of(code, name).map(Text::key).anyMatch(key -> key.equals("newyorkcity") || key.equals("nyc"));
    }
}
