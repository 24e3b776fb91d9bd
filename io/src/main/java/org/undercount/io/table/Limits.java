package org.undercount.io.table;

/** The most that an input may hold. Each is far above real use, and keeps a faulty file from filling the memory. */
public final class Limits {
    public static final long TEXT_BYTES = 4L << 30;
    public static final int WORKBOOK_BYTES = 200 << 20;
    public static final long UNPACKED_WORKBOOK_BYTES = 1L << 30;
    public static final int COLUMNS = 20_000;
    public static final int ROW_CHARACTERS = 1 << 20;
    public static final int EMPTY_ROWS = 2_000_000;
    public static final int REGIONS = 50_000;
    public static final int YEARS = 40;
    public static final int FIRST_YEAR = 1950;
    public static final int LAST_YEAR = 2099;

    /** Rows of counts, and also days summed over regions. The rows of a line list are not kept, and do not count. */
    public static final int COUNTS = 20_000_000;

    /** Rows of a survey, population or covariate file. */
    public static final int SMALL_TABLE_ROWS = 500_000;

    private Limits() {}
}
