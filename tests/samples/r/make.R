# Writes the made-up R files in this folder. Classes of packages are set by hand, so that plain R can run it.
sales <- data.frame(
  unit = factor(rep(c("Nord", iconv("Süd", "UTF-8", "latin1")), each = 3)),
  time = as.Date("2024-01-01") + 0:2, y = c(1.5, 2, 3, 4, NA, 6), id = 1:6, code = as.character(11:16),
  sorted = sort(c(3, 1, 2, 6, 5, 4)), flag = c(FALSE, FALSE, TRUE, FALSE, FALSE, FALSE))
sales$named <- structure(rep(c(1, 2), each = 3), labels = c("東" = 1, West = 2), class = "haven_labelled")
sales$big <- structure(c(1:5 * 2^-1074, -0), class = "integer64")
sales$nested <- as.list(1:6)
attr(sales, "groups") <- data.frame(key = 1:2)
attr(sales, ".internal.selfref") <- new("externalptr")
class(sales) <- c("grouped_df", "tbl_df", "tbl", "data.frame")
for (kind in c("gzip", "bzip2", "xz")) saveRDS(sales, paste0("sales-", kind, ".rds"), compress = kind)

values <- cbind(A = c(1.5, 2, 3), B = 4:6)
hours <- data.frame(time = as.POSIXct("2024-01-01 00:00", tz = "Asia/Tokyo") + 3600 * 0:2, values)
kept <- list(
  quarters = ts(values, start = c(2013, 4), frequency = 4),
  years = data.frame(values, row.names = 2001:2003),
  subset = data.frame(year = 1998:2003, rbind(values, values))[4:6, ],
  across = t(structure(values, dimnames = list(2001:2003, c("A", "B")))),
  zoo = structure(values, index = structure(2013 + 0:2 / 12, class = "yearmon"), class = "zoo"),
  xts = structure(values, index = structure(86400 * 1:3, tzone = "UTC", tclass = "Date"), class = c("xts", "zoo")))
compiled <- compiler::cmpfun(function(x, ...) { for (i in x) if (i > 1) stop("never run"); function() sum(x) })
others <- list(y ~ x + z, new.env(), sum, 1i, as.raw(1), asNamespace("stats"), setClass("P", list(a = "numeric"))(a = 1))
delayedAssign("promised", stop("never run"))
saved <- c("compiled", "others", "promised", "sales", "hours", "kept")
save(list = saved, file = "workspace.rda", eval.promises = FALSE)
save(list = saved, file = "workspace-2.rda", eval.promises = FALSE, version = 2)
