/** Estimates infections from testing counts. Start at {@link org.undercount.Undercount}. */
module org.undercount {
    requires static org.jspecify;
    requires de.siegmar.fastcsv;
    requires org.undercount.core;
    requires org.undercount.io;
    requires tools.jackson.core;

    exports org.undercount;
}
