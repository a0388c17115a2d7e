# R's half of beside-r.sh: solves the problems in a folder, checks the answers against fspda's, and compares times.
suppressMessages({
  library(leaps)
  library(glmnet)
})
folder <- commandArgs(trailingOnly = TRUE)[1]

read_problem <- function(name) {
  data <- scan(file.path(folder, paste0(name, ".data")), quiet = TRUE)
  answer <- scan(file.path(folder, paste0(name, ".answer")), quiet = TRUE)
  table <- matrix(data[-1], nrow = data[1])
  list(y = table[, 1], x = table[, -1], seconds = answer[1], answer = answer[-1])
}

# The shortest of the runs that start within two seconds.
timed <- function(solve) {
  shortest <- Inf
  begun <- Sys.time()
  while (difftime(Sys.time(), begun, units = "secs") < 2) {
    start <- Sys.time()
    result <- solve()
    shortest <- min(shortest, as.numeric(difftime(Sys.time(), start, units = "secs")))
  }
  list(seconds = shortest, result = result)
}

report <- function(name, rival, problem, run, difference) {
  cat(sprintf("| %s | %s | %.1f | %.1f | %.1f | %.0e |\n", name, rival,
    1000 * run$seconds, 1000 * problem$seconds, run$seconds / problem$seconds, difference))
}

subsets <- function(name) {
  problem <- read_problem(name)
  run <- timed(function() regsubsets(problem$x, problem$y, nvmax = 10, really.big = TRUE))
  difference <- max(abs(summary(run$result)$rss / problem$answer - 1))
  stopifnot(difference < 1e-9)
  report(name, "regsubsets", problem, run, difference)
}

# glmnet iterates to a threshold: its default, and one at which it comes near the exact answer.
lasso <- function(name) {
  problem <- read_problem(name)
  ours <- matrix(problem$answer, ncol = 100)
  for (threshold in c(1e-7, 1e-14)) {
    run <- timed(function() glmnet(problem$x, problem$y, lambda = ours[1, ], thresh = threshold, maxit = 1e8))
    difference <- max(abs(as.matrix(coef(run$result)) - ours[-1, ]))
    report(name, sprintf("glmnet, thresh = %g", threshold), problem, run, difference)
  }
  stopifnot(difference < 1e-3)
}

cat("| Problem | In R | R, ms | fspda, ms | Ratio | Largest difference |\n|---|---|--:|--:|--:|--:|\n")
for (design in c("factors", "independent")) {
  subsets(paste0("subsets-35-", design))
  subsets(paste0("subsets-45-", design))
  lasso(paste0("lasso-1000-", design))
}
