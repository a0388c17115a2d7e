"""Reads whatever has `__arrow_c_stream__`, such as a Polars frame, by Arrow's C interface. It needs no package."""

import ctypes
import datetime
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import CFUNCTYPE, POINTER, c_char_p, c_int, c_int64, c_void_p
from itertools import pairwise
from typing import Any
from zoneinfo import ZoneInfo

_NUMBERS = dict(zip("cCsSiIlLefg", "bBhHiIqQefd"))  # Arrow's letter for each type, and struct's
_TICKS_PER_SECOND = {"s": 1, "m": 10**3, "u": 10**6, "n": 10**9}
_EPOCH = datetime.datetime(1970, 1, 1)
_Release = CFUNCTYPE(None, c_void_p)


class _Schema(ctypes.Structure):
    pass


class _Array(ctypes.Structure):
    pass


class _Stream(ctypes.Structure):
    _fields_ = [
        ("get_schema", CFUNCTYPE(c_int, c_void_p, c_void_p)), ("get_next", CFUNCTYPE(c_int, c_void_p, c_void_p)),
        ("get_last_error", CFUNCTYPE(c_char_p, c_void_p)), ("release", _Release), ("private_data", c_void_p),
    ]


_Schema._fields_ = [
    ("format", c_char_p), ("name", c_char_p), ("metadata", c_void_p), ("flags", c_int64), ("n_children", c_int64),
    ("children", POINTER(POINTER(_Schema))), ("dictionary", POINTER(_Schema)), ("release", _Release),
    ("private_data", c_void_p),
]
_Array._fields_ = [
    ("length", c_int64), ("null_count", c_int64), ("offset", c_int64), ("n_buffers", c_int64), ("n_children", c_int64),
    ("buffers", POINTER(c_void_p)), ("children", POINTER(POINTER(_Array))), ("dictionary", POINTER(_Array)),
    ("release", _Release), ("private_data", c_void_p),
]
_pointer_in = ctypes.PYFUNCTYPE(c_void_p, ctypes.py_object, c_char_p)(("PyCapsule_GetPointer", ctypes.pythonapi))


def read(data: Any) -> list[tuple[str, list[Any]]]:
    """Each column's name and cells. A gap is None."""
    capsule = data.__arrow_c_stream__()  # It releases the stream when it is dropped.
    stream = _Stream.from_address(_pointer_in(capsule, b"arrow_array_stream"))
    with _received(stream, stream.get_schema, _Schema()) as schema:
        if schema.format != b"+s":
            raise TypeError(f"data must be a table, but this {type(data).__name__} is a single column")
        fields = [schema.children[i][0] for i in range(schema.n_children)]
        columns: list[list[Any]] = [[] for _ in fields]
        while True:
            with _received(stream, stream.get_next, _Array()) as batch:
                if not batch.release:
                    return [((field.name or b"").decode(), cells) for field, cells in zip(fields, columns)]
                for i, field in enumerate(fields):
                    cells = _cells(field, batch.children[i][0], batch.offset, batch.length)
                    columns[i] += _with_gaps(cells, batch, batch.offset)


@contextmanager
def _received(stream: _Stream, get: Any, into: Any) -> Iterator[Any]:
    if get(ctypes.byref(stream), ctypes.byref(into)) != 0:
        reason = stream.get_last_error(ctypes.byref(stream)) or b"no reason was given"
        raise ValueError(f"the data could not be read: {reason.decode(errors='replace')}")
    try:
        yield into
    finally:
        if into.release:
            into.release(ctypes.byref(into))


