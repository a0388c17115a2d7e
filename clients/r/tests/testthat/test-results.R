test_that("printing, plotting and saving need no engine", {
  withr::local_envvar(FSPDA_ENGINE = "absent")
  report <- withr::local_tempfile(fileext = ".html")
  withr::local_pdf(NULL)

  expect_output(print(fit), "What changed for a from 2013-01")
  expect_silent(plot(fit, "effect"))
  expect_match(toLatex(fit), "toprule", all = FALSE)
  expect_match(readLines(pda_save_report(fit, report)), "pda_fit(data, treated = ", fixed = TRUE, all = FALSE)
})

test_that("the methods follow the leading interval", {
  test <- fit$inference$cross_fit
  calibrated <- fit_wide(calibrate = TRUE)

  expect_identical(coef(fit), c(effect = fit$effect$average))
  expect_identical(confint(fit), matrix(c(test$lower, test$upper), 1, dimnames = list("effect", c("2.5 %", "97.5 %"))))
  expect_identical(tidy(fit, conf.int = TRUE, conf.level = 0.95)$p.value, test$p_value)
  expect_identical(tidy(calibrated)$conf.low, calibrated$inference$calibrated$lower)
  expect_identical(names(coef(fit, "controls")), c("(Intercept)", fit$model$controls$unit))
  expect_identical(glance(fit)$nobs, 48)
  expect_equal(with(augment(fit), mean(.resid[post])), fit$effect$average)
  expect_error(confint(fit, level = 0.9), "fit again with `level = 0.9`", class = "fspda_option_error")
})

test_that("every kind of result prints, plots and tidies", {
  withr::local_pdf(NULL)
  results <- suppressWarnings(list(
    fit_wide(end = "2013-06", method = "auto"),
    pda_fit(long, treatment = "policy", unit = "shop", time = "month", outcome = c("sales", "visits")),
    pda_placebo(wide, "a", "2013-01"),
    pda_compare(wide, "a", "2013-01"),
    pda_staggered(long, "policy", unit = "shop", time = "month", outcome = "sales"),
    pda_power(wide, horizon = c(4, 6)),
    pda_staggered(wide, starts = c(a = wide$month[37], b = wide$month[40])),
    pda_plan(wide, horizon = 4, group_size = 1, method = "forward"),
    pda_simulate(replications = 5)
  ))
  for (result in results) {
    expect_output(print(summary(result)))
    expect_silent(plot(result))
    expect_gt(nrow(tidy(result)), 0)
    expect_identical(nrow(glance(result)), 1L)
  }
  expect_identical(rownames(confint(results[[1]])), c("effect", "after"))
  expect_identical(nrow(augment(results[[1]])), 48L)
  expect_identical(coef(results[[2]])[["sales"]], fit$effect$average)
  expect_identical(tidy(pda_inspect(wide))$unit, letters[1:12])
})

test_that("an error is a condition that spells arguments", {
  error <- expect_error(fit_wide(size = 30), "size = 11 or less", class = "fspda_data_error")
  expect_identical(error$code, "size-too-large")
  expect_identical(error$remedies, list(size = "11"))

  expect_error(fit_wide(max_size = 1.5), "`max_size` takes a whole number", class = "fspda_option_error")
  expect_error(fit_wide(exclude = NA), "`exclude` must be a vector without NA", class = "fspda_option_error")
  expect_error(fit_wide(controls = character()), "`controls` is empty", class = "fspda_option_error")
  expect_error(fit_wide(1:3), "`data` must be", class = "fspda_option_error")
})

test_that("a plan gives the call that analyses it", {
  plan <- suppressWarnings(pda_plan(wide, 4, 1, include = "a", method = "forward", max_size = 2, to = "2012-12"))
  planned <- suppressWarnings(eval(str2lang(plan$plans$command[1]), list(data = wide)))
  expect_identical(list(planned$treated, planned$start, planned$options$max_size), list("a", "2013-01", 2))
})

test_that("the page is served until an interrupt", {
  session <- r_session("fspdar::pda_serve(no_open = TRUE)")
  while (session$is_incomplete_output() && length(address <- session$read_output_lines()) == 0) {
    session$poll_io(-1)
  }
  session$interrupt()
  session$wait()
  expect_match(address, "^http://127.0.0.1:")
  expect_identical(session$get_exit_status(), 0L)
})

test_that("no temporary file is left", {
  before <- dir(tempdir())
  fit_wide()
  try(fit_wide(size = 30), silent = TRUE)
  expect_identical(dir(tempdir()), before)
})

test_that("an interrupt stops the engine", {
  script <- "tryCatch(fspdar::pda_simulate(replications = 1e5), interrupt = invisible)
    cat(length(ps::ps_children(ps::ps_handle())), length(dir(tempdir())))"
  session <- r_session(script)
  is_engine <- function(child) tryCatch("--client" %in% ps::ps_cmdline(child), error = function(e) FALSE)
  while (session$is_alive() && !any(vapply(ps::ps_children(session$as_ps_handle()), is_engine, NA))) {
    Sys.sleep(0.05)
  }
  session$interrupt()
  expect_identical(session$read_all_output(), "0 0")
})
