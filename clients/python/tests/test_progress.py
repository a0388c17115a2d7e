import io
import warnings

import numpy as np
import pandas as pd
import pytest

import fspda


class Screen(io.StringIO):
    """Interrupts the work at its first report, so that no test waits for it to end."""

    def write(self, text):
        first = not self.getvalue()
        super().write(text)
        if first:
            raise KeyboardInterrupt


def test_long_work_shows_progress_as_it_runs(monkeypatch, folder):
    monkeypatch.setattr("sys.stderr", screen := Screen())

    with pytest.raises(KeyboardInterrupt):
        fspda.simulate(replications=100_000, csv="out.csv")

    assert screen.getvalue().startswith("Replications: ") and not list(folder.iterdir())


def test_the_notice_of_a_long_run_comes_before_the_work():
    large = pd.DataFrame(np.random.default_rng(1).normal(size=(200, 2000)), range(1, 201)).add_prefix("u")

    with warnings.catch_warnings(), pytest.raises(fspda.FspdaWarning, match="max_placebos=") as notice:
        warnings.simplefilter("error")
        fspda.placebo(large.rename_axis("t").reset_index(), treated="u0", start=180, method="auto")

    assert notice.value.code == "long-run"
