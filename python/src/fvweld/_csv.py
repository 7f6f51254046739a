"""Writes a table that is held in memory as a CSV file."""
import csv
import datetime
import io
import math
import re
from collections.abc import Mapping
from typing import Any

from ._values import plain

LINES_BEFORE_ROWS = 2  # the separator's and the header's


def document(table: Any) -> str:
    """Takes a DataFrame, a dict of columns, or a list of rows that are dicts."""
    headers, rows = _layout(table)
    if not all(isinstance(header, str) for header in headers):
        raise TypeError(f"Head each column with a name and its unit, such as \"Current (A)\"; the headers are {headers}")
    text = io.StringIO()
    text.write("sep=,\n")
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(headers)
    writer.writerows([_cell(value, header) for header, value in zip(headers, row)] for row in rows)
    return text.getvalue()


def _layout(table: Any) -> tuple[list[Any], list[Any]]:
    if hasattr(table, "columns") and hasattr(table, "notna"):
        frame = table.reset_index() if any(name is not None and name not in table.columns for name in table.index.names) else table
        return list(frame.columns), frame.astype(object).where(frame.notna(), None).to_numpy().tolist()
    if isinstance(table, Mapping):
        columns = {header: _column(header, values) for header, values in table.items()}
        if len({len(column) for column in columns.values()}) > 1:
            raise ValueError(f"The columns differ in length: { {header: len(column) for header, column in columns.items()} }")
        return list(columns), list(zip(*columns.values()))
    if isinstance(table, (list, tuple)) and all(isinstance(row, Mapping) for row in table):
        headers = list(dict.fromkeys(header for row in table for header in row))
        return headers, [[row.get(header) for header in headers] for row in table]
    raise TypeError("A table is a path, a DataFrame, a dict of columns, or a list of rows that are dicts")


def _column(header: str, values: Any) -> list[Any]:
    column = list(values) if isinstance(values, (list, tuple)) else plain(values, header)
    if not isinstance(column, list):
        raise TypeError(f"{header}: a column is a list of values, not {values!r}")
    return column


def _cell(value: Any, header: str) -> str:
    if isinstance(value, (datetime.datetime, datetime.time)):
        return value.isoformat()
    value = plain(value, header)
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return ""
    if isinstance(value, (list, dict)):
        raise TypeError(f"{header}: a cell holds one number or text, not {value!r}")
    if isinstance(value, str):
        return " ".join(value.splitlines())
    # In a file, 1.234 may mean 1234; 1.2340 cannot.
    return re.sub(r"\.\d{3}$", r"\g<0>0", repr(value).lower())
