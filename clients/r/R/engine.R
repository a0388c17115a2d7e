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
  Sys.getenv("FSPDA_ENGINE", file.path(getNamespaceInfo("fspdar", "path"), "engine", "fspda"))
}

call_engine <- function(name, path = "", fields = character(), table = NULL, call = NULL) {
  files <- tempfile(c("request", "reply", "errors"), tempdir(check = TRUE))
  on.exit(unlink(files))
  request <- writeBin(c("r", name, path, fields, ""), raw(), useBytes = TRUE)
  writeBin(c(request, if (!is.null(table)) serialize(portable(table), NULL, version = 2)), files[1])

  process <- start_process(engine_path(), "--client", files)
  on.exit(stop_process(process), add = TRUE, after = FALSE)
  if (name == "serve") {
    announce(process, files[2])
  }
  wait_for(process)
  if (process$status != 0) {
    stop(as_failure(process$status, readLines(files[3], encoding = "UTF-8"), call))
  }

  bytes <- readBin(files[2], "raw", file.size(files[2]))
  texts <- readBin(bytes, "character", n = length(grepRaw(as.raw(0), bytes, fixed = TRUE, all = TRUE)))
  Encoding(texts) <- "UTF-8"
  parts <- stats::setNames(as.list(texts[c(FALSE, TRUE)]), texts[c(TRUE, FALSE)])
  list(parts = parts[names(parts) != "warning"], warnings = parts[names(parts) == "warning"])
}

# Prints the server's address while it runs.
announce <- function(process, output) {
  while (process$status < 0 && file.size(output) == 0) {
    wait_for(process, 0.05)
  }
  writeLines(readLines(output))
}

as_failure <- function(status, lines, call) {
  if (status %in% 1:2) {
    kind <- if (status == 1) "fspda_data_error" else "fspda_option_error"
    return(as_condition(lines[length(lines)], c(kind, "fspda_error", "error"), call))
  }
  message <- paste(c(paste0("the fspda program ended with status ", status, "."), lines), collapse = "\n")
  errorCondition(message, code = if (status == 130) "interrupted" else "bug", class = "fspda_error", call = call)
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
