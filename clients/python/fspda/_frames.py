"""pandas frames to the engine, and its tables back. Only this module imports pandas."""

import datetime
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

try:
    import pandas as pd
except ImportError as absent:
    raise ImportError("frames and tables need pandas. Install it, or use a path and .to_dict().") from absent

from . import _rds
from ._text import text, texts

_COUNTS = {
    "controls", "draw", "earlier", "horizon", "pattern", "periods", "post_periods", "pre_periods", "size", "time",
    "units", "values",
}


def encode(frame: pd.DataFrame) -> bytes:
    """The frame, with the levels of its index as the first columns."""
    labels = frame.columns
    while labels.nlevels > 1:
        if labels.get_level_values(0).nunique() > 1:
            raise ValueError("the frame's columns have several levels. Select one outcome, as in frame['sales'].")
        labels = labels.droplevel(0)
    names = [text(label) for label in labels]
    index = {name: _column(level) for name, level in _levels(frame).items() if name not in names}

    # One array for all the floats is many times as quick as a Series for each.
    is_float = [dtype == "float64" for dtype in frame.dtypes]
    floats = iter(frame.iloc[:, is_float].to_numpy().T)
    columns = [_rds.doubles(next(floats)) if flag else _column(frame.iloc[:, i]) for i, flag in enumerate(is_float)]
    return _rds.frame([*index, *names], [*index.values(), *columns], len(frame))


def dated_index(frame: pd.DataFrame) -> str | None:
    """The name by which the engine knows the index, if that holds dates or periods."""
    return next((name for name, level in _levels(frame).items() if _is_dated(level)), None)


def dates(frame: pd.DataFrame, time: Any) -> pd.Index | None:
    """The frame's own dates or periods: those named by `time`, or else its only ones."""
    others = frame.iloc[:, [dtype.kind not in "iuf" for dtype in frame.dtypes]]
    found = {text(name): values for name, values in [*others.items(), *_levels(frame).items()] if _is_dated(values)}
    named = [values for name, values in found.items() if time is None or [name] == texts(time)]
    return pd.Index(named[0].unique()).dropna().sort_values() if len(named) == 1 else None


def table(rows: list[dict[str, Any]], columns: Sequence[str], own_dates: Any) -> pd.DataFrame:
    """A JSON array of objects. `columns` are those that it has even when empty."""
    frame = pd.DataFrame([_flat(row) for row in rows]) if rows else pd.DataFrame(columns=list(columns))
    for name, column in frame.items():
        # JSON writes 2.0 as 2, and a missing number as null.
        if (column.dtype.kind == "i" and name not in _COUNTS) or (rows and column.isna().all()):
            frame[name] = column.astype(float)
    if rows and own_dates is not None and "period" in frame:
        with suppress(ValueError):  # the periods are not dates after all
            frame.index = _dates_of(frame["period"], own_dates).rename(None)
    return frame


def paths(study: dict[str, Any], own_dates: Any) -> pd.DataFrame:
    """A placebo study's gaps in long form, indexed as its series is."""
    if "series" not in study:
        raise ValueError("the placebos of a staggered study have no paths. See in_space and event_time.")
    periods = table(study["series"], (), own_dates)[["period"]]
    periods["post"] = (periods["period"] == study["start"]).cummax()
    frames = [
        periods.assign(unit=fit["unit"], treated=place == 0, gap=fit["gaps"], pre_rmspe=fit["pre_rmspe"])
        for place, fit in enumerate([study["actual"], *study["in_space"]])
    ]
    frame = pd.concat(frames, ignore_index=isinstance(periods.index, pd.RangeIndex))
    return frame[["unit", "treated", "period", "post", "gap", "pre_rmspe"]].astype({"gap": float, "pre_rmspe": float})


def of_columns(columns: dict[str, list[Any]]) -> pd.DataFrame:
    """A figure's table, in which a column of nothing but gaps is one of numbers."""
    empty = {name: float for name, cells in columns.items() if all(cell is None for cell in cells)}
    return pd.DataFrame(columns).astype(empty)


def _is_dated(values: pd.Series | pd.Index) -> bool:
    if values.dtype == object:
        known = values.dropna()
        return len(known) > 0 and all(isinstance(value, datetime.date) for value in known)
    return bool(values.dtype.kind == "M") or isinstance(values.dtype, pd.PeriodDtype)


def _levels(frame: pd.DataFrame) -> dict[str, pd.Index]:
    index = frame.index
    if index.nlevels == 1 and index.name is None:
        if index.dtype.kind not in "iuf":
            return {"index": index}

        # The engine takes nameless numbers for the periods unless a column is named like those or holds dates.
        return {} if _numbers_rows(frame) else {"": index}
    names = [f"level_{i}" if name is None else text(name) for i, name in enumerate(index.names)]
    return {name: index.get_level_values(i) for i, name in enumerate(names)}


def _numbers_rows(frame: pd.DataFrame) -> bool:
    """Whether the index is the default one, or what a filter left of it beside a first column of periods."""
    if frame.empty or frame.index.equals(pd.RangeIndex(len(frame))):
        return True
    first = frame.iloc[:, 0]
    if first.dtype.kind not in "iuf":
        return False
    steps = (first.diff() / frame.index.to_series().diff()).dropna().unique()
    return bool(len(steps) == 1 and steps[0] != 0)


def _column(values: pd.Series | pd.Index) -> bytes:
    if values.dtype.kind in "iuf":
        numbers = values.array.to_numpy(float, na_value=float("nan"))

        # A long identifier goes as text, since a double would round it.
        if values.dtype.kind == "f" or not (abs(numbers) >= 1e15).any():
            return _rds.doubles(numbers)
    try:
        codes, levels = values.factorize()
    except TypeError:  # cells that are lists matter only if their column is used
        codes, levels = values.astype(str).factorize()
    return _rds.factor(codes, [text(level) for level in levels])


def _flat(row: dict[str, Any]) -> dict[str, Any]:
    flat: dict[str, Any] = {}
    for name, value in row.items():
        if isinstance(value, dict) and name != "options":
            flat.update((f"{name}_{inner}", cell) for inner, cell in _flat(value).items())
        elif value is not None or name not in ("calibrated", "leading", "after"):
            flat[name] = value
    return flat


def _dates_of(periods: pd.Series, own: Any) -> pd.Index:
    """The user's first date in each of the engine's periods, such as the month's end for "2013-01"."""
    labels = [period.replace("H1", "-01").replace("H2", "-07") for period in periods]
    if isinstance(own, pd.PeriodIndex):
        return pd.PeriodIndex(labels, freq=own.freq)
    own = own if isinstance(own, pd.DatetimeIndex) else pd.DatetimeIndex(list(own))
    starts = pd.DatetimeIndex([pd.Timestamp(label) for label in labels])
    places = pd.Index(own.tz_localize(None).searchsorted(starts))

    # A period that the engine filled in has no date of the user's, and then each is known by its start.
    return own[places] if places.is_unique and places[-1] < len(own) else starts
