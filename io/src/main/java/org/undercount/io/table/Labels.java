package org.undercount.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Numbers the different texts of a column from 0, and makes a string only of one that it has not met. */
public final class Labels {
    private final List<String> texts = new ArrayList<>();
    private char[][] keys = new char[16][];
    private int[] slots = new int[64];

    public int id(Row row, int column) { return id(row.chars, row.start(column), row.end(column)); }

    public int size() { return texts.size(); }

    public String text(int id) { return texts.get(id); }

    public List<String> texts() { return Collections.unmodifiableList(texts); }

    int id(char[] chars, int from, int to) {
        int slot = slot(chars, from, to);
        if (slots[slot] > 0) { return slots[slot] - 1; }
        int id = texts.size();
        texts.add(new String(chars, from, to - from));
        if (id == keys.length) { keys = Arrays.copyOf(keys, 2 * id); }
        keys[id] = Arrays.copyOfRange(chars, from, to);
        slots[slot] = id + 1;
        if (3 * id > slots.length) {
            slots = new int[4 * slots.length];
            for (int i = 0; i <= id; i++) { slots[slot(keys[i], 0, keys[i].length)] = i + 1; }
        }
        return id;
    }

    private int slot(char[] chars, int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i++) { hash = (hash + chars[i]) * 0x9e3779b1; }
        int mask = slots.length - 1;
        int slot = (hash ^ (hash >>> 15)) & mask;
        while (slots[slot] > 0) {
            char[] key = keys[slots[slot] - 1];
            if (Arrays.equals(key, 0, key.length, chars, from, to)) { break; }
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
