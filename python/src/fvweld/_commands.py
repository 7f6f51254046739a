"""The four functions. Their keyword arguments are the options of the commands of the same names."""
import json
import tomllib
from collections.abc import Mapping
from typing import Any

from . import _options
from ._request import Case, FilePath, Request
from ._studies import Calibration, Sweep
from ._weld import Weld


def run(case: Case, *, set: Mapping[str, Any] | None = None, output: FilePath | None = None, threads: int | None = None) -> Weld:
    """Solves a weld by finite volumes.

    case: a case file, the name of a built-in example, or a dict with the tables of a case file.
    set: keys to change, such as {"process.current": "340 A"}. None removes a key.
    output: a folder for the usual results. Without it, no file is written.
    threads: the most threads to use; all cores by default.
    """
    return _solve("run", case, set, output, threads)


def analytic(case: Case, *, set: Mapping[str, Any] | None = None, output: FilePath | None = None, threads: int | None = None) -> Weld:
    """Solves a weld with the analytical solver. The arguments are those of `run`."""
    return _solve("analytic", case, set, output, threads)


def sweep(case: Case, table: Any = None, *, vary: Mapping[str, Any] | None = None, set: Mapping[str, Any] | None = None,
          solver: str | None = None, feed_follows_current: bool = False, current_follows_feed: bool = False, sheet: str | None = None,
          output: FilePath | None = None, threads: int | None = None) -> Sweep:
    """Solves many welds side by side: each row of the table, with each combination of the varied values.

    table: a file, a DataFrame, a dict of columns or a list of dicts, with headers such as "Current (A)".
    vary: for each setting, a text such as "280..360 A step 20", or a list of values.
    solver: "finite-volume", the default, or "analytical".
    sheet: the sheet of a workbook that has several tables.
    output: a folder for the usual results, from which an interrupted sweep goes on.

    The other arguments are those of `run`.
    """
    request = _request("sweep", case, set, threads)
    if table is not None:
        request.tables(table)
    request.repeated("--vary", _options.varied(vary))
    request.flag("--feed-follows-current", feed_follows_current)
    request.flag("--current-follows-feed", current_follows_feed)
    request.option("--solver", solver)
    request.option("--sheet", sheet)
    with request.writing_to(output):
        reply = request.send()
    reply.warn(stacklevel=2)
    return Sweep(json.loads(reply.output))


def calibrate(case: Case, *measurements: Any, fit: Mapping[str, Any] | None = None, set: Mapping[str, Any] | None = None,
              solver: str | None = None, probes: Mapping[str, str] | None = None, time_offset: str | None = None,
              sheet: str | None = None, output: FilePath | None = None, threads: int | None = None) -> Calibration:
    """Fits inputs to tables of measured welds and to thermocouple records, each given like the table of `sweep`.
    With none of those, it fits to the traced outline in the case's `macrograph`.

    fit: for each input, its bounds: "2..8 mm", ("2 mm", "8 mm") or (0.4, 0.7).
    probes: for each probe, its column in a record, if their names differ.
    time_offset: what the logger's clock read when the arc was at x = 0, such as "12 s"; or "fit".

    The other arguments are those of `sweep`.
    """
    request = _request("calibrate", case, set, threads)
    request.tables(*measurements)
    request.repeated("--fit", _options.bounds(fit))
    request.repeated("--probe", _options.pairings(probes))
    request.option("--time-offset", time_offset)
    request.option("--solver", solver)
    request.option("--sheet", sheet)
    with request.writing_to(output) as folder:
        reply = request.send()
        fitted = tomllib.loads((folder / "fitted.toml").read_text(encoding="utf-8"))
    reply.warn(stacklevel=2)
    return Calibration(json.loads(reply.output), fitted)


def _solve(command: str, case: Case, changes: Mapping[str, Any] | None, output: FilePath | None, threads: int | None) -> Weld:
    request = _request(command, case, changes, threads)
    request.option("--output", output)
    reply = request.send()
    reply.warn(stacklevel=3)
    return Weld(command, reply, threads)


def _request(command: str, case: Case, changes: Mapping[str, Any] | None, threads: int | None) -> Request:
    request = Request(command)
    request.case(case)
    request.repeated("--set", _options.overrides(changes))
    request.option("--threads", threads)
    return request
