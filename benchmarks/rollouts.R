# The time of R's did from file to result, with its answer, on the file that the rollout benchmark wrote.
suppressPackageStartupMessages(library(did))
path <- commandArgs(trailingOnly = TRUE)[1]
data <- data.table::fread(path, colClasses = c(first = "double"))
effects <- att_gt("y", "year", "unit", "first", data = data, base_period = "universal", bstrap = FALSE, cband = FALSE)
average <- aggte(effects, "group")
invisible(lapply(c("simple", "dynamic"), aggte, MP = effects))
cat(sprintf("%.6f (%.6f)\n", average$overall.att, average$overall.se))
