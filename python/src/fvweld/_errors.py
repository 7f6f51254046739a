"""The exceptions and the warning that callers may catch."""
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    """One fault in the input. What does not apply is None; for a table in memory, `line` is the row, counted from 1."""

    file: str | None
    line: int | None
    key: str | None
    cause: str
    remedy: str


class Error(Exception):
    """A call failed. `exit` and `kind` are those of the command line, and `warnings` were given before the failure."""

    # Pickle calls this with the message alone, and then restores the attributes.
    def __init__(self, message: str, *, exit: int = 1, kind: str = "fault", problems: Iterable[Problem] = (),
                 warnings: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.exit = exit
        self.kind = kind
        self.problems = list(problems)
        self.warnings = list(warnings)
        for warning in self.warnings:
            self.add_note(f"warning: {warning}")


class InputError(Error, ValueError):
    """The input is wrong: exit code 2. `problems` lists each fault."""


class NoSolutionError(Error):
    """The weld has no converged, physical solution: exit code 3."""


class ToolError(Error):
    """The tool is missing, does not suit this package, or ended without an answer."""


class WeldWarning(UserWarning):
    """Something about a result that its user should know."""
