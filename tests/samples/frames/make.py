"""Writes the made-up files in this folder. In each, shop a sells 1, 2, 3 and shop b sells 4, 5, 6."""
import decimal
from typing import Any

import duckdb
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.feather as feather
import pyarrow.parquet as pq


def twice(periods: Any) -> Any:
    return periods.append(periods)


def periods(first: str, frequency: str) -> Any:
    return twice(pd.period_range(first, periods=3, freq=frequency))


def times(first: str, zone: str, step: str = "D") -> Any:
    return twice(pd.date_range(first, periods=3, freq=step, tz=zone))


frame = pd.DataFrame({
    "unit": pd.Categorical(["a"] * 3 + ["b"] * 3),
    "y": [1.0, 2, 3, 4, 5, 6],
    "years": periods("1969", "Y"),
    "fiscal": periods("2019Q4", "Q-MAR"),
    "months": periods("1969-12", "M"),
    "weeks": periods("2024-01-03", "W-TUE"),
    "days": periods("2024-02-28", "D"),
    "working": periods("1969-12-25", "B"),
    "hours": periods("2024-01-01 23:00", "h"),
    "berlin": times("2024-03-30", "Europe/Berlin"),
    "india": times("2024-03-30", "+05:30"),
    "utc": times("2024-03-30", "Europe/Berlin").tz_convert("UTC"),
    "autumn": times("2023-10-29 01:00", "Europe/Berlin", "h"),
})
frame.to_parquet("pandas.parquet", write_page_checksum=True, compression=None, write_statistics=False)
frame.to_feather("pandas-lz4.feather", compression="lz4")
table = pa.Table.from_pandas(frame)
pq.write_table(table.replace_schema_metadata(None), "arrow-int96.parquet", use_deprecated_int96_timestamps=True)
pq.write_table(table.select(["unit", "y", "utc"]), "bare-int96.parquet", flavor="spark", store_schema=False)

wide = pd.DataFrame({"a": [1, 2, 3], "b": [4, 5, 6]}, index=pd.RangeIndex(2000, 2006, 2))
feather.write_feather(wide, "range.feather", compression="zstd")

days = pd.date_range("2024-01-01", periods=3).date.tolist() * 2
polars = pl.DataFrame({"unit": ["a"] * 3 + ["b"] * 3, "time": days, "y": [1, 2, 3, 4, 5, 6]})
kinds = polars.with_columns(
    long=pl.col("unit") + " with a name past twelve bytes",
    coded=pl.col("unit").cast(pl.Categorical),
    half=pl.Series([decimal.Decimal(n) / 2 for n in range(-2, 4)]),
    gaps=pl.Series([1.5, None, float("nan"), 4, 5, 6], dtype=pl.Float32),
    lists=pl.concat_list("y"),
)
kinds.write_ipc("polars-zstd.arrow", compression="zstd")
kinds.write_ipc_stream("polars-lz4.arrows", compression="lz4")

query = duckdb.sql("select unit::enum('a', 'b') as unit, time, y::hugeint as y from polars")
with pa.ipc.new_stream("duckdb.arrows", query.to_arrow_table().schema) as writer:
    writer.write_table(query.to_arrow_table(), max_chunksize=2)
duckdb.sql("copy polars to 'parts' (format parquet, partition_by (unit), overwrite)")

tokyo = frame[["unit", "y"]].assign(time=times("2024-01-01", "Asia/Tokyo").as_unit("s"))
tokyo.to_parquet("tokyo", partition_cols=["time"], basename_template="{i}.parquet")
