placebo <- suppressWarnings(pda_placebo(wide, "a", "2013-01"))
rollout <- suppressWarnings(pda_staggered(wide, starts = c(a = "2013-01", b = "2013-04")))

test_that("a fit answers R's usual questions", {
  expect_equal(unname(fitted(fit) + residuals(fit)), wide$a)
  expect_identical(names(fitted(fit))[37], "2013-01")
  expect_identical(nobs(fit), 48)
  expect_identical(vcov(fit), matrix(tidy(fit)$std.error^2, dimnames = list("effect", "effect")))
  expect_identical(nobs(rollout), 96)
  expect_error(fitted(rollout), "only a fit", class = "fspda_option_error")
})

test_that("a placebo study gives every unit's path", {
  paths <- augment(placebo)
  after <- with(paths[paths$post, ], tapply(.resid, unit, mean))

  expect_identical(paths$.resid[paths$treated], unname(residuals(fit)))
  expect_identical(paths$date, rep(wide$month, 12))
  expect_equal(c(after[placebo$in_space$unit]), coef(placebo, "in_space"))
  expect_identical(tidy(placebo, type = "in_time")$conf.low, placebo$in_time$cross_fit_lower)
})

test_that("a staggered study gives its event times and units", {
  times <- tidy(rollout, type = "event_time")

  expect_identical(times[c("time", "estimate", "conf.high")], with(
    rollout$event_time, data.frame(time, estimate = effect, conf.high = upper)
  ))
  expect_identical(rownames(confint(rollout, type = "units")), c("a", "b"))
  expect_identical(with(augment(rollout), min(time[post])), 0)
  expect_error(tidy(rollout, type = "in_space"), "\"event_time\"", class = "fspda_option_error")
})

test_that("any table of effects and any kind of leading test are served", {
  json <- '{
    "command": "fit", "effect": {"average": 2},
    "inference": {"leading": {"test": "new", "p_value": 0.5, "lower": 1, "upper": 3}, "new": {"t": 4}},
    "parts": [{"name": "north", "units": 2, "effect": 5, "standard_error": 1}],
    "contrasts": [{"first": "north", "second": "south", "effect": 6}]
  }'
  result <- new_result(list(json = json), NULL)

  expect_identical(unlist(tidy(result)[-1], use.names = FALSE), c(2, NA, 4, 0.5, 1, 3))
  expect_identical(vcov(result, type = "parts"), matrix(1, dimnames = list("north", "north")))
  expect_identical(coef(result, "contrasts"), c(`north - south` = 6))
})

test_that("details and tables reach the engine", {
  folder <- withr::local_tempdir()

  expect_output(print(fit_wide(details = TRUE, tables = folder)), "\nLikeness before the start")
  expect_equal(utils::read.csv(file.path(folder, "series.csv"))$effect, unname(residuals(fit)))
})

test_that("a ggplot holds the data in its own units", {
  skip_if_not_installed("ggplot2")
  plot <- ggplot2::autoplot(fit)
  observed <- plot$data[plot$data$series == "Observed", ]

  expect_identical(observed$value, wide$a)
  expect_identical(observed$x, wide$month)
  expect_setequal(pda_figure_data(placebo)$unit, letters[1:12])
  expect_error(ggplot2::autoplot(fit, "efect"), "must be one of", class = "fspda_option_error")
})

test_that("every figure is a ggplot that draws", {
  skip_if_not_installed("ggplot2")
  withr::local_pdf(NULL)
  both <- suppressWarnings(
    pda_fit(long, treatment = "policy", unit = "shop", time = "month", outcome = c("sales", "visits"))
  )
  expect_silent(print(ggplot2::autoplot(both)))
  for (result in list(fit, placebo, rollout)) {
    for (figure in seq_along(grep("[.]svg$", names(attr(result, "forms"))))) {
      expect_silent(print(ggplot2::autoplot(result, figure)))
    }
  }
})

test_that("the citation has the paper and the software", {
  authors <- vapply(citation("fspdar")$author, toString, "")
  expect_identical(unname(authors), c("Zhentao Shi, Jingyi Huang", "The fspda contributors"))
})

test_that("modelsummary shows the result's own interval, or says why not", {
  skip_if_not_installed("modelsummary")
  cells <- function(x) modelsummary::modelsummary(x, "data.frame", statistic = "conf.int")[["(1)"]]

  expect_identical(cells(fit)[2], sprintf("[%.3f, %.3f]", confint(fit)[1], confint(fit)[2]))
  said <- capture.output(invisible(try(cells(fit_wide(level = 0.9)), silent = TRUE)), type = "message")
  expect_match(said, "conf_level = 0.9", all = FALSE)
})
