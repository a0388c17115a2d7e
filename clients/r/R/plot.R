#' Draw a result's figure
#'
#' Draws one of the report's figures on the current device, so [grDevices::png()] or [grDevices::pdf()] will save it.
#' For a chart of your own, start from [autoplot()][autoplot.pda_result].
#'
#' @param x A [result][pda_result].
#' @param figure The figure's name or number. The first is the main one. A fit has `"counterfactual"`, `"effect"` and
#'   `"cumulative"` among others, and the error for a wrong name lists them all.
#' @param ... Not used. The title and the axis's label are arguments of the function that made the result.
#' @return `x`, invisibly.
#' @examples
#' sales <- system.file("extdata", "sales.csv", package = "fspdar")
#' fit <- pda_fit(sales, treated = "Lakeside", start = "2025-08-11", axis_label = "Weekly sales")
#' plot(fit)
#' plot(fit, "cumulative")
#' @export
plot.pda_result <- function(x, figure = 1, ...) {
  chkDots(...)
  draw_svg(form_lines(x, paste0(figure_name(x, figure), ".svg")))
  invisible(x)
}

figure_name <- function(x, figure) {
  figures <- sub("[.]svg$", "", grep("[.]svg$", names(attr(x, "forms")), value = TRUE))
  name <- if (is.numeric(figure)) figures[figure] else figure
  if (length(figures) == 0) {
    refuse("this result has no figure.")
  } else if (length(name) != 1 || !name %in% figures) {
    refuse(paste0("`figure` must be one of ", toString(dQuote(figures, FALSE)), "."))
  }
  name
}

# The engine's SVG has one shape on each line, of four kinds, in pixels from the top left.
draw_svg <- function(lines) {
  size <- c(svg_numbers(lines[1], "width"), svg_numbers(lines[1], "height"))
  before <- graphics::par(mar = c(0, 0, 0, 0))
  on.exit(graphics::par(before))
  graphics::plot.new()
  graphics::plot.window(c(0, size[1]), c(size[2], 0), xaxs = "i", yaxs = "i", asp = 1)
  pixel <- min(graphics::par("pin") / size)
  for (line in lines) {
    draw_shape(line, pixel)
  }
}

# A pixel is in inches. R measures a line's width in 1/96 inch, and text in 1/72.
draw_shape <- function(line, pixel) {
  number <- function(name) svg_numbers(line, name)
  points <- matrix(number("points"), ncol = 2, byrow = TRUE)
  fill <- svg_attribute(line, "fill")
  stroke <- svg_attribute(line, "stroke")
  width <- number("stroke-width")
  switch(sub("^<(\\w+).*", "\\1", line),
    polygon = graphics::polygon(points, col = fill, border = NA),
    polyline = graphics::lines(
      points, col = stroke, lwd = 96 * pixel * width, lty = line_type(number("stroke-dasharray") / width), lend = "butt"
    ),
    circle = graphics::symbols(
      number("cx"), number("cy"), number("r"),
      inches = FALSE, add = TRUE, fg = stroke, bg = fill, lwd = 96 * pixel * width
    ),
    text = graphics::text(
      number("x"), number("y"), svg_text(line),
      col = fill,
      cex = 72 * pixel * number("font-size") / (graphics::par("ps") * graphics::par("cex")),
      font = if (svg_attribute(line, "font-weight") == "bold") 2 else 1,
      adj = c(switch(svg_attribute(line, "text-anchor"), middle = 0.5, end = 1, 0), 0)
    )
  )
}

line_type <- function(dashes) {
  if (length(dashes) == 0) "solid" else paste(sprintf("%x", pmin(ceiling(dashes), 15)), collapse = "")
}

svg_attribute <- function(line, name) {
  found <- regmatches(line, regexec(paste0(" ", name, "=\"([^\"]*)\""), line))[[1]]
  if (length(found) == 0) "" else found[2]
}

svg_numbers <- function(line, name) {
  as.double(strsplit(svg_attribute(line, name), "[ ,]")[[1]])
}

# The fonts of pdf() lack the typographer's minus and ellipsis.
svg_text <- function(line) {
  text <- sub("^<[^>]*>(.*)</text>$", "\\1", line)
  written <- c("\u2212", "\u2026", "&lt;", "&gt;", "&quot;", "&amp;")
  shown <- c("-", "...", "<", ">", "\"", "&")
  for (i in seq_along(written)) {
    text <- gsub(written[i], shown[i], text, fixed = TRUE)
  }
  text
}
