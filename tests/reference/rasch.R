# Rscript tests/reference/rasch.R
suppressMessages({ library(psychotools); library(eRm) })
set.seed(8)
n <- 400
level <- rnorm(n, sd = 1.3); group <- rep(c("a", "b"), n / 2)
steps <- list(c(-1, 0, 1), c(-1.4, -.2, .6), c(.8, -.6, .9), c(-.5, .7), .2, c(-.8, .3, 1.5))
x <- sapply(steps, function(s) sapply(level, function(l) sample(0:length(s), 1, prob = exp(cumsum(c(0, l - s))))))
colnames(x) <- paste0("i", 1:6)
x[sample(length(x), 40)] <- NA
write.csv(data.frame(x, group), "tests/reference/rasch.csv", row.names = FALSE)

fitted <- function(x) pcmodel(x, reltol = 1e-14, maxit = 1000)
# From the model's own coefficients, because threshpar() 0.7-2 goes wrong after an item with two options.
centred <- function(model) {
  item <- rep(seq_along(model$categories), lengths(model$categories)); size <- length(item)
  differences <- diag(size) - rbind(0, diag(size)[-size, ]) * outer(item, item, "==")
  weights <- (diag(size) - matrix(1 / tabulate(item)[item] / max(item), size, size, byrow = TRUE)) %*% differences[, -1]
  list(values = split(drop(weights %*% coef(model)), item), errors = sqrt(diag(weights %*% vcov(model) %*% t(weights))))
}
model <- fitted(x); thresholds <- centred(model)$values; locations <- itempar(model)
# On complete answers, because eRm 1.0-2 stops short of psychotools' likelihood on these gaps.
people <- person.parameter(PCM(na.omit(x))); fit <- itemfit(people)
# Warm's estimate maximises the likelihood times the root of the information.
warm <- function(raw) optimize(function(l) {
  p <- lapply(thresholds, function(s) exp(cumsum(c(0, l - s))))
  information <- sum(sapply(p, function(w) { k <- seq_along(w) - 1; sum(k^2 * w) / sum(w) - (sum(k * w) / sum(w))^2 }))
  raw * l - sum(log(sapply(p, sum))) + log(information) / 2
}, c(-9, 9), maximum = TRUE, tol = 1e-9)$maximum
joined <- x; joined[, 3] <- c(0, 1, 1, 2)[x[, 3] + 1]
testlet <- cbind(joined[, 1] + joined[, 2], joined[, 3:6])
parted <- cbind(testlet[, 1:2], ifelse(group == "a", x[, 4], NA), ifelse(group == "b", x[, 4], NA), testlet[, 4:5])
colnames(parted) <- paste0("u", 1:6)
jsonlite::write_json(list(
  thresholds = unname(unlist(thresholds)), threshold_errors = centred(model)$errors,
  locations = as.vector(locations), location_errors = unname(sqrt(diag(vcov(locations)))),
  infit = unname(fit$i.infitMSQ), outfit = unname(fit$i.outfitMSQ), psi = SepRel(people)$sep.rel,
  residual_correlations = unname(cor(fit$st.res)),
  warm = sapply(0:15, warm), remedied = unname(unlist(centred(fitted(parted))$values)),
  andersen = 2 * (fitted(x[group == "a", ])$loglik + fitted(x[group == "b", ])$loglik - model$loglik)
), "tests/reference/rasch.json", auto_unbox = TRUE, digits = 8)
