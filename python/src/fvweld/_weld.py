"""The result of `run` and `analytic`."""
import io
import json
import re
import tomllib
import zlib
from typing import TYPE_CHECKING, Any

from . import _fields
from ._errors import ToolError
from ._extras import need
from ._request import Reply, Request

if TYPE_CHECKING:
    import pandas
    import xarray
    from numpy.typing import NDArray

KEPT_SUFFIXES = (".csv", ".svg", ".h5")
TEXT_COLUMNS = {"name": str, "curve": str, "traverse": str}
NOT_RESULTS = ("solve_seconds", "warnings", "version")


class Weld:
    """A solved weld. `summary` is the content of summary.json.

    Tables, figures and fields are made on first use, from the case as it was solved. Unless this is the latest weld, that takes another
    solve, which must give the same summary.
    """

    def __init__(self, command: str, reply: Reply, threads: int | None) -> None:
        self.summary: dict[str, Any] = json.loads(reply.output)
        self._command, self._threads = command, threads
        self._summary_text, self._stored_case = reply.output, reply.stored_case
        self._files: dict[str, bytes] = {}

    def __repr__(self) -> str:
        return f"<fvweld.Weld {self.summary['title']!r}, {self.summary['solver']}>"

    def _repr_svg_(self) -> str:
        # Some notebooks put every picture into one page, where a second weld would take the first one's clipping paths.
        svg = self.figure()
        return re.sub(r'( id="|"url\(#)', rf"\1weld{zlib.crc32(svg.encode())}-", svg)

    @property
    def case(self) -> dict[str, Any]:
        """The case as it was solved, with its overrides and the tables that it named written in. Each use gives a new dict."""
        return tomllib.loads(self._stored_case)

    def figure(self, name: str = "section") -> str:
        """A figure of the report as SVG, by its file's name: "section", "top", "longitudinal", "cycles", "hardness", ..."""
        return self._file("figure", name, ".svg").decode()

    def table(self, name: str = "cycles") -> "pandas.DataFrame":
        """The thermal "cycles", the outlines of the "section", or a steel's "hardness" along its traverses."""
        reader = need("pandas", "pandas")
        # A probe may be called "NA" or "1".
        frame = reader.read_csv(io.BytesIO(self._file("table", name, ".csv")), dtype=TEXT_COLUMNS, keep_default_na=False, na_values=[""],
                                float_precision="round_trip")
        if "name" in frame:
            # The apostrophe is for spreadsheets, which would take the name for a formula.
            frame["name"] = frame["name"].str.replace(r"^'(?=\s*[-+=@])", "", regex=True)
        return frame

    def arrays(self) -> dict[str, dict[str, "NDArray[Any]"]]:
        """The groups of the field files, such as "block0", "surface0" and "section", each with its NumPy arrays by name."""
        need("h5py", "numpy")
        return {name: group.arrays for name, group in self._groups().items()}

    def fields(self) -> dict[str, "xarray.Dataset"]:
        """The same groups as `arrays`, as datasets with units and with coordinates in mm."""
        need("h5py", "xarray")
        need("xarray", "xarray")
        return _fields.datasets(self._groups())

    def _groups(self) -> dict[str, _fields.Group]:
        if "fields.h5" not in self._files:
            self._recall(with_fields=True)
        return _fields.read(content for name, content in self._files.items() if name.endswith(".h5"))

    def _file(self, kind: str, name: str, suffix: str) -> bytes:
        if not self._files:
            self._recall(with_fields=False)
        if name + suffix not in self._files:
            known = ", ".join(file.removesuffix(suffix) for file in self._files if file.endswith(suffix))
            raise LookupError(f"This weld has no {kind} {name!r}. It has: {known}")
        return self._files[name + suffix]

    def _recall(self, *, with_fields: bool) -> None:
        request = Request(self._command)
        request.case_text(self._stored_case)
        request.flag("--recall")
        request.flag("--no-fields", not with_fields)
        request.option("--threads", self._threads)
        with request.writing_to(None) as folder:
            if _results(request.send(reads_files=False).output) != _results(self._summary_text):
                raise ToolError("The weld no longer gives this summary: it was solved by another version of FvWeld, or on another kind of "
                                "processor. Solve its `case` again.", kind="tool_mismatch")
            self._files = self._files | {file.name: file.read_bytes() for file in sorted(folder.iterdir()) if file.suffix in KEPT_SUFFIXES}


def _results(summary: str) -> Any:
    return json.loads(summary, object_pairs_hook=lambda members: {key: value for key, value in members if key not in NOT_RESULTS})
