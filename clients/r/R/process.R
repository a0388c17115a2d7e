# A child process, through tools/spawn.c, which is compiled when the package is built.

spawner <- new.env()

native <- function(name) {
  if (is.null(spawner$library)) {
    spawner$library <- dyn.load(system.file("engine", "spawn.so", package = "fspdar", mustWork = TRUE))
  }
  getNativeSymbolInfo(name, spawner$library)
}

start_process <- function(program, argument, streams) {
  start <- native("start_process")
  pid <- .C(start, c(program, argument), streams, pid = 0L)$pid
  if (pid < 0) {
    stop(errorCondition(paste0("cannot start ", program, ". Install fspdar again."), class = "fspda_error"))
  }
  list2env(list(pid = pid, status = -1L))
}

# Whether it ends in time. The pauses grow with the wait, so a short run is not held up and a long one costs little.
wait_for <- function(process, seconds = Inf) {
  poll <- native("poll_process")
  waited <- 0
  while (process$status < 0 && waited < seconds) {
    pause <- min(0.0002 + waited / 100, 0.05)
    Sys.sleep(pause)
    waited <- waited + pause
    process$status <- .C(poll, process$pid, status = 0L)$status
  }
  process$status >= 0
}

# It is asked first, so that it leaves no half-written file.
stop_process <- function(process) {
  if (process$status < 0) {
    tools::pskill(process$pid, tools::SIGINT)
  }
  if (!wait_for(process, 0.5)) {
    tools::pskill(process$pid, tools::SIGKILL)
    wait_for(process)
  }
}
