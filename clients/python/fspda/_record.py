"""Reads JSON objects as the types that a class declares."""

from collections.abc import Callable
from functools import cache, partial
from types import UnionType
from typing import TYPE_CHECKING, Annotated, Any, get_args, get_origin, get_type_hints

from . import _engine
from ._errors import FspdaWarning

if TYPE_CHECKING:
    from pandas import DataFrame as DataFrame
else:
    class DataFrame:
        """Stands for pandas.DataFrame in annotations, since pandas may be absent."""


_members_of: Callable[[type], dict[str, Any]] = cache(partial(get_type_hints, include_extras=True))


class Record:
    """An object of the engine's JSON. Each member is converted when it is first used."""

    def __init__(self, members: dict[str, Any], dates: Any = None) -> None:
        self._members = members
        self._dates = dates

    def to_dict(self) -> dict[str, Any]:
        """The members as plain Python values, just as the command's JSON has them."""
        return self._members

    def __dir__(self) -> list[str]:
        return sorted({*super().__dir__(), *self._hints()})

    def __repr__(self) -> str:
        shown = (f"{name}={_brief(self._members.get(name.rstrip('_')))}" for name in self._hints())
        return f"{type(self).__name__}({', '.join(shown)})"

    if not TYPE_CHECKING:  # so that a type checker finds a misspelt member

        def __getattr__(self, name):
            hint = self._hints().get(name)
            if hint is None:
                raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}", name=name, obj=self)
            value = vars(self)[name] = self._convert(self._members.get(name.rstrip("_")), hint)
            return value

    def _hints(self) -> dict[str, Any]:
        """The declared members' types, and for any other member the type that its value suggests."""
        declared = _members_of(type(self))
        others = vars(self).get("_members", {}).items()  # absent while it is unpickled
        return declared | {name: _guess(value) for name, value in others if not {name, name + "_"} & declared.keys()}

    def _convert(self, value: Any, hint: Any) -> Any:
        origin, arguments = get_origin(hint), get_args(hint)
        if value is None:
            return None
        if hint is DataFrame or origin is Annotated:
            from . import _frames

            return _frames.table(value, arguments[1:], self._dates)
        if origin is UnionType:
            return self._convert(value, arguments[0])
        if origin is list:
            return [self._convert(item, arguments[0]) for item in value]
        if hint is FspdaWarning:
            return _engine.diagnostic(FspdaWarning, value)
        if origin is None and issubclass(hint, Record):
            return hint(value, self._dates)
        return float(value) if hint is float else value


def _guess(value: Any) -> Any:
    if isinstance(value, list) and all(isinstance(row, dict) for row in value):
        return DataFrame
    return Record if isinstance(value, dict) else object


def _brief(value: Any) -> str:
    is_nested = isinstance(value, dict) or (isinstance(value, list) and any(isinstance(one, dict) for one in value))
    return "..." if is_nested else repr(value)
