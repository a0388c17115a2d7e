"""Uses a standalone program as its user would: on its own system, or on Linux under an emulator.

usage: try_program.py [--quick] [EMULATOR ...] PROGRAM
"""

import hashlib
import json
import os
import re
import select
import signal
import subprocess
import sys
import tempfile
import traceback
import urllib.request
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
SAMPLES = ROOT / "tests" / "samples"
QUICK = sys.argv[1] == "--quick"
*EMULATOR, PROGRAM = sys.argv[2:] if QUICK else sys.argv[1:]
PROGRAM = os.path.abspath(PROGRAM)
ON_WINDOWS = PROGRAM.endswith(".exe")

# The build that the tests ran on, if there is one to compare with.
HERE = os.environ.get("FSPDA_ENGINE")

# Only so that a program that hangs fails the check and does not stall it.
PATIENCE = 600
DATA = "données d'été/régions 2.csv"
FIT = ["fit", DATA, "--treated", "Côte Verte", "--start", "2011"]
PIPE = subprocess.PIPE


def native(path: Path) -> str:
    """A whole path as the program's system writes it. Wine shows the root as drive Z."""
    return "Z:" + str(path).replace("/", "\\") if ON_WINDOWS and EMULATOR else str(path)


def run(*words: str, code: int = 0, given: bytes = b"") -> str:
    done = subprocess.run([*EMULATOR, PROGRAM, *words], input=given, capture_output=True, timeout=PATIENCE)
    assert done.returncode == code, f"{words} gave {done.returncode}: {done.stderr!r}"
    return (done.stderr if code else done.stdout).decode()


def batch(line: str) -> "subprocess.CompletedProcess[bytes]":
    """Runs a line, in which fspda is the program, in the Command Prompt."""
    line = line.replace("fspda", f'"{native(Path(PROGRAM))}"', 1)
    Path("line.bat").write_text(f"@{line}\n", encoding="ascii", newline="\r\n")
    return subprocess.run([*EMULATOR, "cmd", "/c", "line.bat"], input=b"", capture_output=True, timeout=PATIENCE)


@contextmanager
def running(words: list[str], **streams: Any) -> Iterator["subprocess.Popen[bytes]"]:
    with subprocess.Popen([*EMULATOR, *words], **streams) as process:
        try:
            yield process
        finally:
            process.kill()


def select_all(document: Any, path: str) -> list[Any]:
    found = [document]
    for step in re.findall(r"[^.\[\]]+", path):
        key = int(step) if re.fullmatch(r"-?\d+", step) else step
        found = [item for one in found for item in one] if step == "*" else [one[key] for one in found]
    return found


def reference_cases_give_their_numbers() -> None:
    files = sorted(ROOT.glob("tests/reference/*.json"))
    cases = [case for file in files for case in json.loads(file.read_bytes())]
    for case in cases:
        name = case["args"][1]
        case["file"] = (ROOT.parent / "shared" if name.startswith("data/") else ROOT / "tests") / name
    usable = [case for case in cases if case["file"].exists()][::14 if QUICK else 1]
    assert usable
    for case in usable:
        result = json.loads(run(case["args"][0], native(case["file"]), *case["args"][2:], "--json"))
        for path, expected in case["expect"].items():
            for want, got in zip(expected if "*" in path else [expected], select_all(result, path), strict=True):
                near = isinstance(want, (int, float)) and abs(got - want) <= case["tolerance"] * max(1, abs(want))
                assert near or got == want, f"{case['name']}: {path} is {got}, not {want}"
    print(f"     {len(usable)} of {len(cases)} cases")


def a_report_and_a_png_are_written() -> None:
    Path("rapport été.html").write_text("old")
    run(*FIT, "--report", native(Path("rapport été.html").absolute()), "--figures", "a b", "--figure-format", "png")
    assert "Côte Verte" in Path("rapport été.html").read_text(encoding="utf-8")
    assert Path("a b/counterfactual.png").read_bytes().startswith(b"\x89PNG")


def a_saved_study_is_the_same_on_every_system() -> None:
    Path("studies").mkdir()
    run("fit", native(Path(DATA).absolute()), *FIT[2:], "--save", "studies/one.json")
    saved = Path("studies/one.json").read_bytes()
    checksum = hashlib.sha256(Path(DATA).read_bytes()).hexdigest()
    assert b"\r" not in saved and json.loads(saved)["data"] == {"path": f"../{DATA}", "sha256": checksum}
    run("run", "studies/one.json", "--check")
    if HERE:
        subprocess.run([HERE, "run", "studies/one.json", "--check", "--quiet", "--save", "two.json"], check=True)
        run("run", "two.json", "--check")


def the_page_answers_its_first_request() -> None:
    with running([PROGRAM, "serve", "--no-open"], stdin=subprocess.DEVNULL, stdout=PIPE, stderr=PIPE) as server:
        assert server.stdout
        address = server.stdout.readline().decode().strip()
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        assert b"main.js" in direct.open(address, timeout=PATIENCE).read()
        question = {"command": "fit", "file": "a.csv", "options": {"treated": ["Côte Verte"], "start": ["2011"]}}
        body = json.dumps(question).encode() + b"\n" + Path(DATA).read_bytes()
        assert b"What changed for" in direct.open(address + "answer", body, timeout=PATIENCE).read()


