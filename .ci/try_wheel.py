"""Uses the installed Python package with nothing but the standard library, so that it runs on any system."""

import _thread
import io
import os
import subprocess
import tempfile
from contextlib import redirect_stderr
from pathlib import Path
from typing import Any
from unittest.mock import patch

import fspda

SAMPLE = Path(__file__).resolve().parents[1] / "tests" / "samples" / "regions.csv"


class Impatient(io.StringIO):
    """Presses Ctrl-C at the first sign of progress."""

    def write(self, text: str) -> int:
        _thread.interrupt_main()
        return len(text)


def a_fit_keeps_its_accents() -> None:
    data = Path("données d'été.csv").absolute()
    data.write_bytes(SAMPLE.read_bytes())
    assert "Côte Verte" in str(fspda.fit(data, treated="Côte Verte", start=2011))


def an_interrupt_stops_the_program() -> None:
    children: list["subprocess.Popen[bytes]"] = []

    class Watched(subprocess.Popen[bytes]):
        def __init__(self, *words: Any, **options: Any) -> None:
            super().__init__(*words, **options)
            children.append(self)

    try:
        with patch("subprocess.Popen", Watched), redirect_stderr(Impatient()):
            fspda.simulate(replications=100_000)
    except KeyboardInterrupt:
        assert children and all(child.poll() is not None for child in children)
    else:
        raise AssertionError("the interrupt was lost")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for check in (a_fit_keeps_its_accents, an_interrupt_stops_the_program):
            check()
            print(f"ok   {check.__name__}", flush=True)
        os.chdir(SAMPLE.parent)
