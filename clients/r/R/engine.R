# Runs the fspda program. Its Clients/Client.cs and Clients/Reply.cs describe what is sent and received.

run_command <- function(name, options, input = list(path = "")) {
  call <- call(paste0("pda_", name))

  # With another decimal mark, C's own functions would miswrite and misread numbers.
  numeric_locale <- Sys.getlocale("LC_NUMERIC")
  if (numeric_locale != "C") {
    Sys.setlocale("LC_NUMERIC", "C")
    on.exit(suppressWarnings(Sys.setlocale("LC_NUMERIC", numeric_locale)))
  }

  reply <- call_engine(name, input$path, as_fields(options, call), input$table, call)
  result <- new_result(reply$parts, own_dates(input$table, options[["time"]]))
  for (found in reply$warnings) {
    warning(as_condition(found, c("fspda_warning", "warning"), call))
  }
  result
}

engine_path <- function() {
  name <- if (.Platform$OS.type == "windows") "fspda.exe" else "fspda"
  Sys.getenv("FSPDA_ENGINE", file.path(getNamespaceInfo("fspdar", "path"), "engine", name))
}

call_engine <- function(name, path = "", fields = character(), table = NULL, call = NULL) {
  files <- tempfile(c("request", "reply", "stop"), tempdir(check = TRUE))
  on.exit(unlink(files))
  request <- writeBin(c("r", name, path, fields, ""), raw(), useBytes = TRUE)
  writeBin(c(request, if (!is.null(table)) serialize(portable(table), NULL, version = 2)), files[1])

  process <- start_process(engine_path(), c("--client", files[3]), files[1], files[2])
  on.exit(stop_process(process, files[3]), add = TRUE, after = FALSE)
  errors <- follow(process, call)
  if (!identical(process$get_exit_status(), 0L)) {
    stop(as_failure(process$get_exit_status(), errors, call))
  }

  bytes <- readBin(files[2], "raw", file.size(files[2]))
  texts <- readBin(bytes, "character", n = length(grepRaw(as.raw(0), bytes, fixed = TRUE, all = TRUE)))
  Encoding(texts) <- "UTF-8"
  parts <- stats::setNames(as.list(texts[c(FALSE, TRUE)]), texts[c(TRUE, FALSE)])
  list(parts = parts[names(parts) != "warning"], warnings = parts[names(parts) == "warning"])
}

# Shows what the program reports as it runs, until it ends. Returns its other lines.
follow <- function(process, call) {
  progress <- progress_line()
  on.exit(progress$clear())
  errors <- character()
  while (process$is_incomplete_error()) {
    process$poll_io(200)
    for (line in process$read_error_lines()) {
      text <- sub("^[a-z]+: ", "", line)
      switch(sub(": .*", "", line),
        progress = progress$show(text),
        notice = {
          progress$clear()
          warn_now(as_condition(text, c("fspda_warning", "warning"), call))
        },
        address = writeLines(text),
        errors <- c(errors, line)
      )
    }
  }
  process$wait()
  errors
}

# One line that changes in a console, and every tenth report in a log.
progress_line <- function() {
  reports <- 0
  width <- 0
  tell <- function(...) {
    message(structure(list(message = paste0(...), call = NULL), class = c("fspda_progress", "message", "condition")))
  }
  show <- function(text) {
    if (interactive()) {
      width <<- max(width, nchar(text))
      tell("\r", formatC(text, width = -width))
    } else if (reports %% 10 == 0) {
      tell(text, "\n")
    }
    reports <<- reports + 1
  }
  clear <- function() {
    if (width > 0) {
      tell("\r", strrep(" ", width), "\r")
    }
    width <<- 0
  }
  list(show = show, clear = clear)
}

# By default R holds warnings back until the call has ended.
warn_now <- function(condition) {
  if (getOption("warn") == 0) {
    before <- options(warn = 1)
    on.exit(options(before))
  }
  warning(condition)
}

as_failure <- function(status, lines, call) {
  documents <- lines[startsWith(lines, "{")]
  if (status %in% 1:2 && length(documents) > 0) {
    kind <- if (status == 1) "fspda_data_error" else "fspda_option_error"
    return(as_condition(documents[length(documents)], c(kind, "fspda_error", "error"), call))
  }
  message <- paste(c(paste0("the fspda program ended with status ", status, "."), lines), collapse = "\n")
  errorCondition(message, code = if (status %in% 130) "interrupted" else "bug", class = "fspda_error", call = call)
}

as_condition <- function(json, classes, call) {
  found <- jsonlite::parse_json(json)$error
  place <- Filter(Negate(is.null), found$place)
  place$option <- if (!is.null(place$option)) chartr("-", "_", place$option)
  remedies <- lapply(found$remedies, function(remedy) as.character(remedy$values))
  names(remedies) <- vapply(found$remedies, function(remedy) chartr("-", "_", remedy$option), "")
  structure(
    list(message = found$message, call = call, code = found$code, place = place, remedies = remedies),
    class = c(classes, "condition")
  )
}
