"""Runs the example notebook in the current folder, and writes its code out for the linter and the type checker.

Usage: check_notebook.py NOTEBOOK SCRIPT
"""
import sys
from pathlib import Path
from typing import Any

import nbformat
from nbclient.client import NotebookClient

MOST_SECONDS = 120  # for one cell
SHOWN = {"image/svg+xml": "the cross-section", "image/png": "a plot", "text/html": "a table"}


def main(path: str, script: str) -> None:
    read: Any = nbformat.read
    notebook = read(path, as_version=4)
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    if any(cell.outputs or cell.execution_count for cell in cells):
        sys.exit(f"{path} is stored with outputs: clear them")
    Path(script).write_text("\n\n\n".join(cell.source for cell in cells) + "\n", encoding="utf-8")

    NotebookClient(notebook, timeout=MOST_SECONDS).execute()
    kinds = {kind for cell in cells for output in cell.outputs for kind in output.get("data", {})}
    if missing := [what for kind, what in SHOWN.items() if kind not in kinds]:
        sys.exit(f"{path} does not show {' or '.join(missing)}")


if __name__ == "__main__":
    main(*sys.argv[1:])
