/** The methods and their numerics. Internal: use the module org.undercount. */
@SuppressWarnings("module") // The modules that it exports to are compiled after it.
module org.undercount.core {
    requires static org.jspecify;
    requires hipparchus.core;
    requires hipparchus.fft;
    requires hipparchus.optim;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.rng.sampling;
    requires org.apache.commons.rng.simple;
    requires org.apache.commons.statistics.descriptive;
    requires org.apache.commons.statistics.distribution;
    requires org.apache.commons.statistics.ranking;

    exports org.undercount.core to
            org.undercount,
            org.undercount.io;
    exports org.undercount.core.catalog to
            org.undercount;
    exports org.undercount.core.data to
            org.undercount,
            org.undercount.io;
    exports org.undercount.core.draws to
            org.undercount;
    exports org.undercount.core.method to
            org.undercount,
            org.undercount.io;
    exports org.undercount.core.option to
            org.undercount;
    exports org.undercount.core.outbreak to
            org.undercount;
    exports org.undercount.core.repair to
            org.undercount;
    exports org.undercount.core.report to
            org.undercount,
            org.undercount.io;
    exports org.undercount.core.sampling to
            org.undercount;
    exports org.undercount.core.scoring to
            org.undercount;
    exports org.undercount.core.simulation to
            org.undercount;
    exports org.undercount.core.tracking to
            org.undercount;
    exports org.undercount.core.trends to
            org.undercount;
}
