"""Runs every fenced block of the manual, and checks its links.

Usage: check_manual.py FVWELD SCRATCH [PAGE...]

A page's blocks run in order in a folder of its own, which starts with copies of examples/, meshes/ and validation/. Each block starts in
that folder, with `fvweld` and a mock of Slurm on the PATH. The word after the fence says what a block is:

    sh                 commands, which must all succeed; exceptions.toml lists the few that cannot run as they stand
    toml               a complete case, which is solved
    csharp, python     a complete program, which is run; C# has the libraries and the usual implicit usings, Python the package
    json, xml          parsed
    text               a formula, or a message
    text output        lines that the block before printed, in whole or in part; numbers may differ by 2 %
    KIND file=NAME     a file that the page names, and that a later block uses; also for csv
    KIND from=PATH     an excerpt, which must stand in that file of the checkout; a line "..." or "// ..." marks a gap
"""
import json
import math
import os
import re
import shutil
import signal
import subprocess
import sys
import threading
import time
import tomllib
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree

from pages import Block, Fault, Page, read

ROOT = Path(__file__).resolve().parents[2]
EXCEPTIONS = tomllib.loads((ROOT / "tools/manual/exceptions.toml").read_text(encoding="utf-8"))["command"]
KINDS = ("sh", "toml", "csharp", "python", "json", "xml", "csv", "text")
IMPLICIT_USINGS = ("System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading", "System.Threading.Tasks")
COMMAND = re.compile(r"^\s*(\$ )?(fvweld|dotnet) ", re.MULTILINE)
OUTPUT_TOLERANCE = 0.02  # above what processors and a solver's tolerances change, and below what would mislead a reader
MOST_SECONDS = 300  # for one block

# Two builds of one project at once would write the same files.
BUILDING = threading.Lock()


