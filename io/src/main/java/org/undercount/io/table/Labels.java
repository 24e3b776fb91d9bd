package org.undercount.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Numbers the different texts of a column from 0, and makes a string only of one that it has not met. */
public final class Labels {
    private final List<String> texts = new ArrayList<>();
    private char[] pool = new char[256];
    private int[] ends = new int[17];
    private int[] slots = new int[64];
    private int last;

    public int id(Row row, int column) {
        return id(row.chars, row.start(column), row.end(column));
    }

    public int size() {
        return texts.size();
    }

    public String text(int id) {
        return texts.get(id);
    }

    public List<String> texts() {
        return Collections.unmodifiableList(texts);
    }

    int id(char[] chars, int from, int to) {
        // In a sorted table a text is that of the row before, or the one that followed it last time.
        if (last < size() && matches(last, chars, from, to)) {
            return last;
        }
        if (last + 1 < size() && matches(last + 1, chars, from, to)) {
            return ++last;
        }
        int slot = slot(chars, from, to);
        last = slots[slot] > 0 ? slots[slot] - 1 : add(slot, chars, from, to);
        return last;
    }

    private int add(int slot, char[] chars, int from, int to) {
        int id = size();
        texts.add(new String(chars, from, to - from));
        ends = id + 1 < ends.length ? ends : Arrays.copyOf(ends, 2 * ends.length);
        ends[id + 1] = ends[id] + to - from;
        pool = ends[id + 1] <= pool.length ? pool : Arrays.copyOf(pool, 2 * ends[id + 1]);
        System.arraycopy(chars, from, pool, ends[id], to - from);
        slots[slot] = id + 1;
        if (3 * id > slots.length) {
            slots = new int[4 * slots.length];
            for (int i = 0; i <= id; i++) {
                slots[slot(pool, ends[i], ends[i + 1])] = i + 1;
            }
        }
        return id;
    }

    private int slot(char[] chars, int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = (hash + chars[i]) * 0x9e3779b1;
        }
        int mask = slots.length - 1;
        int slot = (hash ^ (hash >>> 15)) & mask;
        while (slots[slot] > 0 && !matches(slots[slot] - 1, chars, from, to)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean matches(int id, char[] chars, int from, int to) {
        return ends[id + 1] - ends[id] == to - from && Arrays.equals(pool, ends[id], ends[id + 1], chars, from, to);
    }
}
