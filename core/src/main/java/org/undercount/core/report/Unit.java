package org.undercount.core.report;

/** How a page shows a value. SHARE and CHANGE are proportions shown in percent, CHANGE with its sign. */
public enum Unit {
    TEXT,
    DATE,
    NUMBER,
    COUNT,
    SHARE,
    CHANGE
}
