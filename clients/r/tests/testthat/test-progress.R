# Each handler leaves the call, so that no test waits for the work to end.

test_that("long work shows progress as it runs", {
  expect_match(tryCatch(pda_simulate(replications = 1e5), fspda_progress = conditionMessage), "Replications: ")
})

test_that("the notice of a long run comes before the work", {
  large <- withr::with_seed(1, data.frame(t = 1:200, matrix(stats::rnorm(200 * 2000), 200)))
  notice <- tryCatch(pda_placebo(large, treated = "X1", start = 180, method = "auto"), fspda_warning = identity)
  expect_identical(notice$code, "long-run")
  expect_match(conditionMessage(notice), "max_placebos = ")
})

test_that("a call leaves the random numbers alone", {
  withr::local_seed(1)
  before <- .Random.seed
  call_engine("catalog")
  expect_identical(.Random.seed, before)
})
