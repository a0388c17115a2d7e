"""The engine's errors and warnings."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple


class Remedy(NamedTuple):
    """A keyword that a message advises, with its values where they are known."""

    option: str
    values: list[str]


class Diagnostic(Exception):
    """A message with its data.

    Attributes:
        code: The kind of fault, such as "unknown-unit". It stays the same from release to release.
        place: Those of file, line, column, unit, period and option that are known to be at fault.
        remedies: What the message advises.
    """

    def __init__(
        self, message: str, code: str = "", place: Mapping[str, str | int] = {}, remedies: Sequence[Remedy] = ()
    ) -> None:
        super().__init__(message)
        self.code = code
        self.place = dict(place)
        self.remedies = list(remedies)


class FspdaError(Diagnostic):
    """Any failure of the engine."""


class DataError(FspdaError, ValueError):
    """The data or the design cannot be analysed."""


class OptionError(FspdaError, ValueError):
    """An option is wrong in itself, or beside another."""


class FspdaWarning(Diagnostic, UserWarning):
    """Something to know before relying on a result."""
