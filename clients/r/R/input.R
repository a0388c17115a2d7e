# Data and arguments as the engine reads them. A table goes in R's own binary format, which keeps every bit.

as_input <- function(data) {
  if (is.data.frame(data) || is.matrix(data)) {
    return(list(path = "", table = data))
  }
  if (!is.character(data) || length(data) != 1 || is.na(data) || !nzchar(data)) {
    refuse("`data` must be a data frame, a matrix or the path of a file.")
  }
  list(path = utf8(path.expand(data)))
}

# The table with nothing whose meaning depends on this session's locale or time zone.
portable <- function(table) {
  if (is.matrix(table)) {
    dimnames(table) <- lapply(dimnames(table), utf8)
    return(with_portable_index(table))
  }
  timed <- Filter(function(column) inherits(column, "POSIXt"), unclass(table))
  as_times <- if (any(vapply(timed, needs_offsets, NA))) with_offset else wall_clock
  columns <- lapply(table, function(column) {
    if (is.factor(column)) {
      attr(column, "levels") <- utf8(levels(column))
    }
    if (inherits(column, "POSIXt")) as_times(column) else utf8(column)
  })
  structure(columns, names = utf8(names(table)), row.names = utf8(.row_names_info(table, 0L)), class = "data.frame")
}

# The index of an xts series counts seconds, in this session's zone unless it names another.
with_portable_index <- function(series) {
  index <- attr(series, "index")
  if (inherits(series, "xts")) {
    noted <- function(name, old) c(attr(index, name), attr(series, name), attr(series, old), "")[1]
    if (noted("tclass", ".indexCLASS") == "Date") {
      return(series)
    }
    index <- .POSIXct(as.double(index), noted("tzone", ".indexTZ"))
  }
  if (inherits(index, "POSIXt")) {
    attr(series, "index") <- if (needs_offsets(index)) with_offset(index) else wall_clock(index)
    class(series) <- "zoo"
  }
  series
}

# The times in UTC at which a clock shows the same. If an hour comes twice, the engine's periods are in UTC itself.
wall_clock <- function(times) {
  if (repeats_an_hour(times)) {
    return(.POSIXct(as.double(as.POSIXct(times)), "UTC"))
  }
  as.POSIXct(format(times, "%Y-%m-%d %H:%M:%S"), "UTC", "%Y-%m-%d %H:%M:%S")
}

repeats_an_hour <- function(times) {
  times <- as.POSIXct(times)
  distinct <- times[!duplicated(floor(as.double(times)))]
  anyDuplicated(format(distinct, "%Y-%m-%d %H:%M:%S")) > 0
}

# Only their offsets show that an hour comes twice, or that none is absent where the clocks skip one.
needs_offsets <- function(times) {
  times <- sort(unique(as.POSIXct(times)))
  offsets <- format(times, "%z")
  repeats_an_hour(times) || any(offsets[-1] != offsets[-length(offsets)] & diff(as.double(times)) <= 3600)
}

with_offset <- function(times) {
  format(as.POSIXct(times), "%Y-%m-%dT%H:%M:%S%z")
}

# The C locale gives no meaning to bytes beyond ASCII. Those that are valid UTF-8 are taken as that.
utf8 <- function(x) {
  if (!is.character(x)) {
    return(x)
  }
  if (!l10n_info()$`UTF-8`) {
    unmarked <- Encoding(x) == "unknown" & is.na(iconv(x, "", "UTF-8")) & validUTF8(x)
    x[unmarked] <- iconv(x[unmarked], "UTF-8", "UTF-8")
  }
  enc2utf8(x)
}

as_fields <- function(options, call) {
  options <- options[!vapply(options, is.null, NA)]
  unlist(Map(as_field, names(options), options, list(call)), use.names = FALSE)
}

as_field <- function(name, value, call) {
  if (!(is.atomic(value) || is.list(value)) || anyNA(value, recursive = TRUE)) {
    refuse(paste0("`", name, "` must be a vector without NA."), call)
  }
  texts <- as_texts(value)
  values <- unlist(texts)
  if (name == "where") {
    values <- sub("(T[0-9:]{8})[+-][0-9]{4}$", "\\1", values)
  }
  if (name %in% pairs && !is.null(names(value))) {
    values <- paste0(rep(utf8(names(value)), lengths(texts)), "=", values)
  } else if (name %in% paths) {
    values <- utf8(path.expand(as.character(value)))
  }
  paste0(chartr("_", "-", name), if (length(values) > 0) "=", values)
}

as_texts <- function(value) {
  if (is.list(value) && !is.object(value)) lapply(value, as_text) else as.list(as_text(value))
}

as_text <- function(x) {
  if (inherits(x, "POSIXt")) {
    with_offset(x)
  } else if (inherits(x, "yearmonth")) {
    format(.Date(as.double(unclass(x))), "%Y-%m")
  } else if (inherits(x, "yearmon")) {
    format(x, "%Y-%m")
  } else if (is.logical(x)) {
    ifelse(x, "true", "false")
  } else if (is.double(x) && !is.object(x)) {
    short <- sprintf("%.15g", x)
    ifelse(as.double(short) == x, short, sprintf("%.17g", x))
  } else {
    utf8(as.character(x))
  }
}

# The table's own dates, in order: those of the column `time`, or else its only ones.
own_dates <- function(table, time) {
  if (!is.data.frame(table)) {
    return(NULL)
  }
  dated <- Filter(function(column) inherits(column, c("Date", "POSIXct")), unclass(table))
  named <- if (is.null(time)) dated else dated[utf8(names(dated)) %in% as_text(time)]
  if (length(named) == 1) sort(unique(named[[1]]))
}

refuse <- function(message, call = NULL) {
  stop(errorCondition(message, code = "usage", class = c("fspda_option_error", "fspda_error"), call = call))
}
