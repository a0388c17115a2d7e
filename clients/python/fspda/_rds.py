"""Writes a data frame in R's binary format, which the engine reads. Unlike CSV, it is quick and keeps every bit."""

import math
import struct
from collections.abc import Sequence
from typing import Any

_SYMBOL, _PAIR, _CHARACTERS, _INTEGERS, _DOUBLES, _STRINGS, _LIST, _NULL = 1, 2, 9, 13, 14, 16, 19, 254
_HAS_ATTRIBUTES, _HAS_TAG, _IS_UTF8 = 1 << 9, 1 << 10, 1 << 15
_NA = -(2**31)


def doubles(values: Any) -> bytes:
    """A column from a NumPy array, in which NaN is a gap."""
    return _ints(_DOUBLES, len(values)) + bytes(values.astype(">f8").data)


def numbers(values: Sequence[float | None]) -> bytes:
    """A column from a list, in which None is a gap too."""
    filled = [math.nan if value is None else value for value in values]
    return _ints(_DOUBLES, len(values)) + struct.pack(f">{len(values)}d", *filled)


def factor(codes: Any, levels: Sequence[str]) -> bytes:
    """A column from a list or a NumPy array of places in the levels, in which -1 is a gap."""
    head = _ints(_INTEGERS | _HAS_ATTRIBUTES, len(codes))
    attributes = _attributes({"levels": _strings(levels), "class": _strings(["factor"])})
    places = _ints(*(code + 1 for code in codes)) if isinstance(codes, list) else (codes + 1).astype(">i4").tobytes()
    return head + bytes(places) + attributes


def frame(names: Sequence[str], columns: Sequence[bytes], rows: int) -> bytes:
    head = b"X\n" + _ints(2, 0, 0, _LIST | _HAS_ATTRIBUTES, len(columns))
    attributes = {
        "names": _strings(names),
        "class": _strings(["data.frame"]),
        "row.names": _ints(_INTEGERS, 2, _NA, -rows),
    }
    return b"".join([head, *columns, _attributes(attributes)])


def _ints(*values: int) -> bytes:
    return struct.pack(f">{len(values)}i", *values)


def _string(value: str) -> bytes:
    encoded = value.encode(errors="surrogateescape")
    return _ints(_CHARACTERS | _IS_UTF8, len(encoded)) + encoded


def _strings(values: Sequence[str]) -> bytes:
    return _ints(_STRINGS, len(values)) + b"".join(map(_string, values))


def _attributes(values: dict[str, bytes]) -> bytes:
    pairs = (_ints(_PAIR | _HAS_TAG, _SYMBOL) + _string(name) + value for name, value in values.items())
    return b"".join(pairs) + _ints(_NULL)
