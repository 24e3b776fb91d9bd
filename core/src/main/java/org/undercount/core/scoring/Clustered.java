package org.undercount.core.scoring;

/** A fit that has learnt that surveys vary more than simple random samples of their size would. */
public interface Clustered {
    /** The factor on a survey's sampling variance. */
    double designEffect();
}
