"""Showing and saving a result, and what goes wrong."""

import html
import os
import pickle
import signal
import subprocess
import sys
import time
from pathlib import Path

import pandas as pd
import pytest

import fspda

TREATED = dict(treated="a", start="2013-01")


def test_printing_plotting_and_saving_need_no_engine(wide, folder, monkeypatch):
    fit = pickle.loads(pickle.dumps(fspda.fit(wide, **TREATED, title="Shops & <more>")))
    monkeypatch.setenv("FSPDA_ENGINE", "absent")

    fit.save_report("report.html")
    fit.plot("effect").save("effect.svg")

    assert str(fit).startswith("Shops & <more>\n") and "toprule" in fit.to_latex()
    assert "Shops &amp; &lt;more&gt;" in fit.plot()._repr_svg_()
    assert "<h1>Shops &amp;" in html.unescape(fit._repr_html_()) and "<section" not in html.unescape(fit._repr_html_())
    assert "fspda.fit(data, treated=" in (folder / "report.html").read_text(encoding="utf-8")
    assert sorted(os.listdir()) == ["effect.svg", "report.html"]


@pytest.mark.parametrize("name, start", [("figure.png", b"\x89PNG"), ("figure.PDF", b"%PDF")])
def test_a_figure_is_painted(wide, name, start):
    fspda.fit(wide, **TREATED).plot().save(name)
    assert Path(name).read_bytes().startswith(start)


def test_an_error_spells_keywords_and_has_data(wide):
    with pytest.raises(fspda.DataError, match="size=11 or less") as caught:
        fspda.fit(wide, **TREATED, size=30)

    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.code, error.place, error.remedies) == ("size-too-large", {"option": "size"}, [("size", ["11"])])


@pytest.mark.parametrize(
    "options, kind, message",
    [
        (dict(max_size=1.5), fspda.OptionError, "`max_size` takes a whole number"),
        (dict(lambda_=1), fspda.OptionError, '`lambda_` does not apply to method="forward"'),
        (dict(controls=[]), fspda.OptionError, "`controls` is empty"),
        (dict(start=None), fspda.OptionError, "`treated` needs `start`"),
        (dict(maxsize=1), TypeError, "Did you mean 'max_size'"),
        (dict(treated="a\0size=1"), ValueError, "NUL"),
    ],
)
def test_a_wrong_option_is_refused(wide, options, kind, message):
    with pytest.raises(kind, match=message):
        fspda.fit(wide, **{**TREATED, **options})


def test_a_warning_points_at_the_caller_and_is_kept(wide):
    wide.iloc[3, 1] = None
    with pytest.warns(fspda.FspdaWarning, match='missing="interpolate"') as caught:
        fit = fspda.fit(wide, **TREATED)

    assert [(one.filename, one.message.code) for one in caught] == [(__file__, fit.warnings[0].code)]


@pytest.mark.filterwarnings("ignore::fspda.FspdaWarning")
def test_a_plan_gives_the_call_that_analyses_it(wide):
    plan = fspda.plan(wide, horizon=4, include="a", group_size=1, method="forward", max_size=2, to="2012-12")
    fit = eval(plan.plans.command[0], {"fspda": fspda, "data": wide})

    assert (fit.treated, fit.start, fit.end, fit.options["max_size"]) == (["a"], "2013-01", "2013-04", 2)


def test_the_page_is_served_until_an_interrupt():
    script = "import signal, fspda; signal.signal(signal.SIGINT, signal.default_int_handler); fspda.serve(no_open=True)"
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE, text=True) as python:
        address = python.stdout.readline()
        python.send_signal(signal.SIGINT)

    assert address.startswith("http://127.0.0.1:") and python.returncode == 0


def test_a_path_needs_no_pandas(wide):
    wide.to_csv("wide.csv")
    script = (
        "import sys; sys.modules['pandas'] = sys.modules['numpy'] = None; import fspda;"
        "print(fspda.fit('wide.csv', treated='a', start='2013-01').effect.average)"
    )
    assert float(subprocess.check_output([sys.executable, "-c", script])) == fspda.fit(wide, **TREATED).effect.average


@pytest.mark.skipif(sys.platform != "linux", reason="It finds the engine's process in /proc.")
def test_an_interrupt_stops_the_engine_and_leaves_nothing(monkeypatch):
    monkeypatch.setenv("DOTNET_EnableDiagnostics", "0")  # or a build that runs on .NET makes files of its own
    script = (
        "import signal, fspda; signal.signal(signal.SIGINT, signal.default_int_handler);"
        "fspda.simulate(replications=100_000, csv='out.csv')"
    )
    with subprocess.Popen([sys.executable, "-c", script], stderr=subprocess.PIPE) as python:
        children = Path(f"/proc/{python.pid}/task/{python.pid}/children")
        while not (engine := children.read_text().strip()) or len(os.listdir(f"/proc/{engine}/task")) < 3:
            assert python.poll() is None
            time.sleep(0.02)
        python.send_signal(signal.SIGINT)
        assert b"KeyboardInterrupt" in python.communicate()[1]

    assert not Path("/proc", engine).exists() and not os.listdir()


def test_a_saved_study_runs_again_on_a_frame(wide, tmp_path):
    study = tmp_path / "study.json"
    first = fspda.fit(wide, treated="a", start="2013-01", calibrate=True, save=study)

    again = fspda.run(study, data=wide, check=True)

    assert again.to_dict() == first.to_dict()
    assert again.inference.leading.test == "calibrated"
    assert fspda.run(study, data=wide, calibrate=False).inference.leading.test == "cross_fit"
    with pytest.raises(fspda.DataError, match="the data has changed"):
        fspda.run(study, data=wide * 2, check=True)


@pytest.mark.filterwarnings("ignore::fspda.FspdaWarning")
def test_a_study_that_names_no_time_takes_the_dated_index(wide, long):
    Path("study.json").write_text('{"format_version": 1, "command": "fit", "options": {"start": "2013-01"}}')
    options = dict(unit="shop", outcome="sales", treated="a")

    again = fspda.run("study.json", data=long.set_index("month"), **options, save="named.json")

    assert again.series.equals(fspda.fit(wide, **TREATED).series)
    other_index = long.set_axis(pd.date_range("2000-01-01", periods=len(long)))
    assert fspda.run("named.json", data=other_index).series.equals(again.series)
