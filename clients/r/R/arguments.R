# The arguments of each function, in the groups of the command's help. A test compares them with the engine's.
# After a change, run clients/document-r.

named <- c("treated", "start")
marked <- c("treatment", "end")
experiment <- c("horizon", "treated", "power")
planning <- c("horizon", "group_size", "include", "never_treat", "max_share", "neighbours", "cost_per_unit", "power")
started <- c("anticipation", "variance", "lag")
model <- c("method", "criterion", "size", "max_size", "penalty", "lambda", "no_intercept", "allow_runaway", "errors")
inference <- c("level", "calibrate")
sampling <- c(
  "controls", "exclude", "covariates", "own_covariates", "weights", "from", "to", "transform", "scale", "missing"
)
reading <- c(
  "unit", "time", "outcome", "where", "aggregate", "per", "layout", "sheet", "separator", "decimal", "encoding",
  "date_format"
)
output <- c("csv", "latex", "report", "figures", "figure_format", "title", "axis_label")
running <- c("threads", "seed")
analysis <- c(reading, sampling, inference, output, running)
study <- c(
  "design", "replications", "method", "pre_periods", "post_periods", "controls", "intercept", "no_intercept",
  "autocorrelation", "loadings", "printed_loadings"
)

# Those in which "~" is the home folder.
paths <- c("csv", "latex", "report", "figures", "loadings", "neighbours")

# Those that take NAME=VALUE, and so a named vector.
pairs <- c("where", "starts")

# The function that runs a command. Its options are NULL by default, which leaves their values to the engine.
command <- function(name, options, takes_data = TRUE) {
  arguments <- stats::setNames(vector("list", length(options)), options)
  if (takes_data) {
    arguments <- c(alist(data = ), arguments) # nolint: spaces_inside_linter.
    body <- bquote(run_command(.(name), mget(names(formals())[-1]), as_input(data)))
  } else {
    body <- bquote(run_command(.(name), mget(names(formals()))))
  }
  as.function(c(arguments, body), envir = topenv())
}

# The engine's commands and options. A command's own row has no argument.
catalog <- function() {
  lines <- strsplit(call_engine("catalog")$parts$catalog, "\n", fixed = TRUE)[[1]]
  cells <- do.call(rbind, strsplit(lines, "\t", fixed = TRUE))
  data.frame(command = cells[, 1], argument = cells[, 2], help = cells[, 3])
}

# For roxygen2, which takes each argument's help from the engine.
document_arguments <- function(name) {
  known <- catalog()
  known <- known[known$command == name, ]
  help <- c(
    data = "A data frame, tibble, matrix or time series, wide or long; or the path of a file.",
    stats::setNames(known$help, known$argument)
  )
  arguments <- names(formals(paste0("pda_", name)))
  paste("@param", arguments, help[arguments])
}
