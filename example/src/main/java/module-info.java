module org.example {
    requires org.undercount;
}
