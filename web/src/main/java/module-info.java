// The bundled report and dashboard, as resources that the other modules read. Internal: use the module org.undercount.
open module org.undercount.web {}
