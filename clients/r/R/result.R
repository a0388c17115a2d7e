new_result <- function(parts, dates) {
  members <- simplify(jsonlite::parse_json(parts$json), "", dates)
  kind <- c(intersect(c("outcomes", "each"), names(members)), members$command)[1]
  if (kind == "placebo" && !is.null(members[["design"]])) {
    kind <- "staggered"
  }
  parts$json <- NULL
  structure(members, forms = parts, class = c(paste0("pda_", kind), "pda_result"))
}

#' Print and save a result
#'
#' A result is a list with the members of the command's JSON, which the manual's page on output explains. Tables are
#' data frames, and a member that does not exist is `NULL`. If the data had a column of dates, a table of periods has
#' them too, as `date`.
#'
#' A result holds its summary, figures and report, so nothing here fits again or needs the data. To have placebo checks
#' in a fit's report, give [pda_fit()] its argument `report`.
#'
#' @param x,object A result.
#' @param path The HTML file to write.
#' @param ... Not used.
#' @return `summary()` gives the lines of `text` that `print()` shows, the `warnings`, and the `table` of [tidy()].
#'   `toLatex()` gives the summary's tables, for a document that loads booktabs. `pda_save_report()` gives the path.
#' @examples
#' sales <- system.file("extdata", "sales.csv", package = "fspdar")
#' fit <- pda_fit(sales, treated = "Lakeside", start = "2025-08-11")
#' summary(fit)
#' toLatex(fit)
#' report <- pda_save_report(fit, tempfile(fileext = ".html"))
#' unlink(report)
#' @name pda_result
NULL

#' @rdname pda_result
#' @export
print.pda_result <- function(x, ...) {
  writeLines(form_lines(x, "summary"))
  invisible(x)
}

#' @rdname pda_result
#' @export
summary.pda_result <- function(object, ...) {
  parts <- list(text = form_lines(object, "summary"), warnings = object$warnings, table = tidy(object))
  structure(parts, class = "summary.pda_result")
}

#' @export
print.summary.pda_result <- function(x, ...) {
  warnings <- strwrap(sprintf("- %s [%s]", x$warnings$message, x$warnings$code), 80, indent = 2, exdent = 4)
  writeLines(c(x$text, if (length(warnings) > 0) c("", "Warnings", warnings)))
  invisible(x)
}

#' @rdname pda_result
#' @importFrom utils toLatex
#' @export
toLatex.pda_result <- function(object, ...) {
  structure(form_lines(object, "latex"), class = "Latex")
}

#' @rdname pda_result
#' @export
pda_save_report <- function(x, path) {
  if (!inherits(x, "pda_result")) {
    refuse("`x` must be a result, such as that of `pda_fit()`.")
  }
  if (!grepl("^[^.]+$|[.]html?$", basename(path), ignore.case = TRUE)) {
    refuse("the report is HTML, so `path` must end in .html.")
  }
  writeBin(charToRaw(attr(x, "forms")$report), path)
  invisible(path)
}

form_lines <- function(x, name) {
  strsplit(attr(x, "forms")[[name]], "\n", fixed = TRUE)[[1]]
}