@dataclass
class PageRun:
    page: Page
    folder: Path
    program: Path  # the folder of the built program, with its libraries
    printed: str = ""
    faults: list[tuple[int, str]] = field(default_factory=list)
    counts: Counter[str] = field(default_factory=Counter)
    exceptions: Counter[str] = field(default_factory=Counter)
    seconds: float = 0

    def run(self) -> "PageRun":
        start = time.monotonic()
        self.faults.extend(self.page.broken_links())
        for number, line in self.page.prose.items():
            if line.startswith("    ") and COMMAND.match(line):
                self.faults.append((number, "a command belongs in an sh block, where it is run"))
        for name in ("examples", "meshes", "validation"):
            shutil.copytree(ROOT / name, self.folder / name, ignore=shutil.ignore_patterns("bin", "obj", "results"))
        for block in self.page.blocks:
            try:
                self.check(block)
            except (Fault, OSError, ValueError, ElementTree.ParseError) as fault:
                self.faults.append((block.line, str(fault)))
            self.counts[block.kind] += 1
        self.seconds = time.monotonic() - start
        return self

    def check(self, block: Block) -> None:
        if block.kind not in KINDS or not set(block.marks) <= {"file", "from", "output"}:
            raise Fault(f"a block is one of {', '.join(KINDS)}, with the marks that tools/manual/check_manual.py lists")
        if "from" in block.marks:
            check_excerpt(block.text, block.marks["from"])
        elif "file" in block.marks:
            self.write_file(block, block.marks["file"])
        elif block.kind == "sh":
            self.run_commands(block.text)
        elif block.kind == "toml":
            self.solve(self.write(f"block-{block.line}.toml", block.text))
        elif block.kind == "csharp":
            self.run_csharp(f"block-{block.line}", block.text)
        elif block.kind == "python":
            self.execute("/usr/bin/python3", self.write(f"block-{block.line}.py", block.text))
        elif block.kind == "json":
            json.loads(block.text)
        elif block.kind == "xml":
            ElementTree.fromstring(block.text)
        elif block.kind == "csv":
            raise Fault("a table needs file=NAME, and a later block that reads it")
        elif "output" in block.marks:
            check_output(block.text, self.printed)
        elif COMMAND.search(block.text):
            raise Fault("a command belongs in an sh block, where it is run")

    def write(self, name: str, text: str) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def write_file(self, block: Block, name: str) -> None:
        # The marks of a fence are not shown to the reader.
        if not any(name in line for line in self.page.prose.values()):
            raise Fault(f"the page does not tell the reader that this is {name}")
        path = self.write(name, block.text)
        if any(Path(name).parts[0] in later.text for later in self.page.blocks if later.line > block.line):
            return
        if block.kind == "toml":
            self.solve(path)
        elif block.kind == "json":
            json.loads(block.text)
        else:
            raise Fault(f"no later block uses {name}")

    def run_commands(self, script: str) -> None:
        commands = script.replace("\\\n", " ").splitlines()
        # Bash would pass over a failure in such a line, and an exception would hide its second half.
        if any(re.search(r"&&|\|\||;", re.sub(r"\"[^\"]*\"|'[^']*'|#.*", "", command)) for command in commands):
            raise Fault("give each command a line of its own, without &&, || or ;")
        for exception in EXCEPTIONS:
            for n, command in enumerate(commands):
                if match := re.match(exception["starts"], command):
                    commands[n] = match.expand(exception["instead"]) + command[match.end():] if "instead" in exception else ":"
                    self.exceptions[exception["starts"]] += 1
        with ExitStack() as held:
            if any("dotnet " in command for command in commands):
                held.enter_context(BUILDING)
            self.execute("bash", "-euo", "pipefail", "-c", "\n".join(commands))

    def solve(self, case: Path) -> None:
        source = tomllib.loads(case.read_text(encoding="utf-8")).get("source", {}).get("type")
        self.execute("fvweld", "analytic" if source in ("point", "line") else "run", case, "--no-fields")

    def run_csharp(self, name: str, source: str) -> None:
        """Calls the compiler itself, which takes a fraction of the time of a project's restore and build."""
        version = self.execute("dotnet", "--version").strip()
        sdks = self.execute("dotnet", "--list-sdks")
        sdk = Path(re.findall(rf"^{re.escape(version)} \[(.*)\]", sdks, re.MULTILINE)[0]) / version
        framework = max(sdk.parents[1].glob("packs/Microsoft.NETCore.App.Ref/*/ref/net10.0"))
        libraries = [*framework.glob("*.dll"), self.program / "FvWeld.dll", self.program / "FvWeld.IO.dll"]
        usings = self.write(f"{name}/Usings.cs", "".join(f"global using {space};\n" for space in IMPLICIT_USINGS))
        built = self.folder / name / "Snippet.dll"
        self.execute("dotnet", sdk / "Roslyn/bincore/csc.dll", "-nologo", "-nullable:enable", "-warnaserror", f"-out:{built}",
                     *(f"-reference:{library}" for library in libraries), usings, self.write(f"{name}/Program.cs", source))
        for library in self.program.glob("*.dll"):
            (built.parent / library.name).symlink_to(library)
        shutil.copy(self.program / "FvWeld.Cli.runtimeconfig.json", built.with_suffix(".runtimeconfig.json"))
        self.execute("dotnet", built)

    def execute(self, *command: str | Path) -> str:
        with subprocess.Popen(command, cwd=self.folder, env=os.environ | {"MOCK_SLURM": str(self.folder)}, stdin=subprocess.DEVNULL,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8", start_new_session=True) as process:
            try:
                self.printed = process.communicate(timeout=MOST_SECONDS)[0]
            except subprocess.TimeoutExpired:
                os.killpg(process.pid, signal.SIGKILL)
                raise Fault(f"the block did not end within {MOST_SECONDS} s") from None
        if process.returncode != 0:
            raise Fault(f"exit {process.returncode}, after\n" + "\n".join("    " + line for line in self.printed.splitlines()[-12:]))
        return self.printed


def check_excerpt(excerpt: str, name: str) -> None:
    rest = " ".join((ROOT / name).read_text(encoding="utf-8").split())
    for part in re.split(r"^\s*(?://|#)? ?\.\.\.\s*$", excerpt, flags=re.MULTILINE):
        if words := " ".join(part.split()):
            _, found, rest = rest.partition(words)
            if not found:
                raise Fault(f"{name} does not hold: {words[:100]}")


def check_output(shown: str, printed: str) -> None:
    def agree(one: str, other: str) -> bool:
        try:
            return math.isclose(float(one), float(other), rel_tol=OUTPUT_TOLERANCE)
        except ValueError:
            return one == other

    words = printed.split()
    for line in shown.splitlines():
        wanted = line.split()
        if not any(all(map(agree, wanted, words[n:n + len(wanted)])) for n in range(len(words) - len(wanted) + 1)):
            raise Fault(f"the block before did not print: {line.strip()}")


def install(fvweld: Path, scratch: Path) -> Path:
    """Puts a copy of the program on the PATH, so that a block that builds the checkout cannot change it under the others."""
    program = scratch / "program"
    shutil.copytree(fvweld.parent, program)
    (scratch / "bin").mkdir()
    (scratch / "bin/fvweld").symlink_to(program / fvweld.name)
    for name in ("scontrol", "sbatch", "squeue"):
        (scratch / "bin" / name).symlink_to(ROOT / "tools/slurm/mock.py")
    os.environ.update(PATH=f"{scratch / 'bin'}:{os.environ['PATH']}", CHECKOUT=str(ROOT))
    os.environ.update(FVWELD=str(scratch / "bin/fvweld"), PYTHONPATH=str(ROOT / "python/src"))
    return program


def main(fvweld: str, scratch: str, *chosen: str) -> int:
    every = [ROOT / "README.md", ROOT / "validation/README.md", *sorted((ROOT / "docs").rglob("*.md"))]
    pages = [read(path) for path in [Path(name).resolve() for name in chosen] or every]
    # The longest start first, so that none is left to run alone at the end.
    pages.sort(key=lambda page: -sum(block.text.count("\n") for block in page.blocks))
    program = install(Path(fvweld).resolve(), Path(scratch).resolve())
    with ThreadPoolExecutor(max_workers=2) as pool:
        runs = list(pool.map(PageRun.run, (PageRun(page, program.parent / f"page-{n}", program) for n, page in enumerate(pages))))

    faults = []
    for run in runs:
        name = os.path.relpath(run.page.path, ROOT)
        print(f"{name}: {run.counts.total()} blocks, {run.seconds:.0f} s")
        faults += [f"{name}:{line}: {message}" for line, message in run.faults]
    used = sum((run.exceptions for run in runs), Counter[str]())
    if not chosen:
        faults += [f"tools/manual/exceptions.toml: no command starts {one['starts']}" for one in EXCEPTIONS if not used[one["starts"]]]
    counts = sum((run.counts for run in runs), Counter[str]())
    print(", ".join(f"{count} {kind or 'unmarked'}" for kind, count in counts.most_common()) + f"; {used.total()} commands by exception")
    for fault in faults:
        print("FAILED:", fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
