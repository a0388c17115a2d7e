# Writes calendars.rda and two Stata files, all made up. It needs the packages xts and foreign.
values <- cbind(a = 1:3, b = 4:6)
frame <- function(time) {
  table <- data.frame(values)
  table$time <- time
  table
}
midnights <- function(zone) as.POSIXct(c("2024-03-30", "2024-03-31", "2024-04-01"), tz = zone)
unzoned <- function(zone) .POSIXct(as.double(midnights(zone)), "")
hours <- as.POSIXct("2023-10-29 01:00", tz = "Europe/Berlin") + 3600 * 0:2

# tsibble keeps each period as its first day.
tsibble <- function(class, days, ...) frame(structure(as.double(as.Date(days)), ..., class = c(class, "vctrs_vctr")))

tables <- list(
  xts_index = frame(zoo::index(xts::xts(values, as.Date("2024-03-30") + 0:2))),
  xts_tokyo = xts::xts(values, midnights("Asia/Tokyo")),
  xts_months = xts::xts(values, zoo::as.yearmon(2024 + 0:2 / 12)),
  xts_old = structure(
    values, index = as.double(midnights("Asia/Tokyo")), .indexTZ = "Asia/Tokyo", class = c("xts", "zoo")
  ),
  london = frame(unzoned("Europe/London")),
  auckland = frame(unzoned("Pacific/Auckland")),
  chicago = frame(unzoned("America/Chicago")),
  fields = frame(as.POSIXlt(midnights("Asia/Tokyo"))),
  autumn = frame(hours),
  spring = frame(as.POSIXct("2024-03-31 01:00", tz = "Europe/Berlin") + 3600 * 0:2),
  autumn_fields = frame(as.POSIXlt(hours)),
  quarters = tsibble("yearquarter", c("2019-10-01", "2020-01-01", "2020-04-01")),
  fiscal = tsibble("yearquarter", c("2019-10-01", "2020-01-01", "2020-04-01"), fiscal_start = 4),
  weeks = tsibble("yearweek", c("2020-12-21", "2020-12-28", "2021-01-04"), week_start = 1),
  sundays = tsibble("yearweek", c("2023-12-24", "2023-12-31", "2024-01-07"), week_start = 7),
  labelled = data.frame(unit = I(structure(1:3, labels = c(Ash = 1, Ash = 2, Elm = 3, Elm = 4))), time = 1, y = 1:3)
)
save(tables, file = "calendars.rda")

long <- data.frame(unit = factor(rep(c("a", "b"), each = 3)), time = rep(2001:2003, 2), y = c(1, NA, 3:6), note = "x")
foreign::write.dta(long, "foreign.dta")
foreign::write.dta(long, "foreign-6.dta", version = 6)
