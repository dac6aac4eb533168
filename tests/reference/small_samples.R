# Rscript tests/reference/small_samples.R
suppressMessages({ library(psych); library(lavaan) })
set.seed(11)
n <- 70
levels <- matrix(rnorm(2 * n), n) %*% chol(matrix(c(1, -.2, -.2, 1), 2))
latent <- cbind(.8 * levels[, rep(1, 4)], .8 * levels[, rep(2, 4)]) + matrix(rnorm(8 * n, sd = .6), n)
cuts <- list(c(-.9, 0, .9), c(.7, 1.5))
data <- as.data.frame(sapply(1:8, function(i) findInterval(latent[, i], cuts[[1 + (i > 4)]])))
names(data) <- paste0("i", 1:8)
# The higher answers to i7 and i8 go together without exception, so two corners of their table are empty.
data$i8 <- as.integer(data$i7 == 2 | (data$i7 == 1 & latent[, 8] > 1))
data$other <- round(levels[, 1] + rnorm(n, sd = 3), 1)
data$group <- ifelse(rank(levels[, 1]) > 50, "patient", sample(c("sibling", "control"), n, replace = TRUE))
write.csv(data, "tests/reference/small_samples.csv", row.names = FALSE)

confirmed <- function(model, data) {
  fit <- suppressWarnings(cfa(model, data, ordered = TRUE, std.lv = TRUE))
  list(fit = unname(fitMeasures(fit, c("chisq.scaled", "cfi.scaled", "tli.scaled", "rmsea.scaled"))),
       loadings = subset(standardizedSolution(fit), op == "=~")$est.std,
       admissible = suppressWarnings(lavInspect(fit, "post.check")))
}
explored <- suppressWarnings(efa(data[1:8], 2, ordered = TRUE, output = "lavaan"))
turned <- transform(data, i2 = 3 - i2)
gappy <- data[1:4]; gappy$i1[1:20] <- NA; gappy$i2[15:30] <- NA
paired <- crossprod(!is.na(gappy)); pairwise <- cor(gappy, use = "pairwise")
total <- rowSums(data[1:4])
pair <- function(higher, lower) with(wilcox.test(total[data$group == higher], total[data$group == lower], exact = FALSE), c(unname(statistic), p.value))
# The partial credit model's conditional likelihood, summed over all 256 patterns. The first threshold is fixed at 0.
patterns <- as.matrix(expand.grid(rep(list(0:3), 4)))
conditional <- function(free) {
  difficulty <- rbind(0, apply(matrix(c(0, free), 3), 2, cumsum))
  log_weight <- function(points) -rowSums(sapply(1:4, function(i) difficulty[points[, i] + 1, i]))
  -sum(log_weight(as.matrix(data[1:4])) - log(tapply(exp(log_weight(patterns)), rowSums(patterns), sum))[total + 1])
}
rasch <- optim(rep(0, 11), conditional, method = "BFGS", hessian = TRUE, control = list(reltol = 1e-15, maxit = 1000))
gaps <- (diag(4) %x% diff(diag(3)))[, -1]
jsonlite::write_json(list(
  sparse = confirmed("A =~ i1 + i2 + i3 + i4\nB =~ i5 + i6 + i7 + i8", data),
  sparse_efa = unname(fitMeasures(explored, "chisq.scaled")), pearson = cor(data$i7, data$i8),
  turned = confirmed("A =~ i1 + i2 + i3 + i4", turned),
  tangled = confirmed("A =~ i1 + i2\nB =~ i3 + i4", data), tangled_otherwise = confirmed("A =~ i1 + i3\nB =~ i2 + i4", data),
  kmo = KMO(pairwise)$MSA, bartlett = cortest.bartlett(pairwise, harmonic.mean(paired[upper.tri(paired)]))$chisq,
  alike = pair("sibling", "control"), apart = pair("patient", "control"), omnibus = kruskal.test(total, data$group)$p.value,
  spearman_p = cor.test(total, data$other, method = "spearman", exact = FALSE)$p.value,
  gaps = drop(gaps %*% rasch$par), gap_errors = sqrt(diag(gaps %*% solve(rasch$hessian) %*% t(gaps)))
), "tests/reference/small_samples.json", auto_unbox = TRUE, digits = 8)
