test_that("an xts series in local time keeps its dates", {
  withr::local_timezone("Asia/Tokyo")
  times <- as.POSIXct("2010-01-01") + 86400 * 0:47
  index <- structure(as.double(times), tzone = "", tclass = c("POSIXct", "POSIXt"))
  series <- pda_fit(structure(as.matrix(wide[-1]), index = index, class = c("xts", "zoo")), "a", times[37])
  expect_identical(series$series$period, format(times))
  expect_identical(coef(series), coef(fit))
})

test_that("the months of a tsibble are months", {
  days <- seq(as.Date("2010-01-01"), by = "month", length.out = 48)
  table <- wide
  yearmonth <- function(dates) structure(as.double(dates), class = c("yearmonth", "vctrs_vctr"))
  table$month <- yearmonth(days)
  months <- pda_fit(table, "a", yearmonth(days[37]))
  expect_identical(months$series$period, format(days, "%Y-%m"))
  expect_identical(coef(months), coef(fit))
})

test_that("the hour that comes twice is kept apart", {
  times <- as.POSIXct("2023-10-28 12:00", "Europe/Berlin") + 3600 * 0:47
  expect_warning(hourly <- pda_fit(data.frame(times, wide[-1]), "a", times[37]), "UTC")
  expect_identical(hourly$series$date, times)
  expect_identical(coef(hourly), coef(fit))
})

test_that("the hour that clocks skip is not absent", {
  times <- as.POSIXct("2024-03-30 12:00", "Europe/Berlin") + 3600 * 0:47
  hourly <- pda_fit(data.frame(times, wide[-1]), "a", times[37], missing = "zero")
  expect_identical(hourly$series$date, times)
  expect_identical(coef(hourly), coef(fit))
})
