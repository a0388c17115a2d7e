# A made-up panel whose effect is 5.
rollout <- local({
  set.seed(1)
  long <- expand.grid(year = 2001:2010, unit = 1:40)
  long$first <- ifelse(long$unit <= 16, 2006 + 2 * (long$unit %% 2), 0)
  long$half <- ifelse(long$unit <= 8, "a", "b")
  long$y <- 20 + long$unit + 5 * (long$first > 0 & long$year >= long$first) + stats::rnorm(nrow(long))
  long
})

on_rollout <- function(command, ...) {
  command(rollout, unit = "unit", time = "year", outcome = "y", treatment = "first", ...)
}

test_that("a rollout's breakdowns are tidy", {
  study <- on_rollout(pda_staggered, method = "imputation", groups = "half")
  expect_equal(tidy(study)$std.error, study$inference$pooled$standard_error)
  expect_equal(tidy(study, type = "cohorts")$term, c("2006", "2008"))
  expect_equal(tidy(study, type = "contrasts")$estimate, -diff(tidy(study, type = "groups")$estimate))
  expect_equal(glance(study)$pre.trend.p.value, study$pre_trend$p_value)
})

test_that("compare and placebo take a rollout", {
  methods <- tidy(on_rollout(pda_compare, comparison = "not-yet"))
  checks <- on_rollout(pda_placebo, method = "auto", max_placebos = 19)
  expect_equal(methods$term, c("auto", "callaway-santanna", "imputation"))
  expect_equal(tidy(checks)$estimate, methods$estimate[1], tolerance = 0.1)
  expect_equal(nrow(tidy(checks, type = "in_space")), 19)
})
