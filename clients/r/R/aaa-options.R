# Written by clients/generate from the table of options.

arguments_of <- list(
  demo = c("csv", "latex", "report", "figures", "figure_format", "title", "axis_label", "save", "tables", "details"),
  serve = c("port", "no_open"),
  fit = c(
    "treated", "start", "treatment", "end", "method", "criterion", "size", "max_size", "penalty", "lambda",
    "no_intercept", "allow_runaway", "errors", "anticipation", "variance", "lag", "conformal", "spend", "unit", "time",
    "outcome", "where", "aggregate", "per", "layout", "sheet", "separator", "decimal", "encoding", "date_format",
    "controls", "exclude", "covariates", "own_covariates", "weights", "from", "to", "transform", "scale", "missing",
    "level", "calibrate", "csv", "latex", "report", "figures", "figure_format", "title", "axis_label", "threads",
    "seed", "save", "na", "predictors", "tables", "details", "planned_end", "groups", "spend_column", "denominator",
    "each", "holidays"
  ),
  placebo = c(
    "treated", "start", "treatment", "end", "method", "criterion", "size", "max_size", "penalty", "lambda",
    "no_intercept", "allow_runaway", "errors", "anticipation", "variance", "lag", "conformal", "max_placebos", "unit",
    "time", "outcome", "where", "aggregate", "per", "layout", "sheet", "separator", "decimal", "encoding",
    "date_format", "controls", "exclude", "covariates", "own_covariates", "weights", "from", "to", "transform", "scale",
    "missing", "level", "calibrate", "csv", "latex", "report", "figures", "figure_format", "title", "axis_label",
    "threads", "seed", "save", "na", "predictors", "comparison", "adjust", "cluster", "tables", "details",
    "denominator", "starts", "holidays"
  ),
  compare = c(
    "treated", "start", "treatment", "end", "anticipation", "variance", "lag", "unit", "time", "outcome", "where",
    "aggregate", "per", "layout", "sheet", "separator", "decimal", "encoding", "date_format", "controls", "exclude",
    "covariates", "own_covariates", "weights", "from", "to", "transform", "scale", "missing", "level", "calibrate",
    "csv", "latex", "report", "figures", "figure_format", "title", "axis_label", "threads", "seed", "save", "na",
    "comparison", "adjust", "cluster", "tables", "details", "denominator", "starts", "holidays"
  ),
  staggered = c(
    "treatment", "end", "starts", "method", "criterion", "size", "max_size", "penalty", "lambda", "no_intercept",
    "allow_runaway", "errors", "anticipation", "variance", "lag", "unit", "time", "outcome", "where", "aggregate",
    "per", "layout", "sheet", "separator", "decimal", "encoding", "date_format", "controls", "exclude", "covariates",
    "own_covariates", "weights", "from", "to", "transform", "scale", "missing", "level", "calibrate", "csv", "latex",
    "report", "figures", "figure_format", "title", "axis_label", "threads", "seed", "save", "na", "comparison",
    "adjust", "cluster", "groups", "tables", "details", "denominator", "each", "spend", "spend_column", "holidays"
  ),
  plan = c(
    "horizon", "group_size", "include", "never_treat", "max_share", "neighbours", "cost_per_unit", "power", "method",
    "criterion", "size", "max_size", "penalty", "lambda", "no_intercept", "allow_runaway", "errors", "unit", "time",
    "outcome", "where", "aggregate", "per", "layout", "sheet", "separator", "decimal", "encoding", "date_format",
    "exclude", "covariates", "own_covariates", "weights", "from", "to", "transform", "scale", "missing", "level",
    "calibrate", "csv", "latex", "report", "figures", "figure_format", "title", "axis_label", "threads", "seed", "save",
    "na", "cells", "tables", "details", "denominator", "holidays"
  ),
  power = c(
    "horizon", "treated", "power", "method", "criterion", "size", "max_size", "penalty", "lambda", "no_intercept",
    "allow_runaway", "errors", "unit", "time", "outcome", "where", "aggregate", "per", "layout", "sheet", "separator",
    "decimal", "encoding", "date_format", "controls", "exclude", "covariates", "own_covariates", "weights", "from",
    "to", "transform", "scale", "missing", "level", "calibrate", "csv", "latex", "report", "figures", "figure_format",
    "title", "axis_label", "threads", "seed", "save", "na", "tables", "details", "denominator", "holidays"
  ),
  run = c(
    "check", "csv", "latex", "report", "figures", "figure_format", "title", "axis_label", "save", "threads", "treated",
    "start", "end", "treatment", "starts", "horizon", "power", "group_size", "include", "never_treat", "max_share",
    "neighbours", "cost_per_unit", "controls", "exclude", "covariates", "weights", "own_covariates", "from", "to",
    "anticipation", "transform", "scale", "missing", "method", "criterion", "size", "max_size", "penalty", "lambda",
    "no_intercept", "allow_runaway", "errors", "level", "calibrate", "variance", "lag", "conformal", "spend",
    "max_placebos", "unit", "time", "outcome", "where", "aggregate", "per", "layout", "sheet", "separator", "decimal",
    "encoding", "date_format", "seed", "design", "replications", "pre_periods", "post_periods", "intercept",
    "autocorrelation", "loadings", "printed_loadings", "na", "tables", "details", "cells", "predictors", "comparison",
    "adjust", "cluster", "groups", "planned_end", "spend_column", "denominator", "each", "holidays"
  ),
  simulate = c(
    "design", "replications", "method", "pre_periods", "post_periods", "controls", "intercept", "no_intercept",
    "autocorrelation", "loadings", "printed_loadings", "csv", "latex", "report", "figures", "figure_format", "title",
    "axis_label", "threads", "seed", "save", "tables", "details"
  ),
  inspect = c(
    "unit", "time", "outcome", "where", "aggregate", "per", "layout", "sheet", "separator", "decimal", "encoding",
    "date_format", "csv", "threads", "na"
  )
)
paths <- c("csv", "data", "figures", "holidays", "latex", "loadings", "neighbours", "report", "save", "tables")
pairs <- c("starts", "where")
