"""Tables that come through Arrow's stream protocol."""

import datetime
import subprocess
import sys
from decimal import Decimal

import pandas as pd
import pytest

import fspda
from fspda import _arrow

duckdb, pl, pa = map(pytest.importorskip, ["duckdb", "polars", "pyarrow"])
OPTIONS = dict(unit="shop", time="month", outcome="sales", treatment="policy")


@pytest.fixture
def table(long):
    names = long.shop.map(lambda shop: shop if shop < "g" else f"the shop on the Côte called {shop}")
    return pa.table(long.assign(month=long.month.dt.end_time.dt.date, shop=names))


def test_each_library_agrees_with_pandas_in_every_digit(table, long):
    frame = pl.from_arrow(table)
    sources = [
        table, table.to_reader(max_chunksize=7), frame, frame.cast({"shop": pl.Categorical}),
        frame.with_columns(notes=pl.lit([1, 2])), duckdb.sql("select *, interval 1 day as lag from frame"),
    ]
    for data in sources:
        fit = fspda.fit(data, **OPTIONS)
        assert fit.effect.average == fspda.fit(long, **OPTIONS).effect.average
        assert fit.series.index[0] == pd.Timestamp("2010-01-31")


@pytest.mark.parametrize(
    "kind, values",
    [
        *((kind, [0, 127]) for kind in ["int8", "uint8", "int16", "uint16", "int32", "uint32", "int64"]),
        ("uint64", [0, 2**64 - 1]), ("float16", [-1.5, 2.0]), ("float32", [-1.5, 2.0]), ("bool", [True, False]),
        *((kind, ["", "北京 and a longer name"]) for kind in ["string", "large_string", "string_view"]),
        (pa.dictionary("int8", "string"), ["a", "b"]), ("null", [None, None]),
        *((kind(5, 2), [Decimal("-1.25"), Decimal(3)]) for kind in [pa.decimal32, pa.decimal128, pa.decimal256]),
        *((f"timestamp[{unit}]", [datetime.datetime(1960, 1, 2, 3), None]) for unit in ["s", "ms", "us", "ns"]),
    ],
    ids=str,
)
def test_cells_and_gaps_are_read_from_any_slice(kind, values):
    cells = [*values, None] * 7
    whole = pa.table({"x": pa.array(cells, kind)})
    for start in 0, 1, 10, 21:
        assert _arrow.read(whole.slice(start)) == [("x", cells[start:])]


@pytest.mark.parametrize("zone", ["Asia/Tokyo", "+09:00"])
def test_a_time_is_read_on_its_zones_clock(zone):
    [(_, [moment])] = _arrow.read(pa.table({"x": pa.array([0], pa.timestamp("s", zone))}))
    assert moment.isoformat() == "1970-01-01T09:00:00+09:00"


def test_a_long_whole_number_keeps_its_digits_as_a_name(long):
    frame = pl.from_pandas(long.assign(month=long.month.astype(str), shop=long.shop.map(ord) + 2**60))
    assert fspda.fit(frame, **OPTIONS).treated == [str(2**60 + ord("a"))]


def test_what_cannot_be_read_is_refused(table):
    def batches():
        yield from table.to_batches()
        raise OSError("the disk is gone")

    with pytest.raises(ValueError, match="the disk is gone"):
        fspda.fit(pa.RecordBatchReader.from_batches(table.schema, batches()), **OPTIONS)
    with pytest.raises(TypeError, match="single column"):
        fspda.fit(pl.Series([1.0]), **OPTIONS)
    with pytest.raises(TypeError, match="collect"):
        fspda.fit(pl.from_arrow(table).lazy(), **OPTIONS)
    with pytest.raises(fspda.DataError, match="Arrow type"):
        fspda.fit(pl.from_arrow(table).with_columns(sales=pl.lit([1])), **OPTIONS)


def test_polars_and_duckdb_need_no_other_package(wide):
    wide.to_timestamp().to_csv("wide.csv")
    script = """
import sys
sys.modules["pandas"] = sys.modules["pyarrow"] = sys.modules["numpy"] = None
import duckdb, fspda, polars
for data in polars.read_csv("wide.csv", try_parse_dates=True), duckdb.read_csv("wide.csv"):
    fit = fspda.fit(data, treated="a", start="2013-01")
    print(fit.effect.average, polars.DataFrame(fit.plot("effect").to_dict())["value"][-1])
"""
    fit = fspda.fit(wide, treated="a", start="2013-01")
    printed = subprocess.check_output([sys.executable, "-c", script]).split()
    assert list(map(float, printed)) == [fit.effect.average, fit.series.effect.iloc[-1]] * 2
