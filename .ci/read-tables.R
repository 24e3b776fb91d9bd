# Every column that is neither text nor a date must come out of read.csv as numbers, and posterior must agree with us.
arguments <- commandArgs(TRUE)
text <- readLines(arguments[1])
for (file in arguments[-1]) {
  table <- read.csv(file, na.strings = "", check.names = FALSE, encoding = "UTF-8")
  for (column in setdiff(names(table), text)) {
    values <- na.omit(table[[column]])
    fits <- if (grepl("(date|^start|^end|^origin)$", column)) !anyNA(as.Date(values, format = "%Y-%m-%d")) else is.numeric(values)
    if (length(values) > 0 && !fits) stop(file, ": ", column, " is read as ", class(values))
  }
}

draws <- posterior::as_draws_df(read.csv("saved/draws.csv", check.names = FALSE))
theirs <- posterior::summarise_draws(draws, "rhat", "ess_bulk", "ess_tail")
ours <- read.csv("saved/parameters.csv")
stopifnot(posterior::nchains(draws) == 4, identical(theirs$variable, ours$variable))
for (column in c("rhat", "ess_bulk", "ess_tail")) stopifnot(all.equal(as.numeric(theirs[[column]]), ours[[column]], tolerance = 1e-3))
cat("R read", length(arguments) - 1, "tables\n")
