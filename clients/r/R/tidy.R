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
#' @param type Which estimates to give in place of the average effect. A placebo study has `"in_space"`, `"in_time"` and
#'   `"leave_one_out"`. A staggered study has `"event_time"` and `"units"`, and may have `"cohorts"`, `"groups"`,
#'   `"contrasts"` and `"per_observation"`. For `coef()`, `"controls"` gives a fit's intercept and coefficients.
#' @param conf.int Whether to give the intervals.
#' @param parm The terms to keep, by name or number.
#' @param level,conf.level The intervals' level, which can only be the one that the result was made with.
#' @param ... For `coef()`, `confint()` and `vcov()`, arguments of `tidy()`. Otherwise not used.
#' @return `tidy()` gives a row for each estimate, or for any other result its main table. `glance()` gives one row
#'   about the whole analysis. `coef()` gives a named vector, and `confint()` a matrix. `vcov()` has the squared
#'   standard errors on its diagonal and `NA` elsewhere. The intervals are wider than normal ones made from those.
#' @examples
#' sales <- system.file("extdata", "sales.csv", package = "fspdar")
#' fit <- pda_fit(sales, treated = "Lakeside", start = "2025-08-11")
#' coef(fit)
#' coef(fit, "controls")
#' confint(fit, test = "hac")
#' tidy(fit)
#' glance(fit)
#' @export
tidy.pda_result <- function(x, test = NULL, conf.level = NULL, # nolint: object_name_linter.
                            type = "effect", conf.int = TRUE, ...) { # nolint: object_name_linter.
  if (conf.int && !is.null(conf.level) && !isTRUE(all.equal(conf.level, level_of(x)))) {
    refuse_level(level_of(x), conf.level)
  }
  rows <- if (identical(type, "effect")) main_table(x, test) else breakdown(x, type, test)
  rows[conf.int | !names(rows) %in% c("conf.low", "conf.high")]
}

# modelsummary puts an error of its own in place of ours, so there the reason is shown first.
refuse_level <- function(own, asked) {
  reason <- paste0("the intervals' level is ", own, ". For another, fit again with `level = ", asked, "`.")
  callers <- vapply(seq_len(sys.nframe()), function(frame) environmentName(environment(sys.function(frame))), "")
  if ("modelsummary" %in% callers) {
    writeLines(paste0("fspdar: ", reason, " Or give modelsummary `conf_level = ", own, "`."), stderr())
  }
  refuse(reason)
}

# modelsummary writes every digit of a column that it does not know.
#' @exportS3Method modelsummary::glance_custom
glance_custom.pda_fit <- function(x, ...) { # nolint: object_name_linter.
  data.frame(rmspe = signif(or_na(x$model$rmspe), 3))
}

main_table <- function(x, test) {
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
    nobs = count_of(x), units = nrow(x[["units"]]),
    rank.p.value = x[["rank_p_value"]], joint.p.value = x[["joint"]]$p_value,
    pre.trend.p.value = x[["pre_trend"]]$p_value
  )
  list2DF(facts[lengths(facts) == 1])
}

#' @rdname tidy.pda_result
#' @importFrom stats coef
#' @export
coef.pda_result <- function(object, type = "effect", ...) {
  if (!identical(type, "controls")) {
    rows <- estimates(object, type = type, ...)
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

#' @rdname tidy.pda_result
#' @importFrom stats vcov
#' @export
vcov.pda_result <- function(object, ...) {
  rows <- estimates(object, ...)
  if (all(is.na(rows[["std.error"]]))) {
    refuse("these estimates have no standard errors. See `confint()` for their intervals.")
  }
  variances <- matrix(NA_real_, nrow(rows), nrow(rows), dimnames = list(rows$term, rows$term))
  diag(variances) <- rows$std.error^2
  variances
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

# For each table of estimates, the columns that may name a row.
breakdowns <- list(
  in_space = c("unit", "draw"), in_time = c("start", "earlier"), leave_one_out = "unit",
  event_time = "time", units = "unit",
  cohorts = c("cohort", "start"), groups = "group", contrasts = c("group", "against"), per_observation = character()
)

breakdown <- function(x, type, test) {
  offered <- Filter(function(name) "effect" %in% names(x[[name]]), names(breakdowns))
  if (!isTRUE(type %in% offered)) {
    refuse(paste0("`type` must be one that this result has: ", toString(dQuote(c("effect", offered), FALSE)), "."))
  }
  if (!is.null(test)) {
    refuse(paste0("`type = \"", type, "\"` has only the leading test, so leave `test` out."))
  }
  rows <- if (is.data.frame(x[[type]])) x[[type]] else list2DF(as_columns(list(x[[type]])))
  keys <- rows[names(rows) %in% breakdowns[[type]]]
  column <- function(name) {
    tests <- c("inference_leading_", paste0(x$inference$leading$test, "_"))
    found <- intersect(paste0(c("", tests), name), names(rows))
    if (length(found) > 0) rows[[found[1]]] else rep(NA_real_, nrow(rows))
  }
  term <- if (length(keys) > 0) do.call(paste, c(unname(keys), sep = " - ")) else rep(type, nrow(rows))
  list2DF(c(list(term = term), keys, list(
    estimate = rows$effect, std.error = column("standard_error"), p.value = column("p_value"),
    conf.low = column("lower"), conf.high = column("upper")
  )))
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
