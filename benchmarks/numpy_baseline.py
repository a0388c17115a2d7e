"""Forward selection in NumPy with rank-one downdates: the baseline that fspda is timed against.

    numpy_baseline.py select FILE PRE PERIODS   seconds for one selection, then the chosen columns
    numpy_baseline.py placebos FILE PRE PERIODS seconds for every control's fit and five refits
    numpy_baseline.py csv FILE PRE              read a wide CSV with pandas, fit, and print the effect

A FILE of the first two kinds holds doubles, one series after another, the treated unit's first.
"""
import math
import sys
import time

import numpy as np


def select(y, x):
    """The modified BIC with an intercept and the runaway guard. Returns the chosen columns."""
    t, n = x.shape
    z = x - x.mean(axis=0)
    r = y - y.mean()
    norms = np.einsum("ij,ij->j", z, z)
    penalty = math.log(math.log(max(n, 3))) * math.log(t) / t
    rss = [r @ r]
    value = math.log(rss[0] / (t - 1))
    chosen = []
    while len(chosen) <= t // 2:
        gains = (r @ z) ** 2 / norms
        best = int(gains.argmax())
        following = math.log((rss[-1] - gains[best]) / t) + penalty * (len(chosen) + 1)
        if following >= value:
            return chosen
        value = following
        chosen.append(best)
        q = z[:, best] / np.linalg.norm(z[:, best])
        r -= (q @ r) * q
        rss.append(r @ r)
        along = q @ z
        z -= np.outer(q, along)
        norms -= along**2
        norms[best] = np.inf
    return chosen[: extended_bic_size(rss, t, n)]


def extended_bic_size(rss, t, n):
    values = [math.log(s / t) + (k * math.log(t) + 2 * math.log(math.comb(n, k))) / t for k, s in enumerate(rss)]
    return next((k for k in range(t // 2) if values[k + 1] >= values[k]), t // 2)


def gaps(y, x, rows):
    """Selects and fits on the given rows, and returns observed minus predicted in every row."""
    chosen = select(y[rows], x[rows])
    design = np.column_stack([np.ones(len(y)), x[:, chosen]])
    return y - design @ np.linalg.lstsq(design[rows], y[rows], rcond=None)[0]


def median_seconds(work):
    times = []
    while len(times) < 3 or sum(times) < 2:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return np.median(times)


def placebo_seconds(controls, pre):
    """Times every twentieth control and scales up. The tests' own arithmetic is left out, in NumPy's favour."""
    every = np.arange(pre)
    folds = [every] + [np.setdiff1d(every, block) for block in np.array_split(every, 5)]
    units = range(0, controls.shape[1], 20)
    start = time.perf_counter()
    for unit in units:
        others = np.delete(controls, unit, axis=1)
        for rows in folds:
            gaps(controls[:, unit], others, rows)
    return (time.perf_counter() - start) * controls.shape[1] / len(units)


def main(mode, path, pre, periods=None):
    pre = int(pre)
    if mode == "csv":
        import pandas

        panel = pandas.read_csv(path, index_col=0).to_numpy()
        print(gaps(panel[:, 0], panel[:, 1:], slice(pre))[pre:].mean())
        return
    panel = np.ascontiguousarray(np.fromfile(path).reshape(-1, int(periods)).T)
    if mode == "placebos":
        print(placebo_seconds(panel[:, 1:], pre))
        return
    y, x = panel[:pre, 0].copy(), panel[:pre, 1:].copy()
    print(median_seconds(lambda: select(y, x)), *select(y, x))


if __name__ == "__main__":
    main(*sys.argv[1:])
