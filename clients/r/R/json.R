# The engine's JSON as lists, vectors and data frames. jsonlite's own simplification takes longer than a fit.

# The columns of the tables that are often empty.
empty_tables <- list(
  controls = c("unit", "coefficient"), members = c("name", "weight", "effect"), weights = c("unit", "share"),
  path = c("unit", "r_squared", "criterion"), rejected_steps = c("unit", "r_squared", "criterion"),
  levels = c("period", "observed", "counterfactual", "effect", "lower", "upper"),
  dropped = c("unit", "reason"), skipped = "reason", warnings = c("code", "message"),
  in_space = c("unit", "effect"), in_time = c("start", "effect"), leave_one_out = c("unit", "effect"),
  absent_periods = c("from", "to", "periods"), gaps = c("from", "to", "periods"), pieces = c("lower", "upper"),
  cohorts = "effect", groups = "effect", contrasts = "effect", parts = c("name", "found", "size"),
  predictors = c("name", "weight", "treated", "synthetic", "controls")
)

simplify <- function(x, name, dates) {
  if (!is.list(x)) {
    if (is.integer(x)) as.double(x) else x
  } else if (!is.null(names(x))) {
    x[] <- lapply(names(x), function(member) simplify(x[[member]], member, dates))
    x
  } else if (length(x) == 0) {
    columns <- empty_tables[[name]]
    if (is.null(columns)) character() else list2DF(sapply(columns, function(column) logical(), simplify = FALSE))
  } else if (name == "outcomes") {
    stats::setNames(lapply(x, simplify, "", dates), vapply(x, `[[`, "", "outcome"))
  } else if (is.list(x[[1]])) {
    list2DF(with_dates(as_columns(x), dates))
  } else {
    as_vector(x)
  }
}

# An object within a row gives columns such as calibrated_p_value, and an array gives a list column.
as_columns <- function(rows, prefix = "") {
  columns <- list()
  for (name in unique(unlist(lapply(rows, names)))) {
    cells <- lapply(rows, `[[`, name)
    first <- cells[[which.max(lengths(cells))]]
    if (!is.null(names(first)) && name != "options") {
      columns <- c(columns, as_columns(cells, paste0(prefix, name, "_")))
    } else {
      columns[[paste0(prefix, name)]] <- if (is.list(first)) lapply(cells, simplify, name, NULL) else as_vector(cells)
    }
  }
  columns
}

# JSON writes 2.0 as 2, so every number becomes a double.
as_vector <- function(cells) {
  cells[lengths(cells) == 0] <- NA
  values <- unlist(cells)
  if (is.integer(values) || all(is.na(values))) as.double(values) else values
}

# Adds the user's first date in each of the engine's periods, such as the month's end for "2013-01".
with_dates <- function(columns, dates) {
  if (is.null(dates) || is.null(columns[["period"]])) {
    return(columns)
  }
  starts <- period_starts(columns$period)
  places <- findInterval(starts, cummax(as.double(wall_clock(dates))), left.open = TRUE) + 1

  # A period that the engine filled in has no date of the user's.
  places[duplicated(places, fromLast = TRUE)] <- NA
  append(columns, list(date = dates[places]), after = 1)
}

period_starts <- function(periods) {
  months <- c(H1 = "-01", H2 = "-07", Q1 = "-01", Q2 = "-04", Q3 = "-07", Q4 = "-10")[substring(periods, 5)]
  periods <- ifelse(is.na(months), periods, paste0(substr(periods, 1, 4), months))
  whole <- paste0(periods, substring("0000-01-01T00:00:00", nchar(periods) + 1))
  as.double(as.POSIXct(whole, "UTC", "%Y-%m-%dT%H:%M:%S"))
}
