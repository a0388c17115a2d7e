#' A figure as a ggplot, or as a table
#'
#' `autoplot()` gives any of a result's figures as a ggplot, in the data's own units, to which you can add layers,
#' scales, labels and themes. It needs ggplot2. `pda_figure_data()` gives the table behind it.
#'
#' A figure of lines has a row for each point, with its `series`, the number of its `line`, its place `x` and its
#' `value`. A band's rows have `lower` and `upper` instead. `panel` names one of several plots, and `unit` a placebo.
#' Any other figure has a row for each `label`, whose `series` is `"marked"`, `"plain"` or `"faded"`.
#'
#' @param object,x A [result][pda_result].
#' @inheritParams plot.pda_result
#' @return A ggplot, whose colours, line types and widths are mapped to `series`; or a data frame.
#' @examples
#' sales <- system.file("extdata", "sales.csv", package = "fspdar")
#' fit <- pda_fit(sales, treated = "Lakeside", start = "2025-08-11")
#' tail(pda_figure_data(fit, "effect"))
#' if (requireNamespace("ggplot2", quietly = TRUE)) {
#'   ggplot2::autoplot(fit, "effect") + ggplot2::theme_classic()
#' }
#' @exportS3Method ggplot2::autoplot
autoplot.pda_result <- function(object, figure = 1, ...) { # nolint: object_name_linter.
  chkDots(...)
  chart <- chart_of(object, figure)
  plot <- if (chart$mark == "line") line_plot(chart) else entry_plot(chart)
  plot + ggplot2::labs(title = wrapped(chart$title, 70), caption = wrapped(chart$note, 100)) +
    ggplot2::theme_minimal() +
    ggplot2::theme(legend.position = "bottom", plot.title.position = "plot")
}

#' @rdname autoplot.pda_result
#' @export
pda_figure_data <- function(x, figure = 1) {
  chart_of(x, figure)$table
}

# ggplot2 supplies this pronoun where it evaluates a mapping.
.data <- NULL

chart_of <- function(x, figure) {
  chart <- jsonlite::parse_json(attr(x, "forms")[[paste0(figure_name(x, figure), ".chart")]])
  table <- list2DF(lapply(chart$table, as_vector))
  table$series <- factor(table$series, unique(c(pen_values(chart, "series"), table$series)))
  if (!is.null(table[["panel"]])) {
    table$panel <- factor(table$panel, unique(table$panel))
  }
  if (!is.null(table[["x"]])) {
    table$x <- as_places(table$x)
  }
  chart$table <- table
  chart
}

as_places <- function(x) {
  if (!is.character(x)) {
    x
  } else if (nchar(x[1]) > 10) {
    as.POSIXct(x, "UTC", "%Y-%m-%dT%H:%M:%S")
  } else {
    as.Date(x)
  }
}

pen_values <- function(chart, name) {
  stats::setNames(unlist(lapply(chart$pens, `[[`, name)), vapply(chart$pens, `[[`, "", "series"))
}

entry_plot <- function(chart) {
  table <- chart$table
  table$row <- factor(seq_len(nrow(table)), rev(seq_len(nrow(table))))
  mark <- if (chart$mark == "bar") {
    ggplot2::geom_col(ggplot2::aes(fill = .data$series), width = 0.6, orientation = "y", na.rm = TRUE)
  } else {
    ggplot2::geom_point(size = 2, na.rm = TRUE)
  }
  rule <- if (chart$mark == "path") {
    ggplot2::geom_path(ggplot2::aes(group = 1), colour = chart$rule_colour, na.rm = TRUE)
  } else {
    ggplot2::geom_vline(xintercept = 0, colour = chart$rule_colour, linewidth = 0.3)
  }
  ggplot2::ggplot(table, ggplot2::aes(.data$value, .data$row, colour = .data$series)) + rule + mark +
    ggplot2::geom_linerange(ggplot2::aes(xmin = .data$lower, xmax = .data$upper), orientation = "y", na.rm = TRUE) +
    ggplot2::scale_y_discrete(labels = stats::setNames(wrapped(table$label, 40), table$row)) +
    ggplot2::scale_colour_manual(
      values = pen_values(chart, "colour"), aesthetics = c("colour", "fill"), guide = "none"
    ) +
    list(if (chart$percent) ggplot2::scale_x_continuous(labels = per_cent)) +
    ggplot2::labs(x = wrapped(chart$quantity, 70), y = NULL)
}

