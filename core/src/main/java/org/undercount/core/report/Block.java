package org.undercount.core.report;

/** A part of a report, as data. The page draws each kind, so a new method or command needs no drawing code. */
public sealed interface Block permits Block.Text, Block.Listing, Chart, RegionMap, Explorer {
    record Text(String text) implements Block {}

    /** A table that sorts and searches, shown at first in the order given. */
    record Listing(String title, String caption, Table table) implements Block {}
}
