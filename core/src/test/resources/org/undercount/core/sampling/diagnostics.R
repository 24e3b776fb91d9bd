# Writes chains.csv, simulated chains of several awkward kinds, and expected.csv, what R's posterior package says of them.
# Run it in this folder with Rscript. The files here were made with posterior 1.4.0.
library(posterior)
set.seed(2021)
autoregressive <- function(rho, iterations, chains) replicate(chains, as.numeric(arima.sim(list(ar = rho), iterations)))
normal <- function(iterations, chains) matrix(rnorm(iterations * chains), iterations)
cases <- lapply(list(
  independent = normal(100, 4),
  sticky_odd_length = autoregressive(0.9, 151, 3),
  antithetic = autoregressive(-0.6, 100, 2),
  one_chain_apart = sweep(normal(300, 3), 2, c(0, 0, 3), "+"),
  one_chain_wider = sweep(normal(100, 3), 2, c(1, 1, 5), "*"),
  heavy_tails = matrix(rcauchy(300), 100),
  many_ties = round(2 * autoregressive(0.5, 100, 3)),
  single_drifting_chain = normal(200, 1) + seq(0, 2, length.out = 200),
  very_short = normal(10, 2)
), function(x) round(x * 1024))

writeLines(unlist(lapply(names(cases), function(name) paste(name, apply(cases[[name]], 2, paste, collapse = ","), sep = ","))), "chains.csv")
answers <- t(sapply(cases, function(x) c(
  median = median(x), lower = quantile(x, 0.025, names = FALSE), upper = quantile(x, 0.975, names = FALSE),
  mean = mean(x), sd = sd(x), rhat = rhat(x), ess_bulk = ess_bulk(x), ess_tail = ess_tail(x)
)))
write.csv(data.frame(case = rownames(answers), signif(answers, 12)), "expected.csv", row.names = FALSE, quote = FALSE)
