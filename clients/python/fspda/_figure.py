"""A figure of a result."""

import datetime
import json
import os
import warnings
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from . import _engine
from ._record import DataFrame


@dataclass(frozen=True)
class Figure:
    """A finished drawing. A notebook shows it; elsewhere, save it."""

    name: str
    svg: str = field(repr=False)
    _json: str = field(repr=False)

    @property
    def data(self) -> DataFrame:
        """What is drawn, as a tidy pandas frame."""
        from . import _frames

        return _frames.of_columns(self.to_dict())

    def to_dict(self) -> dict[str, list[Any]]:
        """The columns of `data` as lists, which need no pandas. `polars.DataFrame` takes them as they are."""
        columns: dict[str, list[Any]] = self._chart()["table"]
        return columns

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write it as SVG, PNG or PDF, as the path's ending says."""
        path = Path(path)
        if path.suffix.lower() == ".svg":
            path.write_bytes(self.svg.encode())
        elif path.suffix.lower() in (".png", ".pdf"):
            for warning in _engine.call("paint", str(path), data=self.svg.encode()).warnings:
                warnings.warn(warning, stacklevel=2)
        else:
            raise ValueError(f"a figure's file must end in .svg, .png or .pdf, but is {path.name!r}")

    def _chart(self) -> dict[str, Any]:
        chart: dict[str, Any] = json.loads(self._json, parse_int=float)
        for holder, name in [(chart["table"], "x"), *((panel, "guides") for panel in chart.get("panels", []))]:
            if name in holder:
                holder[name] = [datetime.datetime.fromisoformat(x) if isinstance(x, str) else x for x in holder[name]]
        return chart

    def _repr_svg_(self) -> str:
        return self.svg
