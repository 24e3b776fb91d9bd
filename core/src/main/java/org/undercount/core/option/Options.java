package org.undercount.core.option;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The options of one run, as the user typed them, by name. */
public record Options(Map<String, List<String>> texts) {
    public static final Options NONE = new Options(Map.of());

    public Options {
        texts = Collections.unmodifiableMap(new TreeMap<>(texts));
    }

    public <T> Optional<T> get(Option<T> option) {
        return all(option).stream().findFirst();
    }

    public <T> List<T> all(Option<T> option) {
        return texts.getOrDefault(option.name(), List.of()).stream()
                .map(option.parser())
                .toList();
    }

    public boolean has(Option<?> option) {
        return texts.containsKey(option.name());
    }

    public boolean isSet(Option<Boolean> flag) {
        return get(flag).orElse(false);
    }

    public Options with(Option<?> option, Object value) {
        return with(option.name(), value);
    }

    public Options with(String name, Object value) {
        Map<String, List<String>> changed = new TreeMap<>(texts);
        changed.put(name, List.of(value.toString()));
        return new Options(changed);
    }
}
