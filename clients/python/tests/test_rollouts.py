"""A rollout's results, on a made-up panel whose effect is 5."""

import numpy as np
import pandas as pd
import pytest

import fspda


@pytest.fixture(scope="module")
def rollout() -> pd.DataFrame:
    long = pd.DataFrame([(unit, year) for unit in range(40) for year in range(2001, 2011)], columns=["unit", "year"])
    long["first"] = np.where(long.unit < 16, 2006 + 2 * (long.unit % 2), 0)
    long["half"] = np.where(long.unit < 8, "a", "b")
    is_on = (long["first"] > 0) & (long.year >= long["first"])
    long["y"] = 20 + long.unit + 5 * is_on + np.random.default_rng(1).normal(size=len(long))
    return long


def test_a_rollout_has_its_breakdowns_and_its_own_test(rollout: pd.DataFrame) -> None:
    study = fspda.staggered(
        rollout, unit="unit", time="year", outcome="y", treatment="first", method="imputation", groups=["half"])

    assert study.inference.leading is study.inference.pooled is not None
    assert study.per_observation.effect == pytest.approx(5, abs=0.6)
    assert list(study.cohorts.units) == [8, 8]
    assert study.contrasts.effect[0] == pytest.approx(study.groups.effect[0] - study.groups.effect[1])
    assert study.pre_trend.leads == 6
    assert "schedule" in study.figures


def test_compare_and_placebo_take_a_rollout(rollout: pd.DataFrame) -> None:
    methods = fspda.compare(rollout, unit="unit", time="year", outcome="y", treatment="first", comparison="not-yet")
    checks = fspda.placebo(
        rollout, unit="unit", time="year", outcome="y", treatment="first", method="auto", max_placebos=19)

    assert list(methods.methods.method) == ["auto", "callaway-santanna", "imputation"]
    assert (checks.design, len(checks.in_space), checks.rank_p_value) == ("staggered", 19, 0.05)
    assert checks.effect.average == pytest.approx(5, abs=0.6)
