package org.undercount.core.repair;

import org.undercount.core.Finding;

/**
 * A fault and its repair.
 *
 * @param period where the fault shows
 * @param first the first period that the repair may have changed
 * @param last the last such period
 */
record Fault(Finding.Kind kind, int period, int first, int last, String detail, String action) {}
