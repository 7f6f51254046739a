"""Calls FvWeld, the arc-weld simulator. The `fvweld` tool does the work; it is found through the variable FVWELD, or on the path.

    result = fvweld.run("tee.toml", set={"process.current": "340 A"})
    result.summary["bead"]["leg_left_mm"]
"""
from ._commands import analytic, calibrate, run, sweep
from ._errors import Error, InputError, NoSolutionError, Problem, ToolError, WeldWarning
from ._studies import Calibration, Sweep
from ._weld import Weld

__all__ = [
    "run", "analytic", "sweep", "calibrate",
    "Weld", "Sweep", "Calibration",
    "Error", "InputError", "NoSolutionError", "ToolError", "Problem", "WeldWarning",
]

# Tracebacks and pickles then hold the public names, which outlast the private modules.
for _name in __all__:
    globals()[_name].__module__ = __name__
