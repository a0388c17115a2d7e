"""A watched test of two cells."""

import pytest

import fspda


def test_looks_groups_and_returns_are_typed(long):
    long["cost"] = 1.0 * (long.shop.isin(["a", "b"]) & (long.month >= "2013-01"))

    fit = fspda.fit(
        long, unit="shop", time="month", outcome="sales", treated=["a", "b"], start="2013-01", planned_end="2014-06",
        groups=["one=a", "two=b"], spend_column="cost")

    test = fit.inference.sequential
    assert fit.inference.leading is test and (test.planned_periods, len(test.looks)) == (18, 12)
    assert list(fit.groups["group"]) == ["one", "two"] and fit.spend.amount == 24
    assert fit.contrasts["effect"].iloc[0] == pytest.approx(2, abs=0.5)
