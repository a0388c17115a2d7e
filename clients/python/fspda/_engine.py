"""Runs the fspda program. Its Clients/Client.cs and Clients/Reply.cs describe what is sent and received."""

import json
import os
import signal
import subprocess
from collections.abc import Iterable
from keyword import iskeyword
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from ._errors import DataError, Diagnostic, FspdaError, FspdaWarning, OptionError, Remedy

BUNDLE = Path(__file__).with_name("engine")
D = TypeVar("D", bound=Diagnostic)


class Reply(NamedTuple):
    parts: dict[str, str]
    warnings: list[FspdaWarning]


def program() -> str:
    return os.environ.get("FSPDA_ENGINE") or str(BUNDLE / "fspda")


def call(command: str, path: str = "", options: Iterable[str] = (), data: bytes = b"") -> Reply:
    fields = ["python", command, path, *options, ""]
    if any("\0" in field for field in fields):
        raise ValueError("a path or an option cannot hold the character NUL")
    request = "".join(field + "\0" for field in fields).encode(errors="surrogateescape")

    pipe = subprocess.PIPE
    with subprocess.Popen([program(), "--client"], stdin=pipe, stdout=pipe, stderr=pipe) as process:
        try:
            if command == "serve":
                _announce(process, request)
            output, errors = process.communicate(b"" if command == "serve" else request + data)
        finally:
            _stop(process)
    if process.returncode != 0:
        raise _failure(process.returncode, errors.decode(errors="replace"))

    texts = output.decode().split("\0")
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


def _announce(process: "subprocess.Popen[bytes]", request: bytes) -> None:
    """Starts the server, and prints its address while it runs."""
    assert process.stdin and process.stdout
    process.stdin.write(request)
    process.stdin.flush()
    print(process.stdout.readline().decode(), end="", flush=True)


def _stop(process: "subprocess.Popen[bytes]") -> None:
    """Ends a program that still runs. It is asked first, so that it leaves no half-written file."""
    process.send_signal(signal.SIGINT)
    try:
        process.wait(timeout=0.5)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()


def _failure(status: int, errors: str) -> BaseException:
    if status == 130:
        return KeyboardInterrupt()
    if status in (1, 2):
        found = json.loads(errors.rstrip("\n").rpartition("\n")[2])["error"]
        return diagnostic(DataError if status == 1 else OptionError, found)
    return FspdaError(f"the fspda program ended with status {status}.\n{errors}".rstrip(), "bug")
