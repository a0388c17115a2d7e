"""A figure of a result."""

import os
import warnings
from dataclasses import dataclass, field
from pathlib import Path

from . import _engine


@dataclass(frozen=True)
class Figure:
    """A finished drawing. A notebook shows it; elsewhere, save it."""

    name: str
    svg: str = field(repr=False)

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

    def _repr_svg_(self) -> str:
        return self.svg
