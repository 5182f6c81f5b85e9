# Writes what pROC makes of scores.csv.
# Usage, from the project's root: Rscript heat-eval/src/test/reference/proc.R
suppressMessages(library(pROC))

resources <- "heat-eval/src/test/resources/io/github/heatecg/eval"
strips <- read.csv(file.path(resources, "scores.csv"))
curve <- function(scores, direction) roc(strips$flutter, scores, levels = 0:1, direction = direction)
first <- curve(strips$first, "<")
second <- curve(strips$second, "<")
reversed <- curve(strips$first, ">")
paired <- roc.test(first, second, method = "delong", paired = TRUE)

figures <- c("threshold", "sensitivity", "specificity", "accuracy", "ppv", "npv")
best <- function(method) unlist(coords(second, "best", best.method = method, ret = figures)[1, ])
counts <- coords(second, "best", best.method = "youden", ret = c("tp", "fn"))[1, ]

values <- list(
  cutoffs = first$thresholds,
  sensitivities = first$sensitivities,
  specificities = first$specificities,
  delong = ci.auc(first, method = "delong"),
  delong90 = ci.auc(second, conf.level = 0.9, method = "delong"),
  reversed.delong = ci.auc(reversed, method = "delong"),
  reversed.cutoffs = reversed$thresholds,
  reversed.sensitivities = reversed$sensitivities,
  paired.interval = paired$conf.int,
  paired.p = paired$p.value,
  youden = best("youden"),
  corner = best("closest.topleft"),
  interpolated = coords(first, 0:10 / 10, input = "specificity", ret = "sensitivity")$sensitivity,
  wilson = prop.test(counts$tp, counts$tp + counts$fn, correct = FALSE)$conf.int
)
printed <- function(numbers) paste(sub("Inf", "Infinity", sprintf("%.15g", numbers)), collapse = " ")
writeLines(
  c(
    paste0("# pROC ", packageVersion("pROC"), " and R's prop.test, by reference/proc.R"),
    paste0(names(values), "=", sapply(values, printed))
  ),
  file.path(resources, "proc.properties")
)
