"""Names, periods and options as the text that the engine reads."""

import datetime
import os
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from ._options import PAIRED


def text(value: Any) -> str:
    """The same whether the value is in a frame or is an option, so that the two match."""
    kind = getattr(getattr(value, "dtype", None), "kind", None)
    if kind:  # a NumPy scalar
        value = (value.astype("datetime64[s]") if kind == "M" else value).item()
    if hasattr(value, "start_time"):  # a pandas Period
        value = str(value) if value.freqstr[0] in "AYQM" else value.start_time

    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, datetime.datetime):
        return datetime.datetime.isoformat(value)[:19].removesuffix("T00:00:00")  # with no fraction or zone
    return os.fsdecode(value) if isinstance(value, os.PathLike) else str(value)


def fields(options: Mapping[str, Any]) -> Iterator[str]:
    for keyword, value in options.items():
        if value is None:
            continue
        name = keyword.rstrip("_").replace("_", "-")
        if keyword in PAIRED and hasattr(value, "items"):
            values = [f"{text(key)}={one}" for key, paired in value.items() for one in texts(paired)]
        else:
            values = texts(value)
        yield from [f"{name}={one}" for one in values] or [name]


def texts(value: Any) -> list[str]:
    is_list = isinstance(value, Iterable) and not isinstance(value, (str, bytes))
    return [text(one) for one in (value if is_list else [value])]
