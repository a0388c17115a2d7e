# A made-up panel of months, in which unit "a" gains 2 from 2013-01.
wide <- withr::with_seed(1, {
  values <- 20 + rnorm(48) + matrix(rnorm(48 * 12, sd = 0.3), 48, dimnames = list(NULL, letters[1:12]))
  values[37:48, "a"] <- values[37:48, "a"] + 2
  data.frame(month = seq(as.Date("2010-01-01"), by = "month", length.out = 48), values)
})
long <- data.frame(month = wide$month, shop = rep(letters[1:12], each = 48), sales = unlist(wide[-1], FALSE, FALSE))
long$visits <- long$sales^2
long$policy <- long$shop == "a" & long$month >= "2013-01-01"

fit_wide <- function(data = wide, ...) pda_fit(data, treated = "a", start = "2013-01", ...)
fit_long <- function(data = long, ...) pda_fit(data, unit = "shop", time = "month", outcome = "sales", ...)
fit <- fit_wide()

r_session <- function(script) processx::process$new(file.path(R.home("bin"), "Rscript"), c("-e", script), stdout = "|")
