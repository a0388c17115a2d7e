# Functions and their help from aaa-options.R, which is named to be loaded first. After a change, run document-r.

# The function that runs a command. Its options are NULL by default, which leaves their values to the engine.
command <- function(name, takes_data = TRUE) {
  options <- arguments_of[[name]]
  arguments <- stats::setNames(vector("list", length(options)), options)
  if (takes_data) {
    arguments <- c(alist(data = ), arguments) # nolint: spaces_inside_linter.
    body <- bquote(run_command(.(name), mget(names(formals())[-1]), as_input(data)))
  } else {
    body <- bquote(run_command(.(name), mget(names(formals()))))
  }
  as.function(c(arguments, body), envir = topenv())
}

# The same for a saved study, whose data is optional.
saved_command <- function() {
  arguments <- stats::setNames(vector("list", length(arguments_of$run) + 1), c("data", arguments_of$run))
  body <- quote(run_saved(study, data, mget(names(formals())[-(1:2)])))
  as.function(c(alist(study = ), arguments, body), envir = topenv()) # nolint: spaces_inside_linter.
}

run_saved <- function(study, data, options) {
  if (!is.character(study) || length(study) != 1 || is.na(study) || !nzchar(study)) {
    refuse("`study` must be the path of a saved study.")
  }
  input <- if (!is.null(data)) as_input(data)
  options$data <- if (is.null(input$table)) input$path else "-"
  run_command("run", options, list(path = utf8(path.expand(study)), table = input$table))
}

# The engine's commands and options. A command's own row has no argument.
catalog <- function() {
  lines <- strsplit(call_engine("catalog")$parts$catalog, "\n", fixed = TRUE)[[1]]
  cells <- do.call(rbind, lapply(strsplit(lines, "\t", fixed = TRUE), `[`, 1:3))
  data.frame(command = cells[, 1], argument = cells[, 2], help = cells[, 3])
}

# For roxygen2, which takes each argument's help from the engine.
document_arguments <- function(name) {
  known <- catalog()
  known <- known[known$command == name, ]
  help <- c(
    study = "The path of a saved study, or of a result's JSON.",
    data = "A data frame, tibble, matrix or time series, wide or long; or the path of a file.",
    stats::setNames(known$help, known$argument)
  )
  arguments <- names(formals(paste0("pda_", name)))
  paste("@param", arguments, help[arguments])
}
