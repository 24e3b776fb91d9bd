package org.undercount.core.repair;

import org.undercount.core.Finding;

/**
 * A fault and its repair.
 *
 * @param period where the fault shows
 */
record Fault(Finding.Kind kind, int period, String detail, String action) {}