def _cells(field: _Schema, array: _Array, skip: int, count: int) -> list[Any]:
    kind, first = field.format.decode(), array.offset + skip
    if kind == "n" or count == 0:
        return [None] * count

    # What lies under a gap may be anything, so gaps are set before a value is looked up or converted.
    def numbers(code: str) -> list[Any]:
        return _with_gaps(_unpack(array, code, first, count), array, first)

    if field.dictionary:
        levels = _cells(field.dictionary[0], array.dictionary[0], 0, array.dictionary[0].length)
        return [None if place is None else levels[place] for place in numbers(_NUMBERS[kind])]
    if kind in _NUMBERS:
        return numbers(_NUMBERS[kind])
    if kind.startswith(("td", "ts")):
        ticks = numbers("i" if kind == "tdD" else "q")
        moments = {tick: _moment(tick, kind) for tick in set(ticks) - {None}}
        return [moments.get(tick) for tick in ticks]
    if kind.startswith("d:"):
        _, scale, bits = map(int, [*kind[2:].split(","), "128"][:3])
        wholes = (int.from_bytes(one, "little", signed=True) for one in _unpack(array, f"{bits // 8}s", first, count))
        return _with_gaps([float(f"{whole}e{-scale}") if scale else whole for whole in wholes], array, first)
    if kind == "b":
        return _with_gaps(_bits(array, 1, first, count), array, first)
    if kind in ("u", "U", "z", "Z", "vu", "vz"):
        texts = _views(array, first, count) if kind[0] == "v" else _strings(array, kind.isupper(), first, count)
        return [None if text is None else text.decode(errors="replace") for text in texts]

    # Lists and the like matter only if their column is used, and then the engine quotes this in its error.
    return [f"(Arrow type {kind})"] * count


def _moment(ticks: int, kind: str) -> datetime.date | str:
    seconds = ticks * 86400 if kind == "tdD" else ticks // _TICKS_PER_SECOND[kind[2]]
    zone = kind[4:]
    try:
        moment = _EPOCH + datetime.timedelta(seconds=seconds)
        if not zone:
            return moment
        is_offset = zone[0] in "+-"
        clock = datetime.datetime.strptime(zone, "%z").tzinfo if is_offset else ZoneInfo(zone)
        return moment.replace(tzinfo=datetime.timezone.utc).astimezone(clock)
    except OverflowError:
        return "(a date outside the years 1 to 9999)"


def _strings(array: _Array, is_large: bool, first: int, count: int) -> list[Any]:
    ends = _unpack(array, "q" if is_large else "i", first, count + 1)
    start = ends[0]
    whole = _bytes(array, 2, start, ends[-1] - start)
    return _with_gaps([whole[one - start:two - start] for one, two in pairwise(ends)], array, first)


def _views(array: _Array, first: int, count: int) -> list[Any]:
    """A view holds a length, and then up to 12 bytes themselves or else where they are."""
    def text(view: bytes) -> bytes:
        length, _, buffer, start = struct.unpack("=4i", view)
        return view[4:4 + length] if length <= 12 else _bytes(array, 2 + buffer, start, length)

    views = _with_gaps(_unpack(array, "16s", first, count), array, first)
    texts = {view: text(view) for view in set(views) - {None}}
    return [texts.get(view) for view in views]


def _with_gaps(cells: list[Any], array: _Array, first: int) -> list[Any]:
    if array.null_count == 0 or not array.buffers[0]:
        return cells
    return [cell if is_there else None for cell, is_there in zip(cells, _bits(array, 0, first, len(cells)))]


def _bits(array: _Array, buffer: int, first: int, count: int) -> list[bool]:
    packed = _bytes(array, buffer, 0, (first + count + 7) // 8)
    return [bool(packed[i >> 3] >> (i & 7) & 1) for i in range(first, first + count)]


def _unpack(array: _Array, code: str, first: int, count: int) -> list[Any]:
    size = struct.calcsize("=" + code)
    packed = _bytes(array, 1, first * size, count * size)
    if code.endswith("s"):
        return [packed[start:start + size] for start in range(0, len(packed), size)]
    return list(struct.unpack(f"={count}{code}", packed))


def _bytes(array: _Array, buffer: int, start: int, length: int) -> bytes:
    return ctypes.string_at(array.buffers[buffer] + start, length) if length else b""
