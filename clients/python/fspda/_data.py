"""Each kind of data that a function takes, as the engine is sent it."""

import datetime
import json
import os
import sys
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from . import _rds
from ._text import text, texts


class ArrowStream(Protocol):
    """A Polars frame, an Arrow table or a DuckDB relation, among others."""

    def __arrow_c_stream__(self, requested_schema: Any = None) -> object: ...


class Sent(NamedTuple):
    path: str = ""
    content: bytes = b""
    time: Any = None  # the column of periods, which is the index of dates unless one was named
    dates: Any = None  # the data's own, in order


def send(data: Any, time: Any) -> Sent:
    if isinstance(data, (str, os.PathLike)):
        return Sent(os.path.expanduser(data) or os.curdir, time=time)
    if isinstance(data, getattr(sys.modules.get("pandas"), "DataFrame", ())):
        from . import _frames

        time = _frames.dated_index(data) if time is None else time
        return Sent("", _frames.encode(data), time, _frames.dates(data, time))
    if hasattr(data, "__arrow_c_stream__"):
        from . import _arrow

        columns = _arrow.read(data)
        rows = len(columns[0][1]) if columns else 0
        content = _rds.frame([name for name, _ in columns], [_column(cells) for _, cells in columns], rows)
        return Sent("", content, time, _dates(columns, time))
    advice = ". Call its collect() first" if hasattr(data, "collect") else ""
    raise TypeError(f"data must be a path, or a table of pandas, Polars, Arrow or DuckDB, but is {type(data).__name__}"
                    + advice)


def saved_time(study: str) -> Any:
    """The column of periods that a saved study or a result names. The engine reports a file that is at fault."""
    try:
        saved = json.loads(Path(study).read_bytes())
        return (saved["provenance"]["study"] if "provenance" in saved else saved)["options"]["time"]
    except (OSError, ValueError, LookupError, TypeError):
        return None


def _column(cells: list[Any]) -> bytes:
    kinds = set(map(type, cells)) - {type(None)}

    # A long identifier goes as text, since a double would round it.
    if kinds <= {float} or (kinds == {int} and all(abs(cell) < 1e15 for cell in cells if cell)):
        return _rds.numbers(cells)
    places = {cell: place for place, cell in enumerate(dict.fromkeys(cell for cell in cells if cell is not None))}
    return _rds.factor([places.get(cell, -1) for cell in cells], [text(level) for level in places])


def _dates(columns: list[tuple[str, list[Any]]], time: Any) -> list[datetime.date] | None:
    """Those of the column that `time` names, or else the only ones."""
    named = (cells for name, cells in columns if time is None or [name] == texts(time))
    dated = [cells for cells in named if any(cells) and all(isinstance(one, datetime.date) for one in cells if one)]
    return sorted(set(dated[0]) - {None}) if len(dated) == 1 else None
