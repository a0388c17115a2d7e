"""Figures on matplotlib's axes."""

import io

import pandas as pd
import pytest
from matplotlib.figure import Figure

import fspda

TREATED = dict(treated="a", start="2013-01")
pytestmark = pytest.mark.filterwarnings("ignore::fspda.FspdaWarning")


def test_axes_get_the_data_in_its_own_units(wide):
    fit = fspda.fit(wide, **TREATED, title="$5 or $^", axis_label="_sales")
    ax = Figure().subplots()

    assert fit.plot(ax=ax) is ax
    lines = {line.get_label(): line for line in ax.lines}
    assert list(lines["Observed"].get_ydata()) == wide.a.tolist()
    assert pd.Timestamp(lines["Observed"].get_xdata()[36]) == pd.Timestamp("2013-01-01")
    ax.figure.savefig(io.BytesIO())
    with pytest.raises(TypeError, match="matplotlib's axes"):
        fit.plot(ax=ax.figure)


def test_each_placebo_is_a_line_with_its_unit_and_all_share_a_key(wide):
    ax = fspda.placebo(wide, **TREATED).plot(ax=Figure().subplots())

    assert sorted(line.get_gid() for line in ax.lines if line.get_gid()) == list(wide.columns)
    assert [key.get_text() for key in ax.get_legend().get_texts()] == ["a", "Untreated units"]


def test_every_figure_can_be_drawn(wide, long):
    results = [
        fspda.fit(long, unit="shop", time="month", treatment="policy", outcome=["sales", "visits"], end="2013-01"),
        fspda.placebo(wide.set_axis(range(1, 49)), treated="a", start=37),
        fspda.staggered(wide, starts={"a": "2013-01", "b": "2013-03"}),
        fspda.power(wide, horizon=[4, 6]),
    ]
    for result in results:
        for name in result.figures:
            ax = result.plot(name, ax=Figure(dpi=20).subplots())
            ax.figure.savefig(io.BytesIO())
            assert all(one.has_data() for one in ax.child_axes or [ax]) and result.plot(name).data.value.notna().any()
