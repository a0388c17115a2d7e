#' @importFrom generics tidy
#' @export
generics::tidy

#' @importFrom generics glance
#' @export
generics::glance

#' @importFrom generics augment
#' @export
generics::augment

#' A result as numbers and tables
#'
#' The estimate is the average effect, on the scale of the analysis. There is one for a fit, a placebo study or a
#' staggered study, one for each of several outcomes, and one for each method of a comparison. A treatment with an
#' `end` adds the term `after`.
#'
#' @param x,object A [result][pda_result].
#' @param test The test that gives the interval: `"calibrated"`, `"cross_fit"`, `"hac"` (the paper's) or `"conformal"`.
#'   By default it is the one that leads the summary.
#' @param type `"controls"` gives a fit's intercept and its controls' coefficients in place of the effect.
#' @param parm The terms to keep, by name or number.
#' @param level,conf.level The intervals' level, which can only be the one that the result was made with.
#' @param ... For `coef()` and `confint()`, arguments of `tidy()`. Otherwise not used.
#' @return `tidy()` gives a row for each estimate, or for any other result its main table. `glance()` gives one row
#'   about the whole analysis. `augment()` gives a fit's periods, with the counterfactual as `.fitted` and the effect as
#'   `.resid`. `coef()` gives a named vector, and `confint()` a matrix.
#' @examples
#' sales <- system.file("extdata", "sales.csv", package = "fspdar")
#' fit <- pda_fit(sales, treated = "Lakeside", start = "2025-08-11")
#' coef(fit)
#' coef(fit, "controls")
#' confint(fit, test = "hac")
#' tidy(fit)
#' glance(fit)
#' tail(augment(fit))
#' @export
tidy.pda_result <- function(x, test = NULL, conf.level = NULL, ...) { # nolint: object_name_linter.
  if (!is.null(conf.level) && !isTRUE(all.equal(conf.level, level_of(x)))) {
    refuse(paste0("the intervals' level is ", level_of(x), ". For another, fit again with `level = ", conf.level, "`."))
  }
  switch(class(x)[1],
    pda_fit = , pda_placebo = , pda_staggered = rbind(estimate(x, "effect", test), estimate(x$after, "after", test)),
    pda_outcomes = bind_rows(x$outcomes, function(fit) {
      cbind(estimate(fit, fit$outcome, test), adj.p.value = or_na(if (is.null(test)) fit$adjusted_p_value))
    }),
    pda_compare = compared(x$methods, test),
    pda_power = x$candidates,
    pda_plan = x$plans,
    pda_simulate = x$cells,
    pda_inspect = x$units
  )
}

#' @rdname tidy.pda_result
#' @export
glance.pda_result <- function(x, ...) {
  facts <- list(
    method = x[["method"]], best = x[["best"]], design = x[["design"]], layout = x[["layout"]],
    r.squared = x[["model"]]$r_squared, rmspe = x[["model"]]$rmspe, size = nrow(x[["model"]]$controls),
    controls = x[["data"]]$controls, pre.periods = x[["data"]]$pre_periods, post.periods = x[["data"]]$post_periods,
    nobs = x[["data"]]$pre_periods + x[["data"]]$post_periods, units = nrow(x[["units"]]),
    rank.p.value = x[["rank_p_value"]], joint.p.value = x[["joint"]]$p_value
  )
  list2DF(facts[lengths(facts) == 1])
}

#' @rdname tidy.pda_result
#' @export
augment.pda_fit <- function(x, ...) {
  rows <- rbind(x$series, x$after$series)
  cbind(rows, post = seq_len(nrow(rows)) >= match(x$start, rows$period), .fitted = rows$counterfactual,
        .resid = rows$effect)
}

#' @rdname tidy.pda_result
#' @export
augment.pda_outcomes <- function(x, ...) {
  bind_rows(x$outcomes, function(fit) cbind(outcome = fit$outcome, augment.pda_fit(fit)))
}

#' @rdname tidy.pda_result
#' @importFrom stats coef
#' @export
coef.pda_result <- function(object, type = c("effect", "controls"), ...) {
  if (match.arg(type) == "effect") {
    rows <- estimates(object, ...)
    return(stats::setNames(rows$estimate, rows$term))
  }
  model <- object[["model"]]
  if (is.null(model)) {
    refuse("only a single fit has controls with coefficients.")
  }
  c(`(Intercept)` = model$intercept, stats::setNames(model$controls$coefficient, model$controls$unit))
}

#' @rdname tidy.pda_result
#' @importFrom stats confint
#' @export
confint.pda_result <- function(object, parm, level = NULL, ...) {
  rows <- estimates(object, conf.level = level, ...)
  ends <- paste(format(50 + c(-50, 50) * level_of(object), trim = TRUE), "%")
  intervals <- matrix(c(rows$conf.low, rows$conf.high), ncol = 2, dimnames = list(rows$term, ends))
  if (missing(parm)) intervals else intervals[parm, , drop = FALSE]
}

estimates <- function(x, ...) {
  rows <- tidy(x, ...)
  if (is.null(rows[["estimate"]])) refuse("this result estimates no effect. See `tidy()` for its table.") else rows
}

estimate <- function(x, term, test) {
  if (is.null(x)) {
    return(NULL)
  }
  made <- Filter(Negate(is.null), x$inference)
  if (!is.null(test) && !isTRUE(test %in% names(made))) {
    refuse(paste0("`test` must be one that this result has: ", toString(dQuote(names(made), FALSE)), "."))
  }
  found <- made[[c(test, made$leading$test, "cross_fit")[1]]]
  data.frame(
    term = term, estimate = x$effect$average, std.error = or_na(found$standard_error), statistic = or_na(found[["t"]]),
    p.value = or_na(found$p_value), conf.low = or_na(found$lower), conf.high = or_na(found$upper)
  )
}

compared <- function(methods, test) {
  if (!is.null(test)) {
    refuse("a comparison has only each method's leading test, so leave `test` out.")
  }
  data.frame(
    term = methods$method, estimate = methods$effect,
    p.value = or_na(methods[["inference_leading_p_value"]]),
    conf.low = methods$lower, conf.high = methods$upper, backtest.rmspe = methods$backtest_rmspe
  )
}

level_of <- function(x) {
  c(x[["options"]]$level, x[["outcomes"]][[1]]$options$level, x[["methods"]]$options[[1]]$level)
}

bind_rows <- function(items, rows_of) {
  do.call(rbind, unname(lapply(items, rows_of)))
}

or_na <- function(value) {
  if (is.null(value)) NA_real_ else value
}
