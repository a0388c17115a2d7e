"""Draws a figure's table on matplotlib's axes, in the data's own units, so that all of it can be restyled."""

import math
import textwrap
from collections import defaultdict
from typing import Any

from matplotlib import dates, ticker

_POINTS_PER_PIXEL = 0.75
_Rows = list[dict[str, Any]]


def draw(chart: dict[str, Any], ax: Any) -> None:
    rows = [dict(zip(chart["table"], cells)) for cells in zip(*chart["table"].values())]
    pens = {pen["series"]: pen for pen in chart["pens"]}
    if chart["mark"] != "line":
        _entries(ax, chart, rows, pens)
    elif len(chart["panels"]) == 1:
        _lines(ax, chart, chart["panels"][0], rows, pens)
        _legend(ax, [ax], pens)
        ax.set(xlabel=_plain(chart["along"] or ""), ylabel=_plain(chart["quantity"], 45))
    else:
        _panels(ax, chart, rows, pens)
    ax.set_title(_plain(chart["title"], 70), pad=22 if len(chart.get("panels", ())) > 1 else None)


def _entries(ax: Any, chart: dict[str, Any], rows: _Rows, pens: dict[str, Any]) -> None:
    places, values = range(len(rows)), _column(rows, "value")
    colours = [pens[row["series"]]["colour"] for row in rows]
    if chart["mark"] == "path":
        ax.plot(values, places, color=chart["rule_colour"], linewidth=1)
    else:
        ax.axvline(0, color=chart["rule_colour"], linewidth=0.75)
    for place, row, colour in zip(places, rows, colours):
        if row["lower"] is not None and row["upper"] is not None:
            ax.hlines(place, row["lower"], row["upper"], colors=colour)
    if chart["mark"] == "bar":
        ax.barh(places, values, height=0.6, color=colours)
    else:
        ax.scatter(values, places, color=colours, zorder=3)
    ax.set_yticks(places, [_plain(row["label"], 40) for row in rows])
    ax.set(ylim=(len(rows) - 0.5, -0.5), xlabel=_plain(chart["quantity"], 70))
    if chart["percent"]:
        ax.xaxis.set_major_formatter(ticker.PercentFormatter(1))


def _panels(ax: Any, chart: dict[str, Any], rows: _Rows, pens: dict[str, Any]) -> None:
    """A grid of small axes inside the one given, which lists them as `child_axes`."""
    across = int(chart["columns"])
    down = math.ceil(len(chart["panels"]) / across)
    for place, panel in enumerate(chart["panels"]):
        row, column = divmod(place, across)
        inner = ax.inset_axes([(column + 0.1) / across, 1 - (row + 0.88) / down, 0.85 / across, 0.74 / down])
        _lines(inner, chart, panel, [one for one in rows if one["panel"] == panel["name"]], pens)
        inner.set_title(_plain(panel["name"], 30), fontsize="small")
        inner.tick_params(labelsize="x-small")
    ax.set_axis_off()
    _legend(ax, ax.child_axes, pens, loc="upper center", bbox_to_anchor=(0.5, 0), ncol=4, fontsize="small")


def _lines(ax: Any, chart: dict[str, Any], panel: dict[str, Any], rows: _Rows, pens: dict[str, Any]) -> None:
    lines = defaultdict(list)
    for row in rows:
        lines[row["line"]].append(row)
    if band := lines.pop(None, None):
        ends = _column(band, "x"), _column(band, "lower"), _column(band, "upper")
        look = dict(color=chart["band_colour"], label=_plain(band[0]["series"]), zorder=1)
        if len(band) == 1:
            ax.vlines(*ends, linewidth=8, **look)
        else:
            ax.fill_between(*ends, linewidth=0, **look)
    for points in lines.values():
        pen = pens[points[0]["series"]]
        ax.plot(
            _column(points, "x"), _column(points, "value"), label=_plain(pen["series"]), gid=points[0].get("unit"),
            color=pen["colour"], linewidth=pen["width"] * _POINTS_PER_PIXEL,
            linestyle=(0, [dash / pen["width"] for dash in pen["dashes"]]) if pen["dashes"] else "-",
            marker="o" if len(points) == 1 or (pen["dots"] and len(points) <= 50) else "", markersize=4,
        )
    for level in panel["baselines"]:
        ax.axhline(level, color=chart["rule_colour"], linewidth=0.75, zorder=1.5)
    for place in panel["guides"]:
        ax.axvline(place, color=chart["rule_colour"], linewidth=0.75, linestyle=":")
    if rows and not isinstance(rows[0]["x"], float):
        ax.xaxis.set_major_formatter(dates.ConciseDateFormatter(ax.xaxis.get_major_locator()))
    for axis, is_percent in (ax.xaxis, chart["along_percent"]), (ax.yaxis, chart["percent"]):
        if is_percent:
            axis.set_major_formatter(ticker.PercentFormatter(1))


def _legend(ax: Any, sources: list[Any], pens: dict[str, Any], **look: Any) -> None:
    """One key for each series, in the report's order. The other lines lose their labels, so `ax.legend()` agrees."""
    keys: dict[str, Any] = dict.fromkeys(map(_plain, pens))
    for source in sources:
        for handle, label in zip(*source.get_legend_handles_labels()):
            if keys.get(label) is None:
                keys[label] = handle
            else:
                handle.set_label("_" + label)
    ax.legend(handles=[handle for handle in keys.values() if handle is not None], frameon=False, **look)


def _column(rows: _Rows, name: str) -> list[Any]:
    return [math.nan if row[name] is None else row[name] for row in rows]


def _plain(words: str, width: int = 1000) -> str:
    """To matplotlib, dollars enclose a formula and a leading underscore hides a key."""
    wrapped = textwrap.fill(words, width).replace("$", r"\$")
    return " " + wrapped if wrapped.startswith("_") else wrapped
