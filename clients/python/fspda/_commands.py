"""One function for each of the engine's commands."""

from __future__ import annotations

import json
import os
import warnings
from contextlib import suppress
from typing import TYPE_CHECKING, Any, overload

from . import _data, _engine, _options, results
from ._keywords import takes
from ._text import fields

if TYPE_CHECKING:
    from pandas import DataFrame
    from typing_extensions import TypeAlias, Unpack

    Data: TypeAlias = DataFrame | _data.ArrowStream | str | os.PathLike[str]

KINDS: dict[str, type[results.Result]] = {
    "fit": results.Fit, "placebo": results.Placebo, "compare": results.Comparison, "staggered": results.Staggered,
    "power": results.Power, "plan": results.Plan, "simulate": results.Simulation, "inspect": results.Inspection,
    "outcomes": results.Outcomes, "each": results.Each,
}


@overload
def fit(
    data: Data, *, outcome: str | None = None, each: None = None, **options: Unpack[_options.Fit]
) -> results.Fit: ...


@overload
def fit(
    data: Data, *, outcome: list[str], each: None = None, **options: Unpack[_options.Fit]
) -> results.Fit | results.Outcomes: ...


@overload
def fit(data: Data, *, outcome: str | None = None, each: str, **options: Unpack[_options.Fit]) -> results.Each: ...


@takes(_options.Fit)
def fit(
    data: Data, *, outcome: str | list[str] | None = None, each: str | None = None, **options: Unpack[_options.Fit]
) -> Any:
    """Choose controls, predict the counterfactual, and estimate and test the effect.

    >>> fspda.fit(wide, treated="watches", start="2013-01")
    >>> fspda.fit(long, unit="state", time="year", outcome="sales", treatment="policy", method="auto")

    Several outcomes give an `Outcomes`, with a fit for each and a joint test. `each` gives an `Each`.
    """
    return _typed(*_run("fit", {"outcome": outcome, "each": each, **options}, data))


@takes(_options.Placebo)
def placebo(data: Data, **options: Unpack[_options.Placebo]) -> results.Placebo:
    """Repeat the fit on untreated units, on earlier dates, and without each chosen control.

    >>> fspda.placebo(wide, treated="watches", start="2013-01").rank_p_value
    """
    return results.Placebo(*_run("placebo", options, data))


@takes(_options.Compare)
def compare(data: Data, **options: Unpack[_options.Compare]) -> results.Comparison:
    """Put every method side by side, with a backtest inside the pre-period.

    >>> fspda.compare(wide, treated="watches", start="2013-01").methods
    """
    return results.Comparison(*_run("compare", options, data))


@overload
def staggered(data: Data, *, each: None = None, **options: Unpack[_options.Staggered]) -> results.Staggered: ...


@overload
def staggered(data: Data, *, each: str, **options: Unpack[_options.Staggered]) -> results.Each: ...


@takes(_options.Staggered)
def staggered(data: Data, *, each: str | None = None, **options: Unpack[_options.Staggered]) -> Any:
    """Estimate the effect on several treated units, each with its own start.

    >>> fspda.staggered(long, unit="state", time="year", outcome="sales", treatment="policy").event_time
    """
    return _typed(*_run("staggered", {"each": each, **options}, data))


@takes(_options.Power)
def power(data: Data, **options: Unpack[_options.Power]) -> results.Power:
    """Before an experiment, find the smallest detectable effect and which unit to treat.

    >>> fspda.power(wide, horizon=8).candidates
    """
    return results.Power(*_run("power", options, data))


@takes(_options.Plan)
def plan(data: Data, **options: Unpack[_options.Plan]) -> results.Plan:
    """Before an experiment, choose the units to treat and the length, and see what it would take to pay.

    >>> fspda.plan(wide, group_size=[2, 3], horizon=[4, 8]).plans
    """
    return results.Plan(*_run("plan", options, data))


@takes(_options.Run)
def run(study: str | os.PathLike[str], *, data: Data | None = None, **options: Unpack[_options.Run]) -> Any:
    """Run a study that was saved with `save`. Any option of its own function overrides the saved one.

    >>> fspda.run("study.json", check=True)
    >>> fspda.run("study.json", data=today)

    The result is of the type that the study's own function gives.
    """
    return _typed(*_run("run", options, ... if data is None else data, os.path.expanduser(study) or os.curdir))


@takes(_options.Inspect)
def inspect(data: Data, **options: Unpack[_options.Inspect]) -> results.Inspection:
    """Show how the data is read: its layout, frequency, units and gaps.

    >>> print(fspda.inspect("gdp.xlsx", sheet="Data"))
    """
    return results.Inspection(*_run("inspect", options, data))


@takes(_options.Simulate)
def simulate(**options: Unpack[_options.Simulate]) -> results.Simulation:
    """Run a Monte Carlo study on made-up panels, such as the paper's Table 1.

    >>> fspda.simulate(replications=200).cells
    """
    return results.Simulation(*_run("simulate", options))


@takes(_options.Demo)
def demo(**options: Unpack[_options.Demo]) -> results.Fit:
    """Write a made-up panel with a known effect, and its report, to ./fspda-demo/, and return its fit.

    >>> print(fspda.demo())
    """
    return results.Fit(*_run("demo", options))


@takes(_options.Serve)
def serve(**options: Unpack[_options.Serve]) -> None:
    """Open a page in your browser on which to drop a file, and serve it until you interrupt.

    >>> fspda.serve()
    """
    with suppress(KeyboardInterrupt):
        _engine.call("serve", options=fields(options))


def _typed(parts: dict[str, str], dates: Any) -> results.Result:
    """A result of its command's type, unless it is of several outcomes or of each value."""
    members = json.loads(parts["json"])
    return KINDS[next((kind for kind in ("outcomes", "each") if kind in members), members["command"])](parts, dates)


def _run(command: str, options: Any, data: object = ..., study: str = "") -> tuple[dict[str, str], Any]:
    """The parts of the engine's reply, and the frame's own dates."""
    sent = _data.Sent()
    if data is not ...:
        given = options.get("time")
        time = _data.saved_time(study) if study and given is None else given
        sent = _data.send(data, time)
        options = {**options, "time": sent.time if time is None else given}
        if study:
            options["data"] = sent.path or "-"
    reply = _engine.call(command, study or sent.path, fields(options), sent.content)
    for warning in reply.warnings:
        warnings.warn(warning, stacklevel=4)
    return reply.parts, sent.dates
