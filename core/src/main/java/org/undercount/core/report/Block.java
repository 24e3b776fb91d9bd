package org.undercount.core.report;

/** A part of a report, as data. The page draws each kind, so a new method or command needs no drawing code. */
public sealed interface Block permits Block.Text, Block.Listing, Chart, RegionMap, Explorer {
    record Text(String text) implements Block {}

    /**
     * A table that sorts and searches, shown at first in the order given. Neighbouring columns whose keys end in
     * {@code lower} and {@code upper} are shown as one: as the 95% interval if they are labelled Lower and Upper, or
     * under the label that they share.
     */
    record Listing(String title, String caption, Table table) implements Block {}
}
