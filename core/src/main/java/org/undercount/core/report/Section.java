package org.undercount.core.report;

import java.util.List;

public record Section(String title, List<Block> blocks) {
    public static Section of(String title, Block... blocks) {
        return new Section(title, List.of(blocks));
    }
}
