test_that("a data frame, a path and the command agree in every digit", {
  path <- withr::local_tempfile(fileext = ".csv")
  write.csv(data.frame(wide[1], lapply(wide[-1], sprintf, fmt = "%.17g")), path, row.names = FALSE)
  words <- c("fit", path, "--treated", "a", "--start", "2013-01", "--json")
  expected <- jsonlite::fromJSON(processx::run(engine_path(), words)$stdout)

  expect_identical(fit$effect, expected$effect)
  expect_identical(fit_wide(path)$series[1:6], expected$series[1:6])
})

test_that("numbers come back bit for bit", {
  for (scale in c(1e-30, 1 / 3, 1e30)) {
    expect_identical(fit_wide(cbind(wide[1], wide[-1] * scale))$series$observed, wide$a * scale)
  }
})

test_that("every shape of table gives the same effect", {
  fits <- list(
    fit_wide(tibble::as_tibble(wide)),
    fit_wide(wide[48:1, ]),
    fit_wide(ts(wide[-1], start = 2010, frequency = 12)),
    fit_wide(data.frame(wide[-1], row.names = format(wide$month))),
    pda_fit(transform(wide, month = 99965:100012), "a", 100001),
    fit_long(treatment = "policy"),
    fit_long(transform(long, shop = factor(shop, rev(letters))), treated = factor("a"), start = wide$month[37]),
    fit_long(rbind(cbind(long, k = 1e5), cbind(long, k = 2)), treatment = "policy", where = c(k = 1e5))
  )
  expect_identical(unique(vapply(fits, coef, 0)), fit$effect$average)
})

test_that("dates and times come back as they were", {
  withr::local_timezone("Asia/Tokyo")
  periods <- list(
    seq(as.Date("2010-02-01"), by = "month", length.out = 48) - 1,
    seq(as.Date("2010-02-01"), by = "quarter", length.out = 48),
    seq(as.Date("1950-06-30"), by = "year", length.out = 48),
    as.Date("2010-01-04") + 7 * 0:47,
    as.POSIXct("2010-01-01") + 86400 * 0:47,
    as.POSIXct("2010-01-01 12:00", "America/New_York") + 3600 * 0:47
  )
  for (dates in periods) {
    dated <- pda_fit(data.frame(dates, wide[-1]), "a", dates[37])
    expect_identical(coef(dated), coef(fit))
    expect_identical(dated$series$date, dates)
  }
})

test_that("a name stays a name, in any locale", {
  accented <- "C\u00f4te"
  latin1 <- iconv(accented, "UTF-8", "latin1")
  names <- c("--json", "-1", "NA", "007", "a \"b\", c", "$(touch x)", "\u5317\u4eac", latin1)
  for (locale in c("C", Sys.getlocale("LC_CTYPE"))) {
    withr::local_locale(LC_CTYPE = locale)
    for (name in names) {
      renamed <- transform(long, shop = ifelse(shop == "a", name, ifelse(shop == "b", "--quiet", shop)))
      named <- fit_long(renamed, treated = name, start = "2013-01", exclude = c("--quiet", "c"))
      expect_identical(c(named$treated, named$options$exclude), c(enc2utf8(name), "--quiet", "c"))
    }
  }

  withr::local_locale(LC_CTYPE = "C")
  bytes <- rawToChar(charToRaw(accented))
  expect_identical(pda_fit(setNames(wide, c("month", bytes, letters[2:12])), bytes, "2013-01")$treated, accented)
})

test_that("a decimal comma changes nothing", {
  expected <- confint(fit_wide(level = 0.9))
  withr::local_options(OutDec = ",", digits = 3, scipen = -5)
  expect_identical(unname(confint(fit_wide(level = 0.9))), unname(expected))
})

test_that("a gap is a gap, with a warning", {
  wide$b[3] <- NA
  expect_warning(gapped <- fit_wide(wide), "missing = \"interpolate\"", class = "fspda_warning")
  expect_identical(gapped$data$dropped$unit, "b")
  expect_output(print(summary(gapped)), gapped$warnings$code)
  expect_length(fit$data$dropped$unit, 0)
})
