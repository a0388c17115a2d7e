"""Results and figures as pandas frames."""

import json

import pytest

import fspda

TREATED = dict(treated="a", start="2013-01")
pytestmark = pytest.mark.filterwarnings("ignore::fspda.FspdaWarning")


def test_a_figures_table_has_the_results_numbers(wide):
    fit = fspda.fit(wide, **TREATED)
    table = fit.plot("effect").data
    gaps, band = table[table.series == "Gap"], table[table.line.isna()]

    assert gaps.value.tolist() == fit.series.effect.tolist()
    assert gaps.x.tolist() == wide.index.to_timestamp().tolist()
    assert band.lower.tolist() == fit.series.lower.dropna().tolist()


def test_a_line_breaks_where_periods_were_left_out(wide):
    table = fspda.fit(wide, **TREATED, anticipation=2).plot().data
    assert table[table.series == "Observed"].groupby("line").size().tolist() == [34, 12]


def test_a_placebo_study_gives_every_units_path(wide):
    study = fspda.placebo(wide, **TREATED, anticipation=2, end="2013-06")
    paths = study.paths
    after = paths[paths.post & ~paths.treated].groupby("unit").gap.mean()

    assert paths[paths.treated].gap.equals(study.series.effect)
    assert after[study.in_space.unit].tolist() == pytest.approx(study.in_space.effect.tolist())


def test_details_and_tables_reach_the_engine(wide, folder):
    assert "Likeness before the start\n" in str(fspda.fit(wide, **TREATED, details=True, tables=folder / "tables"))
    assert (folder / "tables" / "series.csv").read_text().startswith("period,")


def test_a_member_without_a_declared_type_is_served_too():
    test = {"test": "new", "lower": 1.5}
    members = {"parts": [{"name": "a", "effect": 2}], "inference": {"leading": test, "new": {"looks": 3}}}
    fit = fspda.Fit({"json": json.dumps(members)})

    assert fit.parts.to_dict("list") == {"name": ["a"], "effect": [2.0]} and "parts" in dir(fit)
    assert (fit.inference.leading.lower, fit.inference.leading.looks) == (1.5, 3)
    assert not hasattr(fit, "absent")
