"""Makes reports in the current folder with the program named by the argument, and checks them in Chromium."""
import csv
import json
import subprocess
import sys
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from browser import Browser

TITLE = '=1+1 <script>console.error("ran")</script> & [red]'
PROBE = '=A1, "<script>" &amp; [red]'
READ_PAGE = """({
    title: document.title,
    heading: document.querySelector('h1').textContent,
    settings: document.querySelector('h1 + .settings').textContent,
    text: document.body.textContent,
    scripts: document.scripts.length,
    figures: [...document.querySelectorAll('figure svg')].map(svg => svg.getBoundingClientRect().height),
    dimensions: [...document.querySelectorAll('text[data-key]')].map(text => [text.dataset.key, text.textContent]),
    cells: [...document.querySelectorAll('td[data-key]')].map(cell => [cell.dataset.key, cell.textContent]),
    drawnLeg: (() => {
        const label = document.querySelector('text[data-key="bead.leg_left_mm"]');
        const bar = document.querySelector('figure path[stroke-width="4"]');
        if (!label) return null;
        const line = label.previousElementSibling.previousElementSibling.previousElementSibling;
        return line.getTotalLength() / bar.getTotalLength() * parseFloat(bar.nextElementSibling.textContent);
    })(),
})"""


def look_up(summary: Any, key: str) -> Any:
    for step in key.split("."):
        summary = summary[int(step) if step.isdigit() else step]
    return summary


def shows(text: str, value: float | None) -> bool:
    """Whether a printed number is the value, rounded to the digits printed."""
    if value is None:
        return text in ("not reached", "infinite")
    digits, _, exponent = text.partition("e")
    return abs(float(text) - value) <= 0.501 * 10 ** (int(exponent or 0) - len(digits.partition(".")[2]))


def check(browser: Browser, command: str, example: str, dimensions: set[str]) -> None:
    folder = Path(f"{command}-{Path(example).stem}")
    settings = [f"title={TITLE}", "probe=", f"probe.0.name={PROBE}", "probe.0.y=0 mm", "probe.0.z=-1 mm", "grid.resolution=coarse"]
    call = [sys.argv[1], command, example, "--no-fields", "-o", str(folder), *(word for text in settings for word in ("--set", text))]
    done = subprocess.run(call, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    assert TITLE in done.stdout and PROBE in done.stdout, done.stdout

    summary = json.loads((folder / "summary.json").read_text(encoding="utf-8"))
    visit = browser.visit(folder / "report.html", READ_PAGE)
    page = visit.value
    assert not visit.errors and not visit.requests, visit
    assert (folder / "report.html").stat().st_size < 2_000_000
    assert page["title"] == page["heading"] == summary["title"] == TITLE and PROBE in page["text"] and page["scripts"] == 0
    assert page["settings"] in done.stdout, page["settings"]
    assert len(page["figures"]) >= 5 and min(page["figures"]) > 50, page["figures"]

    assert {key for key, _ in page["dimensions"]} == {f"bead.{name}_mm" for name in dimensions}, page["dimensions"]
    assert page["cells"] or command in ("compare", "converge")
    for key, text in page["cells"] + [(key, label.split()[-2]) for key, label in page["dimensions"]]:
        assert shows(text, look_up(summary, key)), (key, text)
    if "leg_left" in dimensions:
        assert abs(page["drawnLeg"] - summary["bead"]["leg_left_mm"]) < 0.01, page["drawnLeg"]

    for figure in folder.glob("*.svg"):
        assert ElementTree.parse(figure).getroot().tag == "{http://www.w3.org/2000/svg}svg"
    with (folder / "cycles.csv").open(encoding="utf-8", newline="") as file:
        assert "'" + PROBE in {row["name"] for row in csv.DictReader(file)}
    print(f"{command} {example}: {len(page['dimensions'])} dimensions and {len(page['cells'])} values equal the summary's")


def main() -> None:
    fillet = {"width", "leg_left", "leg_right", "penetration", "throat", "design_throat"}
    with Browser(Path("profile").resolve()) as browser:
        # The check must be able to fail.
        faulty = Path("faulty.html")
        faulty.write_text("<img src='missing.png'><script>console.error('fault')</script>", encoding="utf-8")
        visit = browser.visit(faulty, "0")
        assert any("fault" in error for error in visit.errors) and visit.requests, visit

        check(browser, "run", "fillet", fillet)
        check(browser, "run", "horizontal", fillet)
        check(browser, "run", "plate", {"width", "penetration", "reinforcement"})
        check(browser, "run", str(Path(__file__).parents[1] / "paraview/two-pass.toml"), {"width", "leg_left", "leg_right"})
        check(browser, "analytic", "point", {"width", "penetration"})
        check(browser, "compare", "fillet", fillet)
        check(browser, "compare", "sulphur", {"width", "penetration"})
        check(browser, "converge", "gaussian", {"width", "penetration"})


if __name__ == "__main__":
    main()
