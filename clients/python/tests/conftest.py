import json
import subprocess

import numpy as np
import pandas as pd
import pytest

from fspda import _engine


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    """An empty folder, which is the working one and the one for temporary files."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    return tmp_path


@pytest.fixture
def wide():
    """A made-up panel of months, in which unit "a" gains 2 from 2013-01."""
    random = np.random.default_rng(1)
    values = 20 + random.normal(size=(48, 1)) + 0.3 * random.normal(size=(48, 12))
    values[36:, 0] += 2
    return pd.DataFrame(values, pd.period_range("2010-01", periods=48, freq="M", name="month"), list("abcdefghijkl"))


@pytest.fixture
def long(wide):
    rows = wide.reset_index().melt("month", var_name="shop", value_name="sales")
    return rows.assign(visits=rows.sales ** 2, policy=(rows.shop == "a") & (rows.month >= "2013-01"))


@pytest.fixture
def command():
    """The JSON of the bare command."""
    return lambda *words: json.loads(subprocess.check_output([_engine.program(), *words, "--json", "--quiet"]))
