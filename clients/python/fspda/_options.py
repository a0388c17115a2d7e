"""The keywords of each function. Written by clients/generate from the table of options."""

import os
from collections.abc import Hashable, Iterable, Mapping
from typing import Any, Literal, TypedDict

File = str | os.PathLike[str]
Name = Hashable  # of a unit or a column, as the frame has it
Period = Hashable  # text, a number, a date or a pandas Period
Pairs = Mapping[Any, Any] | str | Iterable[str]
PAIRED = ["starts", "where"]
FigureFormatName = Literal["svg", "png", "pdf"]
TransformName = Literal["none", "log", "diff", "log-diff", "growth"]
ScaleName = Literal["level", "log", "rate"]
MissingName = Literal["drop", "error", "interpolate", "zero"]
MethodName = Literal[
    "forward", "ensemble", "best-subset", "ols", "lasso", "post-lasso", "adaptive-lasso", "synthetic-control", "did",
    "forward-did", "synthetic-did", "gls-ridge", "auto", "l2-relaxation", "backward", "callaway-santanna", "imputation",
    "calendar"
]
CriterionName = Literal["mbic", "ebic", "aic", "aicc", "bic"]
ErrorsName = Literal["ols", "ar1"]
VarianceName = Literal["prewhitened", "bartlett", "truncated"]
AggregateName = Literal["sum", "mean", "count"]
PerName = Literal["day", "week", "month", "quarter", "year"]
LayoutName = Literal["wide", "long", "units-in-rows"]
ComparisonName = Literal["never", "not-yet"]
DesignName = Literal["table1", "sparse", "dense", "calibration", "staggered", "power"]


class WithCsv(TypedDict, total=False):
    csv: File


class WithTables(TypedDict, total=False):
    tables: File
    details: bool
    latex: File
    report: File
    figures: File
    figure_format: FigureFormatName
    title: str
    axis_label: str
    save: File


class WithPort(TypedDict, total=False):
    port: int
    no_open: bool


class WithTreated(TypedDict, total=False):
    treated: Name | Iterable[Name]


class WithStart(TypedDict, total=False):
    start: Period


class WithEnd(TypedDict, total=False):
    end: Period
    treatment: Name
    anticipation: int
    variance: VarianceName
    lag: int


class WithPlannedEnd(TypedDict, total=False):
    planned_end: Period


class WithControls(TypedDict, total=False):
    controls: Name | Iterable[Name]


class WithExclude(TypedDict, total=False):
    exclude: Name | Iterable[Name]
    covariates: Name | Iterable[Name]
    weights: Name
    denominator: Name
    own_covariates: Name | Iterable[Name]
    holidays: File
    from_: Period
    to: Period
    transform: TransformName
    scale: ScaleName
    missing: MissingName
    level: float
    calibrate: bool


class WithPredictors(TypedDict, total=False):
    predictors: Name | Iterable[Name]
    conformal: bool


class WithGroups(TypedDict, total=False):
    groups: Name | Iterable[Name]
    spend: float
    spend_column: Name


class WithMethod(TypedDict, total=False):
    method: MethodName
    criterion: CriterionName
    size: int
    max_size: int
    penalty: float
    lambda_: float
    allow_runaway: bool
    errors: ErrorsName


class WithNoIntercept(TypedDict, total=False):
    no_intercept: bool


class WithUnit(TypedDict, total=False):
    unit: Name | Iterable[Name]
    time: Name | Iterable[Name]
    where: Pairs
    aggregate: AggregateName
    per: PerName
    layout: LayoutName
    sheet: Name
    separator: str
    decimal: str
    na: str | Iterable[str]
    encoding: str
    date_format: str


class WithThreads(TypedDict, total=False):
    threads: int


class WithSeed(TypedDict, total=False):
    seed: int


class WithStarts(TypedDict, total=False):
    starts: Pairs
    comparison: ComparisonName
    adjust: Name | Iterable[Name]
    cluster: Name


class WithMaxPlacebos(TypedDict, total=False):
    max_placebos: int


class WithOutcome(TypedDict, total=False):
    outcome: Name


class WithHorizon(TypedDict, total=False):
    horizon: int | Iterable[int]
    power: float


class WithGroupSize(TypedDict, total=False):
    group_size: int | Iterable[int]
    cells: int
    include: Name | Iterable[Name]
    never_treat: Name | Iterable[Name]
    max_share: float
    neighbours: File
    cost_per_unit: float


class WithCheck(TypedDict, total=False):
    check: bool
    each: Name
    outcome: Name | Iterable[Name]


class WithDesign(TypedDict, total=False):
    design: DesignName
    replications: int
    pre_periods: int | Iterable[int]
    post_periods: int
    intercept: bool
    autocorrelation: float
    loadings: File
    printed_loadings: bool


class WithMethodSimulate(TypedDict, total=False):
    method: MethodName | Iterable[MethodName]
    controls: int | Iterable[int]


class Demo(WithCsv, WithTables):
    pass


class Serve(WithPort):
    pass


class Fit(
    WithCsv, WithTables, WithTreated, WithStart, WithEnd, WithPlannedEnd, WithControls, WithExclude, WithPredictors,
    WithGroups, WithMethod, WithNoIntercept, WithUnit, WithThreads, WithSeed
):
    pass


class Placebo(
    WithCsv, WithTables, WithTreated, WithStart, WithEnd, WithControls, WithExclude, WithPredictors, WithMethod,
    WithNoIntercept, WithUnit, WithThreads, WithSeed, WithStarts, WithMaxPlacebos, WithOutcome
):
    pass


class Compare(
    WithCsv, WithTables, WithTreated, WithStart, WithEnd, WithControls, WithExclude, WithUnit, WithThreads, WithSeed,
    WithStarts, WithOutcome
):
    pass


class Staggered(
    WithCsv, WithTables, WithEnd, WithControls, WithExclude, WithGroups, WithMethod, WithNoIntercept, WithUnit,
    WithThreads, WithSeed, WithStarts, WithOutcome
):
    pass


class Plan(
    WithCsv, WithTables, WithExclude, WithMethod, WithNoIntercept, WithUnit, WithThreads, WithSeed, WithOutcome,
    WithHorizon, WithGroupSize
):
    pass


class Power(
    WithCsv, WithTables, WithTreated, WithControls, WithExclude, WithMethod, WithNoIntercept, WithUnit, WithThreads,
    WithSeed, WithOutcome, WithHorizon
):
    pass


class Run(
    WithCsv, WithTables, WithTreated, WithStart, WithEnd, WithPlannedEnd, WithControls, WithExclude, WithPredictors,
    WithGroups, WithMethod, WithNoIntercept, WithUnit, WithThreads, WithSeed, WithStarts, WithMaxPlacebos, WithHorizon,
    WithGroupSize, WithCheck, WithDesign
):
    pass


class Simulate(WithCsv, WithTables, WithNoIntercept, WithThreads, WithSeed, WithDesign, WithMethodSimulate):
    pass


class Inspect(WithCsv, WithUnit, WithThreads, WithOutcome):
    pass
