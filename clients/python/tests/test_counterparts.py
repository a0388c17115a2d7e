"""The package keeps up with the engine."""

import inspect
import re
from pathlib import Path

import pandas as pd
import pytest

import fspda
from fspda import _engine, _record

NO_FUNCTION = {"completion": "it is for shells"}
NO_KEYWORD = {"json": "a result is always data", "quiet": "nothing is printed, and warnings have filters"}
CATALOG = [line.split("\t")[:3] for line in _engine.call("catalog").parts["catalog"].splitlines()]
CLONE = Path(__file__).parents[3]
pytestmark = pytest.mark.filterwarnings("ignore::fspda.FspdaWarning")


@pytest.mark.parametrize("name", sorted({command for command, _, _ in CATALOG} - NO_FUNCTION.keys()))
def test_each_command_and_option_has_a_counterpart_with_help(name):
    function = getattr(fspda, name)
    helps = {keyword: text for command, keyword, text in CATALOG if command == name and keyword}

    assert inspect.signature(function).parameters.keys() - {"data", "study"} == helps.keys() - {"data", *NO_KEYWORD}
    assert all(f"{keyword}: {helps[keyword]}" in function.__doc__ for keyword in helps.keys() - NO_KEYWORD.keys())


def test_each_member_of_the_json_is_typed(wide, long):
    treated = dict(treated="a", start="2013-01", end="2013-06")
    columns = dict(unit="shop", time="month", treatment="policy")
    results = [
        fspda.fit(wide, **treated, conformal=True, calibrate=True, spend=5),
        fspda.fit(long, **columns, outcome=["sales", "visits"]),
        fspda.placebo(wide, **treated),
        fspda.compare(wide, **treated),
        fspda.staggered(long, **columns, outcome="sales", end="2013-06"),
        fspda.power(wide, horizon=[4, 6]),
        fspda.plan(wide, horizon=4, group_size=1, method="forward"),
        fspda.simulate(replications=5),
        fspda.inspect(wide),
        fspda.demo(),
    ]
    for result in results:
        assert_typed(result)
        assert str(result) and "<iframe" in result._repr_html_()


def assert_typed(record):
    names = _record._members_of(type(record))
    assert record.to_dict().keys() - {"schema_version", "leading"} <= {name.rstrip("_") for name in names}
    for name, hint in names.items():
        value = getattr(record, name)
        if isinstance(value, pd.DataFrame):
            assert set(getattr(hint, "__metadata__", ())) <= set(value.columns)
        for part in value if isinstance(value, list) else [value]:
            if isinstance(part, _record.Record):
                assert_typed(part)


@pytest.mark.parametrize("page", ["README.md", "docs/guides/python.md"])
def test_the_manuals_code_runs(page):
    fspda.demo()
    blocks = re.findall(r"```python\n(.*?)```", (CLONE / page).read_text(encoding="utf-8"), re.DOTALL)
    assert blocks
    exec("\n".join(blocks), {})
