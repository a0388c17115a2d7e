"""Runs the fspda program. Its Clients/Client.cs and Clients/Reply.cs describe what is sent and received."""

import json
import os
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from keyword import iskeyword
from pathlib import Path
from queue import Empty, SimpleQueue
from threading import Thread
from typing import Any, NamedTuple, TypeVar

from ._errors import DataError, Diagnostic, FspdaError, FspdaWarning, OptionError, Remedy

BUNDLE = Path(__file__).with_name("engine")
D = TypeVar("D", bound=Diagnostic)


class Reply(NamedTuple):
    parts: dict[str, str]
    warnings: list[FspdaWarning]


def program() -> str:
    return os.environ.get("FSPDA_ENGINE") or str(BUNDLE / ("fspda.exe" if sys.platform == "win32" else "fspda"))


def call(command: str, path: str = "", options: Iterable[str] = (), data: bytes = b"") -> Reply:
    fields = ["python", command, path, *options, ""]
    if any("\0" in field for field in fields):
        raise ValueError("a path or an option cannot hold the character NUL")
    request = "".join(field + "\0" for field in fields).encode(errors="surrogateescape")

    errors = []
    with _Process(request, data) as process, closing(_Progress()) as progress:
        for line in process.lines():
            kind, _, text = line.partition(": ")
            if kind == "progress":
                progress.show(text)
            elif kind == "notice":
                progress.close()
                _warn(diagnostic(FspdaWarning, json.loads(text)["error"]))
            elif kind == "address":
                print(text, flush=True)
            else:
                errors.append(line)
    if process.status != 0:
        raise _failure(process.status, errors)

    texts = process.output.decode().split("\0")
    parts = list(zip(texts[::2], texts[1::2]))
    return Reply(
        {name: text for name, text in parts if name != "warning"},
        [diagnostic(FspdaWarning, json.loads(text)["error"]) for name, text in parts if name == "warning"],
    )


def diagnostic(kind: type[D], found: dict[str, Any]) -> D:
    place = {name: value for name, value in found["place"].items() if value is not None}
    if "option" in place:
        place["option"] = _keyword(place["option"])
    remedies = [Remedy(_keyword(remedy["option"]), remedy["values"]) for remedy in found["remedies"]]
    return kind(found["message"], found["code"], place, remedies)


def _keyword(option: str) -> str:
    return option + "_" if iskeyword(option) else option.replace("-", "_")


def _warn(warning: FspdaWarning) -> None:
    """Warns at the line that called the package."""
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(warning, stacklevel=level)


def _failure(status: int, errors: list[str]) -> BaseException:
    if status == 130:
        return KeyboardInterrupt()
    documents = [line for line in errors if line.startswith("{")]
    if status in (1, 2) and documents:
        return diagnostic(DataError if status == 1 else OptionError, json.loads(documents[-1])["error"])
    return FspdaError("\n".join([f"the fspda program ended with status {status}.", *errors]), "bug")


class _Process:
    """The running program. Threads wait on its pipes, since on Windows no interrupt ends such a wait."""

    def __init__(self, *request: bytes) -> None:
        self.output = b""
        self._lines: SimpleQueue[bytes] = SimpleQueue()
        self._stop_file = Path(f"fspda-stop-{os.urandom(8).hex()}")
        with suppress(FileNotFoundError):
            self._stop_file = tempfile.gettempdir() / self._stop_file
        self._threads = [Thread(target=self._exchange, args=request), Thread(target=self._listen)]

    def __enter__(self) -> "_Process":
        words, pipe = [program(), "--client", str(self._stop_file)], subprocess.PIPE
        no_window = getattr(subprocess, "CREATE_NO_WINDOW", 0)
        self._child = subprocess.Popen(words, stdin=pipe, stdout=pipe, stderr=pipe, creationflags=no_window)
        return self

    def __exit__(self, *failure: object) -> None:
        """Ends a program that still runs. It is asked first, so that it leaves no half-written file."""
        try:
            if self._child.poll() is None:
                with suppress(OSError, subprocess.TimeoutExpired):
                    self._stop_file.touch()
                    self._child.wait(timeout=0.5)
        finally:
            self._child.kill()
            self.status = self._child.wait()
            self._stop_file.unlink(missing_ok=True)

    def lines(self) -> Iterator[str]:
        """Each line of standard error as it comes, until the program has ended."""
        for thread in self._threads:
            thread.start()
        while True:
            with suppress(Empty):
                if not (line := self._lines.get(timeout=0.1)):
                    break
                yield line.decode(errors="replace").rstrip()
        for thread in self._threads:
            thread.join()
        self._child.wait()

    def _exchange(self, *request: bytes) -> None:
        assert self._child.stdin and self._child.stdout
        # A program that refuses the request does not read the rest.
        with suppress(OSError), self._child.stdin as pipe:
            pipe.writelines(request)
        with self._child.stdout as pipe:
            self.output = pipe.read()

    def _listen(self) -> None:
        assert self._child.stderr
        with self._child.stderr as pipe:
            for line in pipe:
                self._lines.put(line)
        self._lines.put(b"")


class _Progress:
    """One line that changes in a terminal or a notebook, and every tenth report in a log."""

    def __init__(self) -> None:
        self._reports = 0
        self._width = 0

    def show(self, text: str) -> None:
        if sys.stderr is None:
            return
        if sys.stderr.isatty() or "ipykernel" in sys.modules:
            print("\r" + text.ljust(self._width), end="", file=sys.stderr, flush=True)
            self._width = max(self._width, len(text))
        elif self._reports % 10 == 0:
            print(text, file=sys.stderr, flush=True)
        self._reports += 1

    def close(self) -> None:
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)
        self._width = 0
