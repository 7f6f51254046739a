"""One command line for the tool, and what becomes of its reply."""
import json
import logging
import os
import re
import shutil
import tempfile
import warnings
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from . import _csv, _pool, _toml
from ._errors import Error, InputError, NoSolutionError, Problem, WeldWarning

FilePath = str | os.PathLike[str]
Case = FilePath | Mapping[str, Any]

CASE_NAME = "<case>"
PLACE_IN_CASE = re.compile(rf"{CASE_NAME}(:\d+)?: ")
LINE_IN_TABLE = re.compile(r"(<table[ \d]*>):(\d+)")
ERRORS = {2: InputError, 3: NoSolutionError}

log = logging.getLogger("fvweld")


@dataclass(frozen=True)
class Reply:
    output: str  # what --json prints
    warnings: list[str]
    stored_case: str

    def warn(self, stacklevel: int) -> None:
        """The level is that of the user's code, as the caller would give it to `warnings.warn`."""
        for text in self.warnings:
            warnings.warn(text, WeldWarning, stacklevel + 1)


class Request:
    def __init__(self, command: str) -> None:
        self._options = [command, "--json"]
        self._inputs: list[str] = []
        self._texts: dict[str, str] = {}
        self._scratch: str | None = None

    def case(self, case: Case) -> None:
        if isinstance(case, Mapping):
            self.case_text(_toml.document(case))
        elif isinstance(case, (str, os.PathLike)):
            self._file(case)
        else:
            raise TypeError(f"A case is a path, the name of an example or a dict, not a {type(case).__name__}")

    def case_text(self, text: str) -> None:
        self._text(CASE_NAME, text)

    def tables(self, *tables: Any) -> None:
        for number, table in enumerate(tables, start=1):
            if isinstance(table, (str, os.PathLike)):
                self._file(table)
            else:
                self._text("<table>" if len(tables) == 1 else f"<table {number}>", _csv.document(table))

    def flag(self, name: str, given: bool = True) -> None:
        self._options += [name] if given else []

    def option(self, name: str, value: object) -> None:
        if value is not None:
            self._options += [name, os.fspath(value) if isinstance(value, os.PathLike) else str(value)]

    def repeated(self, name: str, values: Iterable[str]) -> None:
        for value in values:
            self.option(name, value)

    @contextmanager
    def writing_to(self, output: FilePath | None) -> Iterator[Path]:
        """The results folder: the user's, or else one that lasts for the block."""
        if output is not None:
            self.option("--output", output)
            yield Path(output).absolute()
            return
        self._scratch = os.path.abspath(tempfile.mkdtemp(prefix="fvweld-"))
        try:
            self.option("--output", self._scratch)
            yield Path(self._scratch)
        finally:
            shutil.rmtree(self._scratch, ignore_errors=True)

    def send(self, *, reads_files: bool = True) -> Reply:
        request = {"arguments": [*self._options, "--", *self._inputs], "files": self._texts,
                   "folder": os.getcwd() if reads_files else None, "scratch": self._scratch}
        reply = _pool.ask(json.dumps(request, ensure_ascii=False).encode())
        for line in reply["messages"].splitlines():
            if line.startswith("read: "):
                log.info("%s", line)
        if reply["exit"] != 0:
            raise _error(json.loads(reply["output"])["error"])
        return Reply(reply["output"], [_placed(text) for text in reply["warnings"]], reply["case"] or "")

    def _file(self, path: FilePath) -> None:
        # To the tool, "-" is standard input.
        self._inputs.append(os.path.join(".", "-") if os.fspath(path) == "-" else os.fspath(path))

    def _text(self, name: str, text: str) -> None:
        self._inputs.append(name)
        self._texts[name] = text


def _error(error: dict[str, Any]) -> Error:
    return ERRORS.get(error["exit"], Error)(
        _placed(error["reason"]), exit=error["exit"], kind=error["kind"], problems=map(_problem, error["problems"]),
        warnings=map(_placed, error["warnings"]))


def _problem(problem: dict[str, Any]) -> Problem:
    file, line = problem["file"], problem["line"]
    if file == CASE_NAME:
        file, line = None, None
    elif LINE_IN_TABLE.fullmatch(f"{file}:{line}"):
        line = _row(line)
    return Problem(file, line, problem["key"], problem["cause"], problem["remedy"])


def _placed(message: str) -> str:
    """Replaces the lines of files that the user never saw."""
    def in_table(place: re.Match[str]) -> str:
        return f"{place[1]} row {row}" if (row := _row(int(place[2]))) else place[1]

    return LINE_IN_TABLE.sub(in_table, PLACE_IN_CASE.sub("", message))


def _row(line: int) -> int | None:
    return line - _csv.LINES_BEFORE_ROWS if line > _csv.LINES_BEFORE_ROWS else None
