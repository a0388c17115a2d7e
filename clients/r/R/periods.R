#' A result period by period
#'
#' @param x,object A [result][pda_result].
#' @param ... Not used.
#' @return `augment()` gives a data frame in which `.resid` is the gap, observed minus counterfactual, and `post` marks
#'   the rows from the start on. For a fit it has a row for each period, with the counterfactual as `.fitted`. For a
#'   placebo study it has one for each unit and period, the `treated` unit's first. For a staggered study it has one for
#'   each `time` since the start.
#'
#'   `fitted()` and `residuals()` give a fit's counterfactual and gaps, named by period. `nobs()` counts the treated
#'   unit's periods, summed over the units of a staggered study.
#' @examples
#' sales <- system.file("extdata", "sales.csv", package = "fspdar")
#' fit <- pda_fit(sales, treated = "Lakeside", start = "2025-08-11")
#' tail(augment(fit))
#' tail(residuals(fit))
#' nobs(fit)
#' @export
augment.pda_result <- function(x, ...) {
  times <- x[["event_time"]]
  if (!is.null(times)) {
    return(cbind(times, post = times$time >= 0, .resid = times$effect))
  }
  switch(class(x)[1],
    pda_fit = periods_of(x),
    pda_outcomes = bind_rows(x$outcomes, function(fit) cbind(outcome = fit$outcome, periods_of(fit))),
    pda_placebo = paths_of(x),
    refuse("this result has no periods. See `tidy()` for its table.")
  )
}

#' @rdname augment.pda_result
#' @importFrom stats fitted
#' @export
fitted.pda_result <- function(object, ...) {
  by_period(object, ".fitted")
}

#' @rdname augment.pda_result
#' @importFrom stats residuals
#' @export
residuals.pda_result <- function(object, ...) {
  by_period(object, ".resid")
}

#' @rdname augment.pda_result
#' @importFrom stats nobs
#' @export
nobs.pda_result <- function(object, ...) {
  count <- count_of(object)
  if (is.null(count)) refuse("this result was not fitted to a treated unit's periods.") else count
}

count_of <- function(x) {
  sizes <- Find(Negate(is.null), list(x[["data"]], x[["units"]], x[["outcomes"]][[1]]$data))
  if (!is.null(sizes[["pre_periods"]])) sum(sizes$pre_periods, sizes$post_periods)
}

periods_of <- function(fit) {
  rows <- rbind(fit$series, fit[["after"]]$series)
  cbind(rows, post = seq_len(nrow(rows)) >= match(fit$start, rows$period), .fitted = rows$counterfactual,
        .resid = rows$effect)
}

paths_of <- function(study) {
  periods <- periods_of(study)[seq_along(study$actual$gaps), ]
  periods <- periods[names(periods) %in% c("period", "date", "post")]
  each <- function(name) rep(c(study$actual[[name]], study$in_space[[name]]), each = nrow(periods))
  gaps <- c(study$actual$gaps, unlist(study$in_space$gaps))
  data.frame(
    unit = each("unit"), treated = seq_along(gaps) <= nrow(periods), periods, .resid = gaps,
    pre_rmspe = each("pre_rmspe"), row.names = NULL
  )
}

by_period <- function(x, column) {
  if (inherits(x, "pda_outcomes")) {
    return(unlist(lapply(x$outcomes, by_period, column)))
  }
  if (is.null(x[["series"]])) {
    refuse("only a fit or a placebo study has one counterfactual for each period. See `tidy()` and `augment()`.")
  }
  rows <- periods_of(x)
  stats::setNames(rows[[column]], rows$period)
}
