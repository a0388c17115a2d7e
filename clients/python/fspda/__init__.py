"""What would have happened without it, and how sure can we be?

Shi and Huang's forward-selected panel data approach, and its relatives. The fspda program, which this package holds,
does all the statistics.

>>> import fspda
>>> fit = fspda.fit(frame, treated="watches", start="2013-01")
>>> fit.effect.average
"""

from ._commands import compare, demo, fit, inspect, placebo, plan, power, run, serve, simulate, staggered
from ._errors import DataError, FspdaError, FspdaWarning, OptionError
from ._figure import Figure
from .results import Comparison, Each, Fit, Inspection, Outcomes, Placebo, Plan, Power, Result, Simulation, Staggered

__all__ = [
    "compare", "demo", "fit", "inspect", "placebo", "plan", "power", "run", "serve", "simulate", "staggered",
    "Comparison", "Each", "Figure", "Fit", "Inspection", "Outcomes", "Placebo", "Plan", "Power", "Result",
    "Simulation", "Staggered", "DataError", "FspdaError", "FspdaWarning", "OptionError",
]
