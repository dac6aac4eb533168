# Rscript tests/reference/factors.R
suppressMessages({ library(psych); library(lavaan) })
set.seed(7)
n <- 400
levels <- matrix(rnorm(2 * n), n) %*% chol(matrix(c(1, .4, .4, 1), 2))
pattern <- cbind(c(.8, .7, .6, .7, .45, 0, 0, 0, .1), c(0, 0, .1, 0, .4, .8, .7, .6, .2))
latent <- scale(levels %*% t(pattern) + matrix(rnorm(9 * n, sd = .65), n))
cuts <- list(c(-1, -.3, .4, 1.1), c(-.5, .6), .3, c(-1.2, 0, .8))
data <- as.data.frame(sapply(1:9, function(i) findInterval(latent[, i], cuts[[(i - 1) %% 4 + 1]]) + 1))
names(data) <- paste0("i", 1:9)
data[matrix(runif(9 * n) < .02, n)] <- NA
write.csv(cbind(data, site = rep(c("a", "b"), n / 2)), "tests/reference/factors.csv", row.names = FALSE)

indices <- function(fit) unname(fitMeasures(fit, c("chisq.scaled", "df.scaled", "pvalue.scaled", "cfi.scaled", "tli.scaled", "rmsea.scaled", "srmr", "rmsea.ci.lower.scaled", "rmsea.ci.upper.scaled")))
plain <- function(x) unname(unclass(x))
confirmed <- function(missing, rows = 1:n) {
  fit <- cfa("A =~ i1 + i2 + i3 + i4 + i5\nB =~ i6 + i7 + i8 + i9", data[rows, ], ordered = TRUE, missing = missing)
  standard <- subset(standardizedSolution(fit), op == "=~")
  gamma <- lavInspect(fit, "gamma"); pairs <- grep("~~", rownames(gamma))
  list(n = nobs(fit), polychoric = plain(lavInspect(fit, "sampstat")$cov), gamma = plain(gamma)[pairs, pairs], fit = indices(fit),
       loadings = standard$est.std, errors = standard$se, correlation = lavInspect(fit, "cor.lv")[1, 2],
       residual = max(abs(residuals(fit)$cov)))
}
explored <- function(rotation) {
  fit <- efa(data, 2, ordered = TRUE, rotation = rotation, output = "lavaan")
  standard <- lavInspect(fit, "std")
  list(fit = indices(fit), loadings = plain(standard$lambda), correlation = standard$psi[1, 2], communalities = 1 - unname(diag(standard$theta)))
}
whole <- na.omit(data); listwise <- confirmed("listwise"); r <- listwise$polychoric
subsets <- combn(9, 4)
alphas <- apply(subsets, 2, function(s) psych::alpha(whole[, s])$total$raw_alpha)
together <- apply(subsets, 2, function(s) cor(rowSums(whole[, s]), rowSums(whole)))
shuffled <- replicate(400, eigen(lavCor(as.data.frame(lapply(whole, sample)), ordered = names(whole)))$values)
jsonlite::write_json(list(
  listwise = listwise, pairwise = confirmed("pairwise"), site_a = confirmed("listwise", seq(1, n, 2))[c("fit", "loadings")],
  geomin = explored("geomin"), oblimin = explored("oblimin"), varimax = explored("varimax"),
  eigenvalues = eigen(r)$values, kmo = KMO(cor(whole))$MSA, bartlett = cortest.bartlett(cor(whole), nrow(whole))$chisq,
  shuffled = apply(shuffled, 1, quantile, .95),
  alpha = list(kept = names(data)[subsets[, which.max(alphas)]], value = max(alphas)),
  correlation = list(kept = names(data)[subsets[, which.max(together)]], value = max(together))
), "tests/reference/factors.json", auto_unbox = TRUE, digits = 8)
