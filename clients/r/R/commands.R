#' Estimate the effect of an intervention
#'
#' Chooses controls, predicts the counterfactual, and estimates and tests the effect.
#'
#' A wide table has a column of periods and a column for each unit. For a long one, name `unit`, `time` and `outcome`.
#' A period is text such as `"2013-01"` or `"2004Q1"`, a number or a date. A switch is `TRUE` or `FALSE`, and `where`
#' is a named vector such as `c(sex = "F")`.
#'
#' @eval document_arguments("fit")
#' @return A [result][pda_result] with `effect`, `inference`, `model`, `series` and more. With several outcomes it
#'   has `outcomes`, a list of those for each, and `joint`, their joint test. With `each` it has the table
#'   `results`, with a row for each value.
#' @seealso [tidy.pda_result()] for tables, and [fspdar-package] for users of the package fsPDA.
#' @examples
#' sales <- read.csv(system.file("extdata", "sales.csv", package = "fspdar"), check.names = FALSE)
#' fit <- pda_fit(sales, treated = "Lakeside", start = "2025-08-11")
#' fit
#' fit$effect$average
#' confint(fit)
#' plot(fit)
#' @export
pda_fit <- command("fit")

#' Check a fit with placebos
#'
#' Runs the analysis of [pda_fit()] on untreated units, on earlier dates, and without each chosen control.
#'
#' @eval document_arguments("placebo")
#' @return A [result][pda_result] with `rank_p_value`, and the tables `in_space`, `in_time` and `leave_one_out`.
#' @examples
#' sales <- system.file("extdata", "sales.csv", package = "fspdar")
#' checks <- pda_placebo(sales, treated = "Lakeside", start = "2025-08-11")
#' checks$rank_p_value
#' plot(checks)
#' @export
pda_placebo <- command("placebo")

#' Compare the methods
#'
#' Puts every method side by side, with a backtest inside the pre-period.
#'
#' @eval document_arguments("compare")
#' @return A [result][pda_result] with the table `methods`, and `best`, the one with the least backtest error.
#' @examples
#' sales <- read.csv(system.file("extdata", "sales.csv", package = "fspdar"), check.names = FALSE)
#' tidy(pda_compare(sales, treated = "Lakeside", start = "2025-08-11", controls = names(sales)[3:12]))
#' @export
pda_compare <- command("compare")

#' Estimate effects with staggered starts
#'
#' Estimates the effects of several treated units, each with its own start, and their average. Give `treatment`, or
#' `starts` as a named vector such as `c(Ohio = 2008, Utah = 2011)`.
#'
#' @eval document_arguments("staggered")
#' @return A [result][pda_result] with `effect`, `inference`, and the tables `units` and `event_time`.
#' @examples
#' set.seed(1)
#' panel <- expand.grid(year = 1981:2020, state = LETTERS[1:12])
#' panel$policy <- with(panel, (state == "A" & year >= 2011) | (state == "B" & year >= 2015))
#' panel$sales <- 10 + rnorm(40) + 2 * panel$policy + rnorm(nrow(panel), sd = 0.3)
#' pda_staggered(panel, treatment = "policy", unit = "state", time = "year", outcome = "sales")
#' @export
pda_staggered <- command("staggered")

#' Find what an experiment could detect
#'
#' Before an experiment, finds the smallest detectable effect, and which unit to treat.
#'
#' @eval document_arguments("power")
#' @return A [result][pda_result] with the table `candidates`, the best first.
#' @examples
#' sales <- system.file("extdata", "sales.csv", package = "fspdar")
#' pda_power(sales, horizon = 8, to = "2025-08-04")
#' @export
pda_power <- command("power")

#' Plan an experiment
#'
#' Before an experiment, chooses the units to treat and the length, and shows what it would take to pay.
#'
#' @eval document_arguments("plan")
#' @return A [result][pda_result] with the table `plans`, the best first, and `rehearsal`, a fit where nothing happened.
#' @examples
#' sales <- system.file("extdata", "sales.csv", package = "fspdar")
#' pda_plan(sales, horizon = 8, group_size = 1, method = "forward", to = "2025-08-04")
#' @export
pda_plan <- command("plan")

#' Run a saved study again
#'
#' Runs a study that was saved with `save`, on its own data or on `data`. Any option of the study's own function
#' overrides the saved one.
#'
#' @eval document_arguments("run")
#' @return The [result][pda_result] of the study's own function.
#' @examples
#' sales <- system.file("extdata", "sales.csv", package = "fspdar")
#' study <- tempfile(fileext = ".json")
#' fit <- pda_fit(sales, treated = "Lakeside", start = "2025-08-11", save = study)
#' pda_run(study, check = TRUE)
#' unlink(study)
#' @export
pda_run <- saved_command()

#' See how a table is read
#'
#' Shows the layout, frequency, units and gaps that the other functions would find.
#'
#' @eval document_arguments("inspect")
#' @return A [result][pda_result] with `layout`, `frequency`, `periods` and the table `units`.
#' @examples
#' pda_inspect(Seatbelts)
#' @export
pda_inspect <- command("inspect")

#' Run a Monte Carlo study
#'
#' Runs the methods on made-up panels, such as those of the paper's Table 1.
#'
#' @eval document_arguments("simulate")
#' @return A [result][pda_result] with the table `cells`, which has a row for each method and setting.
#' @examples
#' pda_simulate(replications = 20)
#' @export
pda_simulate <- command("simulate", takes_data = FALSE)

#' Try it on a made-up panel
#'
#' Writes a made-up panel with a known effect, and its report, to the folder `fspda-demo` in the working directory.
#'
#' @eval document_arguments("demo")
#' @return The panel's fit, as from [pda_fit()].
#' @examples
#' before <- setwd(tempdir())
#' pda_demo()
#' unlink("fspda-demo", recursive = TRUE)
#' setwd(before)
#' @export
pda_demo <- command("demo", takes_data = FALSE)

#' Use fspda in a browser
#'
#' Opens a page on which to drop a file and get the answer, and serves it until you interrupt.
#'
#' @eval document_arguments("serve")
#' @return Nothing.
#' @examples
#' if (interactive()) pda_serve()
#' @export
pda_serve <- function(port = NULL, no_open = NULL) {
  fields <- as_fields(list(port = port, no_open = no_open), quote(pda_serve()))
  tryCatch(call_engine("serve", fields = fields, call = quote(pda_serve())), interrupt = function(interrupt) NULL)
  invisible()
}
