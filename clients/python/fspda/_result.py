"""What every result can do. The engine rendered each form with the result, so none of this runs it again."""

import html
import json
import os
from pathlib import Path
from typing import Any, TypeVar, overload

from ._errors import FspdaWarning
from ._figure import Figure
from ._record import Record

Axes = TypeVar("Axes")


class Input(Record):
    name: str
    sha256: str | None


class Provenance(Record):
    """`study` is the saved study's JSON as a dictionary."""

    version: str
    input: Input | None
    study: dict[str, Any] | None


class Result(Record):
    """Print it for the summary. Its members are those of the command's JSON, with tables as pandas frames."""

    command: str
    provenance: Provenance
    warnings: list[FspdaWarning]

    def __init__(self, parts: dict[str, str], dates: Any = None) -> None:
        super().__init__(json.loads(parts["json"]), dates)
        self._parts = parts

    @property
    def figures(self) -> list[str]:
        """The names that `plot` takes, the main figure's first."""
        return [name.removesuffix(".svg") for name in self._parts if name.endswith(".svg")]

    @overload
    def plot(self, figure: str | None = None) -> Figure: ...

    @overload
    def plot(self, figure: str | None = None, *, ax: Axes) -> Axes: ...

    def plot(self, figure: str | None = None, *, ax: Any = None) -> Any:
        """The main figure, or another by its name. Given matplotlib's axes, it draws there and returns them."""
        name = figure or next(iter(self.figures), "")
        if name not in self.figures:
            raise ValueError(f"this result's figures are {self.figures}, and {figure!r} is not among them")
        found = Figure(name, self._parts[name + ".svg"], self._parts[name + ".chart"])
        if ax is None:
            return found
        if not hasattr(ax, "fill_between"):
            raise TypeError(f"ax must be one of matplotlib's axes, but is {type(ax).__name__}")
        from . import _axes

        _axes.draw(found._chart(), ax)
        return ax

    def save_report(self, path: str | os.PathLike[str]) -> None:
        """Write the report as one HTML file. To have placebo checks in a fit's report, give `fit` its `report`."""
        path = Path(path)
        if path.suffix.lower() not in (".html", ".htm", ""):
            raise ValueError(f"the report is HTML, so its file must end in .html, but is {path.name!r}")
        path.write_bytes(self._parts["report"].encode())

    def to_latex(self) -> str:
        """The summary's tables, for a document that loads booktabs."""
        return self._parts["latex"]

    def __str__(self) -> str:
        return self._parts["summary"].rstrip("\n")

    def __repr__(self) -> str:
        return f"<fspda.{type(self).__name__}: {str(self).splitlines()[0]}>"

    def _repr_html_(self) -> str:
        """The report down to its first section, in a frame so that its styles and the notebook's stay apart."""
        report = self._parts["report"]
        top = report[:report.index("<section")] + report[report.index("</main>"):]

        # The links lead to warnings, which lie below the cut.
        top = top.replace("</style>", "main { padding: 20px; } .verdict a { pointer-events: none; }</style>", 1)
        return (
            f'<iframe title="fspda" srcdoc="{html.escape(top)}" style="width: 100%; height: 900px; border: 0" '
            'onload="this.style.height = this.contentDocument.documentElement.offsetHeight + 1 + \'px\'"></iframe>'
        )
