test_that("a watched test of two cells gives its looks, groups and returns", {
  long$cost <- as.numeric(long$shop %in% c("a", "b") & long$month >= "2013-01-01")

  watched <- fit_long(
    long, treated = c("a", "b"), start = "2013-01", planned_end = as.Date("2014-06-01"), groups = c("one=a", "two=b"),
    spend_column = "cost"
  )

  expect_equal(watched$inference$sequential$planned_periods, 18)
  expect_identical(tidy(watched, conf.int = TRUE)$conf.low, watched$inference$sequential$lower)
  expect_identical(tidy(watched, type = "groups")$term, c("one", "two"))
  expect_equal(watched$spend$amount, 24)
  expect_equal(watched$contrasts$effect, 2, tolerance = 0.25)
})
