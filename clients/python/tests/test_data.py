"""What crosses to the engine and back."""

import datetime
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

import fspda

TREATED = dict(treated="a", start="2013-01")
COLUMNS = dict(unit="shop", time="month", outcome="sales")


def test_a_frame_a_path_and_the_command_agree_in_every_digit(wide, folder, command):
    wide.to_csv("-wide.csv")
    expected = command("fit", "./-wide.csv", "--treated", "a", "--start", "2013-01", "--max-size", "2")

    for data in wide, "-wide.csv", folder / "-wide.csv":
        found = fspda.fit(data, **TREATED, max_size=2).to_dict()
        assert {**found, "provenance": None} == {**expected, "provenance": None}


@pytest.mark.parametrize("scale", [1e-30, 1 / 3, 1e30])
def test_numbers_come_back_bit_for_bit(wide, scale):
    assert fspda.fit(wide * scale, **TREATED).series.observed.tolist() == (wide.a * scale).tolist()


@pytest.mark.parametrize(
    "index",
    [
        pd.period_range("2010Q1", periods=48, freq="Q-MAR"),
        pd.period_range("2010-01-04", periods=48, freq="W"),
        pd.date_range("2010-01-31", periods=48, freq=pd.offsets.MonthEnd()),
        pd.date_range("1990-01-01", periods=48, freq="6MS"),
        pd.date_range("2010-01-04", periods=48, freq="B"),
        pd.date_range("2010-01-01 12:00", periods=48, freq=pd.offsets.Hour(), tz="Asia/Tokyo"),
    ],
    ids=lambda index: index.freqstr,
)
def test_an_index_of_dates_or_periods_comes_back(wide, index):
    fit = fspda.fit(wide.set_axis(index), treated="a", start=index[36])

    assert fit.effect.average == fspda.fit(wide, **TREATED).effect.average
    assert fit.series.index.equals(index)


def test_plain_dates_come_back_as_an_index_of_dates(wide):
    days = [period.end_time.date() for period in wide.index]
    for frame in wide.set_axis(days), wide.set_axis(days).reset_index():
        assert fspda.fit(frame, treated="a", start=days[36]).series.index.equals(pd.DatetimeIndex(days))


def test_every_shape_of_frame_gives_the_same_effect(wide, long):
    fits = [
        fspda.fit(wide.reset_index().sample(frac=1, random_state=1), **TREATED),
        fspda.fit(wide.set_axis(range(1970, 2018)), treated="a", start=np.int64(2006)),
        fspda.fit(wide.to_timestamp(), treated="a", start=datetime.date(2013, 1, 1)),
        fspda.fit(wide.T, **TREATED),
        fspda.fit(wide.astype("Float64"), **TREATED),
        fspda.fit(wide.assign(b=[Decimal(one) for one in wide.b]), **TREATED),
        fspda.fit(long.pivot(index="month", columns="shop", values=["sales"]), **TREATED),
        fspda.fit(long.set_index(["shop", "month"]), unit="shop", outcome="sales", treatment="policy"),
        fspda.fit(long.astype({"shop": "category"}).assign(notes=[[]] * len(long)), **COLUMNS, **TREATED),
        fspda.fit(pd.concat([long.assign(k=1), long.assign(k=2)]), where={"k": 1}, **COLUMNS, **TREATED),
    ]
    assert {fit.effect.average for fit in fits} == {fspda.fit(wide, **TREATED).effect.average}


@pytest.mark.parametrize("name", ["--json", "-1", "NA", "007", 'a "b", c', "$(touch x)", "Côte 北京", 5, 2**60 + 1])
def test_a_name_stays_a_name(long, name, monkeypatch):
    monkeypatch.setenv("LC_ALL", "C")
    shops = long.shop.map(lambda shop: {"a": name, "b": "--quiet"}.get(shop, shop))

    fit = fspda.fit(long.assign(shop=shops), **COLUMNS, treated=name, start="2013-01", exclude=["--quiet", "c"])

    assert (fit.treated, fit.options["exclude"]) == ([str(name)], ["--quiet", "c"])


def test_long_whole_numbers_keep_their_digits_as_names(long):
    shops = long.shop.map(ord) + 2**60
    assert fspda.inspect(long.assign(shop=shops), **COLUMNS).units.unit.tolist() == [str(n) for n in shops.unique()]


def test_each_kind_of_gap_is_a_gap(wide):
    frame = wide.astype({"c": "Float64", "d": object})
    frame.iloc[3, 1], frame.iloc[3, 2], frame.iloc[3, 3] = np.nan, pd.NA, None

    with pytest.warns(fspda.FspdaWarning):
        assert fspda.fit(frame, **TREATED).data.dropped.unit.tolist() == ["b", "c", "d"]


def test_a_table_without_rows_has_its_columns(wide):
    assert fspda.fit(wide, **TREATED).data.dropped.unit.empty


def test_starts_are_a_mapping(wide):
    study = fspda.staggered(wide, starts={"a": wide.index[36], "b": "2013-03"})
    assert study.units.start.tolist() == ["2013-01", "2013-03"]


def test_an_index_that_a_filter_left_is_not_the_periods(wide):
    frame = wide.set_axis(pd.RangeIndex(101, 149, name="wave")).reset_index().iloc[5:]
    assert fspda.inspect(frame).time_column == "wave"