line_plot <- function(chart) {
  lines <- chart$table[!is.na(chart$table$line), ]
  points <- stats::ave(lines$line, lines$line, FUN = length)
  is_dot <- points == 1 | (points <= 50 & pen_values(chart, "dots")[as.character(lines$series)])
  look <- ggplot2::aes(group = .data$line, colour = .data$series, linetype = .data$series, linewidth = .data$series)
  ggplot2::ggplot(lines, ggplot2::aes(.data$x, .data$value)) + band_layers(chart) + rule_layers(chart) +
    ggplot2::geom_line(look) + pen_scales(chart) +
    list(
      if (any(is_dot)) ggplot2::geom_point(look["colour"], lines[is_dot, ], show.legend = FALSE),
      if (length(chart$panels) > 1) ggplot2::facet_wrap("panel", ncol = chart$columns, scales = "free"),
      if (chart$percent) ggplot2::scale_y_continuous(labels = per_cent),
      if (chart$along_percent) ggplot2::scale_x_continuous(labels = per_cent)
    ) +
    ggplot2::labs(
      x = chart$along, y = wrapped(chart$quantity, 45), colour = NULL, linetype = NULL, linewidth = NULL, fill = NULL
    )
}

band_layers <- function(chart) {
  band <- chart$table[is.na(chart$table$line), ]
  if (nrow(band) == 0) {
    return(NULL)
  }
  ends <- ggplot2::aes(.data$x, ymin = .data$lower, ymax = .data$upper, fill = .data$series)
  list(
    ggplot2::geom_ribbon(ends, band, inherit.aes = FALSE),
    # A band at one place has no width, so it becomes a bar.
    if (all(band$x == band$x[1])) {
      ggplot2::geom_linerange(ends[1:3], band, inherit.aes = FALSE, colour = chart$band_colour, linewidth = 3)
    },
    ggplot2::scale_fill_manual(values = rep(chart$band_colour, length(unique(band$series))))
  )
}

rule_layers <- function(chart) {
  places <- function(name) {
    bind_rows(chart$panels, function(panel) {
      if (length(panel[[name]]) > 0) {
        panels <- factor(or_na(panel$name), levels(chart$table[["panel"]]))
        data.frame(panel = panels, at = as_places(unlist(panel[[name]])))
      }
    })
  }
  rule <- function(geom, mapping, data, type) {
    if (!is.null(data)) geom(mapping, data, colour = chart$rule_colour, linewidth = 0.3, linetype = type)
  }
  list(
    rule(ggplot2::geom_hline, ggplot2::aes(yintercept = .data$at), places("baselines"), "solid"),
    rule(ggplot2::geom_vline, ggplot2::aes(xintercept = .data$at), places("guides"), "dashed")
  )
}

# A pen's width is in pixels, and ggplot2's in units of about three.
pen_scales <- function(chart) {
  widths <- pen_values(chart, "width")
  types <- vapply(chart$pens, function(pen) line_type(unlist(pen$dashes) / pen$width), "")
  list(
    ggplot2::scale_colour_manual(values = pen_values(chart, "colour")),
    ggplot2::scale_linetype_manual(values = stats::setNames(types, names(widths))),
    ggplot2::scale_discrete_manual("linewidth", values = widths / 3)
  )
}

per_cent <- function(shares) {
  paste0(signif(100 * shares), "%")
}

wrapped <- function(texts, width) {
  if (!is.null(texts)) vapply(strwrap(texts, width, simplify = FALSE), paste, "", collapse = "\n")
}
