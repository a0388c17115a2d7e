"""The types of results. The manual's page on output says what each member means; one that does not exist is None."""

from typing import TYPE_CHECKING, Annotated, Any

from ._errors import FspdaWarning
from ._record import DataFrame, Record
from ._result import Result as Result

# A table that may have no rows names the columns that it has even then.
Skipped = Annotated[DataFrame, "unit", "reason"]
Steps = Annotated[DataFrame, "unit", "r_squared", "criterion"]
Weights = Annotated[DataFrame, "unit", "share"]
Levels = Annotated[DataFrame, "period", "observed", "counterfactual", "effect", "lower", "upper"]
Groups = Annotated[DataFrame, "group", "units", "effect", "standard_error", "lower", "upper", "p_value"]
Contrasts = Annotated[DataFrame, "group", "against", "effect", "standard_error", "lower", "upper", "p_value"]
PlaceboFits = Annotated[
    DataFrame, "unit", "start", "effect", "pre_rmspe", "post_rmspe", "ratio", "hac_p_value", "cross_fit_p_value",
    "cross_fit_lower", "cross_fit_upper",
]


class Observed(Record):
    average: float
    total: float


class Amounts(Observed):
    average_lower: float | None
    average_upper: float | None
    total_lower: float | None
    total_upper: float | None


class PerCent(Record):
    """The effect as the summary quotes it: 2.5 is +2.5%."""

    value: float | None
    lower: float | None
    upper: float | None
    in_points: bool


class Effect(Record):
    """`average` and the cumulative sums are on the scale of the analysis, and the rest on the original one."""

    average: float
    cumulative: float
    cumulative_total: float
    total: float
    total_lower: float | None
    total_upper: float | None
    relative: float | None
    relative_lower: float | None
    relative_upper: float | None
    per_cent: PerCent
    observed: Observed
    counterfactual: Amounts
    absolute: Amounts


class Interval(Record):
    if TYPE_CHECKING:
        test: str  # on the one that leads, its name

    p_value: float
    lower: float
    upper: float


class Sequential(Interval):
    """The test that holds for a look after every period up to the planned end."""

    standard_error: float
    status: str
    planned_end: str
    planned_periods: int
    expected_margin: float | None
    looks: DataFrame


class Calibrated(Interval):
    standard_error: float
    placebos: int
    rehearsals: int


class CrossFit(Interval):
    standard_error: float
    t: float
    degrees_of_freedom: float


class Hac(Interval):
    """The paper's test."""

    standard_error: float
    t: float
    variance: str
    lag: int


class PooledTest(Interval):
    """The test of `callaway-santanna` and `imputation`."""

    standard_error: float
    t: float


class Conformal(Record):
    p_value: float
    lower: float | None
    upper: float | None
    pieces: Annotated[DataFrame, "lower", "upper"]


class Inference(Record):
    sequential: Sequential | None
    calibrated: Calibrated | None
    cross_fit: CrossFit | None
    hac: Hac | None
    conformal: Conformal | None
    pooled: PooledTest | None

    @property
    def leading(self) -> Sequential | Calibrated | CrossFit | PooledTest | None:
        """The test that the summary and the figures follow."""
        leading = self._members.get("leading")
        test: Sequential | Calibrated | CrossFit | PooledTest | None = leading and getattr(self, leading["test"])
        if test:
            vars(test).update(leading or {})
        return test


class Data(Record):
    outcome: str | None
    pre_periods: int
    post_periods: int
    controls: int
    dropped: Skipped


class Model(Record):
    intercept: float | None
    controls: Annotated[DataFrame, "unit", "coefficient", "share", "importance"]
    members: Annotated[DataFrame, "name", "weight", "effect"]
    carried: float | None
    r_squared: float | None
    rmspe: float | None
    held_out_rmspe: float | None
    lambda_: float | None
    error_autocorrelation: float | None
    stop_reason: str | None
    empty_criterion: float | None
    path: Steps
    rejected_steps: Steps


class Profile(Record):
    unit: str | None
    mean: float
    standard_deviation: float | None
    trend: float | None
    correlation: float | None


class Balance(Record):
    treated: Profile
    counterfactual: Profile
    controls: Annotated[DataFrame, "unit", "mean", "standard_deviation", "trend", "correlation"]


class Spend(Record):
    amount: float
    cost_per_unit: float | None
    cost_per_unit_lower: float | None
    cost_per_unit_upper: float | None
    return_on_spend: float | None
    return_on_spend_lower: float | None
    return_on_spend_upper: float | None


class Estimate(Record):
    method: str
    treated: list[str]
    start: str
    end: str | None
    weights: Weights
    options: dict[str, Any]
    data: Data
    model: Model
    balance: Balance
    predictors: Annotated[DataFrame, "name", "weight", "treated", "synthetic", "controls"]
    spend: Spend | None
    groups: Groups
    contrasts: Contrasts
    effect: Effect
    inference: Inference


class Course(Record):
    """If the data had dates or periods, these tables have them as their index."""

    series: DataFrame
    levels: Levels