def every_format_is_read_as_it_is_here() -> None:
    """Trimming could take what a reader needs, and a system could lend it other code pages or time zones."""
    lines = (ROOT / ".ci" / "formats.txt").read_text(encoding="utf-8").splitlines()
    os.chdir(SAMPLES)
    for line in lines[-1:] if QUICK else lines:
        words = ["inspect", *line.split(), "--json"]
        there = json.loads(run(*words))
        if HERE:
            here = json.loads(subprocess.check_output([HERE, *words, "--quiet"]))
            assert there == here, f"{line}: {there} is not {here}"


@contextmanager
def simulating() -> Iterator["subprocess.Popen[bytes]"]:
    """A package's long call, once it has shown progress. It must end as interrupted, and write nothing."""
    Path("request").write_bytes(b"python\0simulate\0\0replications=100000\0csv=out.csv\0\0")
    with open("request", "rb") as request:
        with running([PROGRAM, "--client", "stop"], stdin=request, stdout=PIPE, stderr=PIPE) as process:
            assert process.stderr and process.stderr.readline().startswith(b"progress: ")
            yield process
            assert process.wait(PATIENCE) == 130 and not Path("out.csv").exists()


def a_package_can_stop_the_work() -> None:
    with simulating():
        Path("stop").touch()


def ctrl_c_stops_the_work() -> None:
    with simulating() as process:
        process.send_signal(signal.SIGINT)


def a_file_that_is_held_open_leaves_every_file_as_it_was() -> None:
    Path("data.csv").write_bytes((SAMPLES / "regions.csv").read_bytes())
    for name in ("first.csv", "held.tex"):
        Path(name).write_text("mine")

    # The Command Prompt holds a file as Excel does: others may only read it.
    done = batch("fspda fit data.csv --treated Oakridge --start 2011 --csv first.csv --latex held.tex >>held.tex")
    assert done.returncode == 1 and b"such as Excel, has it open" in done.stderr, done
    assert Path("first.csv").read_text() == Path("held.tex").read_text() == "mine" and not list(Path().glob(".fspda*"))


def windows_names_are_understood() -> None:
    run(*FIT, "--csv", "NUL")
    assert "Windows allows" in run(*FIT, "--csv", "what?.csv", code=2)
    assert "never overwritten" in run(*FIT, "--csv", DATA.upper().replace("/", "\\"), code=2)


def a_printed_command_runs_in_the_command_prompt() -> None:
    name = "Tom's (new) & co"
    Path("my data.csv").write_bytes((SAMPLES / "regions.csv").read_bytes().replace(b"Oakridge", name.encode()))
    plan = batch(f'fspda plan "my data.csv" --horizon 4 --group-size 1 --include "{name}" --to 2010 --json')
    fit = batch(json.loads(plan.stdout)["plans"][0]["command"] + " --json")
    assert json.loads(fit.stdout)["treated"] == [name]


def console_shows(words: list[str], text: str) -> None:
    """Wine makes a console of a terminal."""
    screen, terminal = os.openpty()
    shown = b""
    with running(words, stdin=terminal, stdout=terminal, stderr=terminal, start_new_session=True) as process:
        while text.encode() not in shown:
            if select.select([screen], [], [], 10)[0]:
                shown += os.read(screen, 1 << 16)
            else:
                assert process.poll() is None, shown
    os.close(screen)
    os.close(terminal)


def the_console_shows_accents() -> None:
    console_shows([PROGRAM, *FIT], "Côte")


def a_console_of_its_own_gets_the_page_and_a_shell_gets_the_help() -> None:
    console_shows([PROGRAM], "http://127.0.0.1:")
    console_shows(["cmd", "/c", native(Path(PROGRAM))], "staggered")


def checks() -> Iterator[Callable[[], None]]:
    yield from (reference_cases_give_their_numbers, a_report_and_a_png_are_written)
    yield from (a_saved_study_is_the_same_on_every_system, the_page_answers_its_first_request)
    yield from (every_format_is_read_as_it_is_here, a_package_can_stop_the_work)
    if ON_WINDOWS:
        yield from (a_file_that_is_held_open_leaves_every_file_as_it_was, windows_names_are_understood)
        yield a_printed_command_runs_in_the_command_prompt
    if not QUICK and sys.platform != "win32":
        yield ctrl_c_stops_the_work
    if not QUICK and ON_WINDOWS and EMULATOR:
        yield from (the_console_shows_accents, a_console_of_its_own_gets_the_page_and_a_shell_gets_the_help)


def passes(check: Callable[[], None]) -> bool:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        os.chdir(folder)
        Path(DATA).parent.mkdir()
        Path(DATA).write_bytes((SAMPLES / "regions.csv").read_bytes())
        try:
            check()
            print(f"ok   {check.__name__}", flush=True)
            return True
        except Exception:
            print(f"FAIL {check.__name__}\n{traceback.format_exc()}", flush=True)
            return False
        finally:
            os.chdir(ROOT)


if __name__ == "__main__":
    # A shell has its background jobs ignore Ctrl-C, and their children would inherit that.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    sys.exit(not all([passes(check) for check in checks()]))
