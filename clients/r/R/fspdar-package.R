#' fspdar: what would have happened without it?
#'
#' Shi and Huang's forward-selected panel data approach, and its relatives. Start with [pda_fit()]. The fspda program,
#' which the package holds, does all the statistics. `system.file("extdata", "sales.csv", package = "fspdar")` is a
#' made-up panel to try it on.
#'
#' @section Errors and warnings:
#' An error has the class `fspda_error`, and also `fspda_data_error` if the data or the design cannot be analysed, or
#' `fspda_option_error` if an argument is wrong. A warning has the class `fspda_warning`, and is kept in the result's
#' `warnings`. The engine's conditions have a stable `code`, the `place` at fault, and `remedies`: the arguments that
#' the message advises, with their values where those are known.
#'
#' @section If you use fsPDA:
#' The authors' `est.fsPDA(treated, control, treatment_start)` gives the same numbers as
#'
#' ```
#' panel <- data.frame(period = seq_along(treated), treated, control, row.names = NULL)
#' fit <- pda_fit(panel, "treated", treatment_start, variance = "bartlett", allow_runaway = TRUE)
#' ```
#'
#' | fsPDA | fspdar |
#' |---|---|
#' | `lrvar_lag` | `lag` |
#' | `$ATE` | `tidy(fit, test = "hac")` |
#' | `$select$control`, `$select$coef` | `coef(fit, "controls")` |
#' | `$select$RSquared` | `fit$model$r_squared` |
#' | `$in_sample`, `$out_of_sample` | `augment(fit)` |
#'
#' On the luxury watches both give an effect of -0.0309 and t = -1.12622. The default interval here is another, the
#' cross-fitted one, which also counts the error in the fitted model.
#'
#' @references Zhentao Shi and Jingyi Huang, Forward-Selected Panel Data Approach for Program Evaluation,
#'   arXiv 1908.05894.
#' @examples
#' tryCatch(pda_fit(Seatbelts, treated = "frnt", start = "1983-02"), fspda_error = function(e) e$remedies)
#' @name fspdar-package
#' @aliases fspdar
NULL
