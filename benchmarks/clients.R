# The R package's time for the watches over the bare command's. Takes the program and the file.
library(fspdar)
program <- commandArgs(trailingOnly = TRUE)[1]
path <- commandArgs(trailingOnly = TRUE)[2]
frame <- read.csv(path)
words <- c("fit", shQuote(path), "--treated", "watches", "--start", "2013-01", "--json")
runs <- list(
  "The bare command" = function() system2(program, words, stdout = FALSE),
  "R, a path" = function() pda_fit(path, treated = "watches", start = "2013-01")$effect$average,
  "R, a data frame" = function() pda_fit(frame, treated = "watches", start = "2013-01")$effect$average
)

timed <- function(run) {
  start <- Sys.time()
  run()
  as.numeric(difftime(Sys.time(), start, units = "secs"))
}

# In turns, so that a busy moment slows all alike.
seconds <- apply(replicate(100, sapply(runs, timed)), 1, median)
cat(sprintf("| %s | %.1f ms | %.2f |\n", names(runs), 1000 * seconds, seconds / seconds[1]), sep = "")
