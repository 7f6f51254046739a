"""The results of `sweep` and `calibrate`."""
import math
from typing import TYPE_CHECKING, Any

from ._extras import need

if TYPE_CHECKING:
    import pandas

OUTCOME_COLUMNS = ["status", "reason", "warnings"]


class Sweep:
    """Many solved welds. `summary` is the content of sweep.json."""

    def __init__(self, summary: dict[str, Any]) -> None:
        self.summary = summary

    def __repr__(self) -> str:
        return f"<fvweld.Sweep {self.summary['title']!r}: {self.summary['solved']} of {self.summary['welds']} welds solved>"

    def table(self) -> "pandas.DataFrame":
        """A row for each weld: its settings, its results (NaN if it has none), `status`, `reason` and `warnings`."""
        frame = _frame([row | {"warnings": " ".join(row["warnings"])} for row in self.summary["rows"]])
        return frame[[*frame.columns.drop(OUTCOME_COLUMNS), *OUTCOME_COLUMNS]]


class Calibration:
    """A fit. `summary` is the content of calibration.json, and `case` is the fitted case, which `run` takes."""

    def __init__(self, summary: dict[str, Any], case: dict[str, Any]) -> None:
        self.summary = summary
        self.case = case

    def __repr__(self) -> str:
        inputs = ", ".join(f"{one['key']} = {one['value']:.4g} {one['unit']}".strip() for one in self.summary["inputs"])
        return f"<fvweld.Calibration {self.summary['title']!r}: {inputs}>"

    def table(self, name: str = "inputs") -> "pandas.DataFrame":
        """The fitted "inputs" with their intervals, or how well the "measurements", "outlines" or "thermocouples" are met."""
        if name not in ("inputs", "measurements", "outlines", "thermocouples"):
            raise LookupError(f"A calibration has no table {name!r}. It has: inputs, measurements, outlines, thermocouples")
        return _frame(self.summary[name])


def _frame(rows: list[dict[str, Any]]) -> "pandas.DataFrame":
    # A column of None alone would not count as numbers.
    return need("pandas", "pandas").DataFrame([{key: math.nan if value is None else value for key, value in row.items()} for row in rows])
