test_that("each value has a row with its own effect", {
  rows <- rbind(cbind(long, product = "tea"), cbind(transform(long, sales = -sales), product = "jam"))
  study <- fit_long(rows, treatment = "policy", each = "product")

  expect_s3_class(study, "pda_each")
  expect_equal(study$results$verdict, c("increase", "decrease"))
  expect_equal(coef(study), c(tea = fit$effect$average, jam = -fit$effect$average))
  expect_equal(tidy(study)$adj.p.value, study$results$q_value)
  expect_equal(confint(study)[1, ], confint(fit)[1, ])
  expect_equal(pda_figure_data(study)$label, c("tea", "jam")[order(-study$results$effect)])
})

test_that("a ratio has its total in the numerator's units", {
  ratio <- fit_long(cbind(long, orders = 4), treatment = "policy", denominator = "orders")

  expect_equal(coef(ratio), coef(fit) / 4)
  expect_equal(ratio$effect$total, fit$effect$total)
})
