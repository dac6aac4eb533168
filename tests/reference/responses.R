# Rscript tests/reference/responses.R
suppressMessages({ library(psych); library(lavaan) })
set.seed(5)
n <- 160
level <- rnorm(n)
answers <- function(shift) sapply(c(.8, .7, .6, .7, .4), function(l) findInterval(l * level + shift + rnorm(n, sd = .7), c(-1.1, -.4, .3, 1)) + 1)
first <- answers(0); second <- answers(.15)
colnames(first) <- colnames(second) <- paste0("i", 1:5)
first[sample(length(first), 14)] <- NA
data <- data.frame(id = 1:n, first, other = round(level + rnorm(n), 2), two = ifelse(level + rnorm(n) > 0, "b", "a"), three = sample(c("x", "y", "z"), n, TRUE))
write.csv(data, "tests/reference/responses-first.csv", row.names = FALSE)
write.csv(data.frame(id = 1:n, second)[sample(n), ], "tests/reference/responses-second.csv", row.names = FALSE)

whole <- complete.cases(first); x <- first[whole, ]; y <- second[whole, ]
a <- psych::alpha(x)
fit <- lavInspect(cfa("f =~ i1 + i2 + i3 + i4 + i5", as.data.frame(x), std.lv = TRUE), "est")
sums <- rowSums(x); later <- rowSums(y)
icc <- ICC(cbind(sums, later), lmer = FALSE)
squares <- icc$summary[[1]][["Mean Sq"]]
sem <- sqrt(squares[3] + (squares[2] - squares[3]) / length(sums))
groups <- data[whole, ]
small <- list(c(1.1, 2.3, 3.2, 5.5, 0.4), c(2.9, 4.1, 6.0, 7.2))
jsonlite::write_json(list(
  n = nrow(x), alpha = a$total$raw_alpha, alpha_ci = unname(unlist(a$feldt[c("lower.ci", "upper.ci")])),
  omega = sum(fit$lambda)^2 / (sum(fit$lambda)^2 + sum(fit$theta)),
  item_rest = a$item.stats$r.drop, alpha_if_deleted = a$alpha.drop$raw_alpha, sd = a$item.stats$sd,
  floor = mean(sums == 5), ceiling = mean(sums == 25), pairwise_alpha = psych::alpha(first)$total$raw_alpha,
  icc = lapply(2:3, function(row) unname(unlist(icc$results[row, c("ICC", "lower bound", "upper bound")]))),
  sem = sem, limits = mean(later - sums) + c(-1.96, 1.96) * sd(later - sums),
  kappa = sapply(1:5, function(i) cohen.kappa(cbind(x[, i], y[, i]))$weighted.kappa),
  pearson = c(cor(sums, groups$other), cor.test(sums, groups$other)$conf.int), spearman = cor(sums, groups$other, method = "spearman"),
  wilcox = with(wilcox.test(sums ~ groups$two), c(unname(statistic), p.value)),
  kruskal = with(kruskal.test(sums, factor(groups$three)), c(unname(statistic), p.value)),
  small = small, small_p = wilcox.test(small[[1]], small[[2]])$p.value
), "tests/reference/responses.json", auto_unbox = TRUE, digits = 12)
