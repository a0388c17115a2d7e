"""The keywords of each function, in the groups of the command's help. A test compares them with the engine's."""

import os
from collections.abc import Hashable, Iterable, Mapping
from typing import Any, TypedDict

File = str | os.PathLike[str]
Name = Hashable  # of a unit or a column, as the frame has it
Names = Name | Iterable[Name]
Period = Hashable  # text, a number, a date or a pandas Period
Counts = int | Iterable[int]


class Marked(TypedDict, total=False):
    treatment: Name
    end: Period


class Treated(TypedDict, total=False):
    treated: Names
    start: Period


class Experiment(TypedDict, total=False):
    horizon: Counts
    power: float


class Sample(TypedDict, total=False):
    exclude: Names
    covariates: Names
    own_covariates: Names
    weights: Name
    from_: Period
    to: Period
    transform: str
    scale: str
    missing: str


class Model(TypedDict, total=False):
    method: str
    criterion: str
    size: int
    max_size: int
    penalty: float
    lambda_: float
    no_intercept: bool
    allow_runaway: bool
    errors: str


class Inference(TypedDict, total=False):
    level: float
    calibrate: bool


class Started(TypedDict, total=False):
    anticipation: int
    variance: str
    lag: int


class Reading(TypedDict, total=False):
    unit: Name
    time: Names
    where: Mapping[str, Names] | str | Iterable[str]
    aggregate: str
    per: str
    layout: str
    sheet: str | int
    separator: str
    decimal: str
    encoding: str
    date_format: str


class Outcome(TypedDict, total=False):
    outcome: Name


class Output(TypedDict, total=False):
    csv: File
    latex: File
    report: File
    figures: File
    figure_format: str
    title: str
    axis_label: str


class Running(TypedDict, total=False):
    threads: int
    seed: int


class Analysis(Sample, Inference, Reading, Output, Running, total=False):
    pass


class Controlled(Analysis, total=False):
    controls: Names


class Fit(Treated, Marked, Model, Started, Controlled, total=False):
    conformal: bool
    spend: float


class Placebo(Treated, Marked, Outcome, Model, Started, Controlled, total=False):
    conformal: bool
    max_placebos: int


class Compare(Treated, Marked, Outcome, Started, Controlled, total=False):
    pass


class Staggered(Marked, Outcome, Model, Started, Controlled, total=False):
    starts: Mapping[Any, Period] | Iterable[str]


class Power(Experiment, Outcome, Model, Controlled, total=False):
    treated: Names


class Plan(Experiment, Outcome, Model, Analysis, total=False):
    group_size: Counts
    include: Names
    never_treat: Names
    max_share: float
    neighbours: File
    cost_per_unit: float


class Simulate(Output, Running, total=False):
    design: str
    replications: int
    method: str | Iterable[str]
    pre_periods: Counts
    post_periods: int
    controls: Counts
    intercept: bool
    no_intercept: bool
    autocorrelation: float
    loadings: File
    printed_loadings: bool


class Inspect(Outcome, Reading, total=False):
    csv: File
    threads: int


class Serve(TypedDict, total=False):
    port: int
    no_open: bool
