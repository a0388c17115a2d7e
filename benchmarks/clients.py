"""The Python package's time for the watches over the bare command's. Takes the program and the file."""

import statistics
import subprocess
import sys
import time

import fspda
import pandas as pd

program, path = sys.argv[1:]
frame = pd.read_csv(path, index_col=0, parse_dates=True)
command = [program, "fit", path, "--treated", "watches", "--start", "2013-01", "--json"]
runs = {
    "The bare command": lambda: subprocess.run(command, stdout=subprocess.DEVNULL, check=True),
    "Python, a path": lambda: fspda.fit(path, treated="watches", start="2013-01").effect.average,
    "Python, a frame": lambda: fspda.fit(frame, treated="watches", start="2013-01").effect.average,
}

# In turns, so that a busy moment slows all alike.
seconds = {name: [] for name in runs}
for _ in range(100):
    for name, run in runs.items():
        start = time.perf_counter()
        run()
        seconds[name].append(time.perf_counter() - start)

bare = statistics.median(seconds["The bare command"])
for name, times in seconds.items():
    print(f"| {name} | {1000 * statistics.median(times):.1f} ms | {statistics.median(times) / bare:.2f} |")
