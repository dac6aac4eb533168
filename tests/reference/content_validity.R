# Rscript tests/reference/content_validity.R
sizes <- 1:60
needed <- sapply(sizes, function(n) {
  passing <- Filter(function(k) binom.test(k, n, alternative = "greater")$p.value <= 0.05, 0:n)
  if (length(passing)) min(passing) else NA
})
set.seed(1)
items <- lapply(1:25, function(i) {
  ratings <- sample(1:4, sample(3:20, 1), replace = TRUE, prob = c(1, 2, 4, 8))
  n <- length(ratings)
  chance <- dbinom(sum(ratings >= 3), n, 0.5)
  v <- suppressWarnings(prop.test(sum(ratings - 1), 3 * n, correct = FALSE))
  list(ratings = ratings, quartiles = unname(quantile(ratings, 1:3 / 4)),
       i_cvi = mean(ratings >= 3), kappa = (mean(ratings >= 3) - chance) / (1 - chance),
       aiken_v = unname(v$estimate), aiken_ci = as.vector(v$conf.int))
})
jsonlite::write_json(list(needed = needed, items = items), "tests/reference/content_validity.json",
                     auto_unbox = TRUE, digits = 12, na = "null")
