# A child process, through processx, which needs no shell on any system.

# Standard error is a pipe, and the other two streams are files.
start_process <- function(program, arguments, input, output) {
  # processx draws a name for the process, which must not move the session's random numbers.
  seed <- globalenv()$.Random.seed
  on.exit(restore_seed(seed))

  # Read as processx loads. Without it, parallel::mclapply never learns that its own children have ended.
  if (!isNamespaceLoaded("processx")) {
    Sys.setenv(PROCESSX_NOTIFY_OLD_SIGCHLD = "true")
  }
  tryCatch(
    processx::process$new(
      program, arguments,
      stdin = input, stdout = output, stderr = "|", encoding = "UTF-8", windows_hide_window = TRUE
    ),
    error = function(error) {
      message <- paste0("cannot start ", program, ". Install the fspdar that was built for this system.")
      stop(errorCondition(message, parent = error, class = "fspda_error"))
    }
  )
}

restore_seed <- function(seed) {
  if (!is.null(seed)) {
    assign(".Random.seed", seed, globalenv())
  } else if (exists(".Random.seed", globalenv(), inherits = FALSE)) {
    rm(".Random.seed", envir = globalenv())
  }
}

# It is asked first, by a file that it watches for, so that it leaves no half-written output.
stop_process <- function(process, stop_file) {
  if (process$is_alive()) {
    file.create(stop_file)
    process$wait(500)
  }
  process$kill()
}
