/** Readers and writers. Internal: use the module org.undercount. */
@SuppressWarnings("module") // The modules that it exports to are compiled after it.
module org.undercount.io {
    requires static org.jspecify;
    requires com.github.albfernandez.juniversalchardet;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel.reader;
    requires org.undercount.core;
    requires org.undercount.web;
    requires tools.jackson.core;

    exports org.undercount.io to
            org.undercount;
    exports org.undercount.io.calibration to
            org.undercount;
    exports org.undercount.io.cases to
            org.undercount;
    exports org.undercount.io.output to
            org.undercount;
    exports org.undercount.io.page to
            org.undercount;
    exports org.undercount.io.read to
            org.undercount;
    exports org.undercount.io.table to
            org.undercount;
}