class After(Course):
    start: str
    periods: int
    effect: Effect
    inference: Inference


class Fit(Result, Estimate, Course):
    """The result of `fit` and `demo`."""

    parts: Annotated[DataFrame, "name", "found", "size", "values"]
    after: After | None


class InnerFit(Estimate, Course):
    after: After | None
    warnings: list[FspdaWarning]


class OutcomeFit(InnerFit):
    outcome: str
    p_value: float | None
    adjusted_p_value: float | None


class Joint(Record):
    test: str
    p_value: float | None
    outcomes: int


class Outcomes(Result):
    """The result of `fit` with several outcomes."""

    joint: Joint
    outcomes: list[OutcomeFit]


class Each(Result):
    """The result of `fit` or `staggered` with `each`. `results` has a row for each value."""

    method: str
    options: dict[str, Any]
    each: str
    outcome: str | None
    results: DataFrame


class PlaceboFit(Record):
    unit: str
    start: str
    effect: float
    pre_rmspe: float
    post_rmspe: float
    ratio: float | None
    hac_p_value: float | None
    cross_fit_p_value: float | None
    cross_fit_lower: float | None
    cross_fit_upper: float | None
    lower: float | None
    upper: float | None
    gaps: list[float]
    calibrated: Calibrated | None


class Mean(Record):
    effect: float
    standard_error: float | None
    p_value: float | None
    lower: float | None
    upper: float | None


class PreTrend(Record):
    p_value: float | None
    leads: int
    drift: float | None
    breakdown: float | None


class Breakdowns(Record):
    """What only a rollout has."""

    per_observation: Mean
    cohorts: DataFrame


class Rollout(Breakdowns):
    event_time: DataFrame
    pre_trend: PreTrend
    schedule: DataFrame


class FalseAlarms(Record):
    leading: float | None
    hac: float | None
    cross_fit: float | None


class Placebo(Result, Estimate, Course, Rollout):
    """The result of `placebo`. Where `design` is "staggered" it has a rollout's members in place of a fit's."""

    design: str | None
    units: DataFrame
    actual: PlaceboFit
    in_space: PlaceboFits
    sampled_from: int | None
    in_time: PlaceboFits
    leave_one_out: PlaceboFits
    rank_p_value: float | None
    period_p_values: Annotated[DataFrame, "period", "p_value"]
    false_alarms: FalseAlarms
    skipped: Skipped

    @property
    def paths(self) -> DataFrame:
        """The gaps of the treated unit and of each placebo in space, with a row for each unit and period."""
        from . import _frames

        return _frames.paths(self._members, self._dates)


class Comparison(Result):
    """The result of `compare`. Where `design` is "staggered" it has `methods`, `best`, `skipped` and the periods."""

    design: str | None
    backtest_periods: int | None
    treated: list[str]
    start: str
    end: str | None
    data: Data
    methods: DataFrame
    best: str | None
    backtest_origins: list[str]
    fit_by_size: Annotated[DataFrame, "size", "forward", "best_subset", "lasso", "post_lasso"]
    skipped: Annotated[DataFrame, "method", "reason"]


class Pooled(Breakdowns):
    spend: Spend | None
    groups: Annotated[DataFrame, "group", "units", "effect", "standard_error", "lower", "upper", "p_value"]
    contrasts: Annotated[DataFrame, "group", "against", "effect", "standard_error", "lower", "upper", "p_value"]
    weights: Weights
    units: DataFrame
    effect: Effect
    inference: Inference


class Staggered(Result, Pooled, Rollout):
    """The result of `staggered`."""

    method: str
    options: dict[str, Any]
    after: Pooled | None
    skipped: Skipped


class Power(Result):
    """The result of `power`."""

    method: str
    options: dict[str, Any]
    data: Data
    power: float
    candidates: DataFrame
    skipped: Skipped


class Search(Record):
    group_sizes: list[int]
    horizons: list[int]
    include: list[str]
    never_treat: list[str]
    max_share: float | None
    cost_per_unit: float | None
    cells: int
    allowance: float
    groups_tried: int
    held_out_periods: int


class Plan(Result):
    """The result of `plan`."""

    method: str
    options: dict[str, Any]
    data: Data
    power: float
    search: Search
    plans: DataFrame
    lengths: DataFrame
    rehearsal: InnerFit


class Simulation(Result):
    """The result of `simulate`."""

    design: str
    options: dict[str, Any]
    cells: DataFrame


class Inspection(Result):
    """The result of `inspect`."""

    file: str
    format: str
    gzipped: bool
    sheet: str | None
    encoding: str | None
    separator: str | None
    decimal: str | None
    date_format: str | None
    layout: str
    header_row: int | None
    skipped_rows: int
    unit_column: str | None
    time_column: str | None
    outcome: str | None
    columns: DataFrame
    proposed: dict[str, Any]
    frequency: str
    periods: list[str]
    absent_periods: Annotated[DataFrame, "from", "to", "periods"]
    gaps: int
    units: DataFrame
