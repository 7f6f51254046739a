"""Works the page of `fvweld serve` in Chromium. Usage: check_page.py FVWELD, in a folder that it may fill with files and screenshots."""
import json
import subprocess
import sys
from pathlib import Path
from typing import Any

import synthetic
from browser import Browser
from served import Served
from tab import Tab, field, slider

FVWELD = sys.argv[1]
HERE = Path.cwd()
LEG = "bead.leg_left_mm"

# The synthetic weld's inputs, both far from the example's own, and how nearly the fit must find them.
TRUE_INPUTS = {"process.total_efficiency": (0.95, ""), "source.sigma": (2.2, "mm")}
MOST_ERROR, LEAST_FIRST_ERROR = 0.05, 0.1
TRACED_POINTS = 24


def run(*arguments: str) -> Any:
    return json.loads(subprocess.run([FVWELD, "run", *arguments, "--json", "--no-fields"], check=True, stdout=subprocess.PIPE).stdout)


def section(tab: Tab) -> str:
    return str(tab.get("#section svg", "outerHTML"))


def check_slider(tab: Tab) -> None:
    before, leg = section(tab), float(tab.numbers()[LEG])
    tab.activate("#pin")
    tab.settle()
    tab.run("""window.seen = [];
        new MutationObserver(() => seen.push([document.body.dataset.grade, document.querySelector('[data-file]').disabled,
            document.querySelector('#numbers td').textContent[0]])).observe(document.querySelector('#numbers'), { childList: true })""")
    tab.focus(slider("process.current"))
    tab.press("ArrowRight", times=40)
    tab.settle()
    assert tab.get(field("process.current"), "value") == "280" and "280 A" in tab.get("#settings")
    assert section(tab) != before and float(tab.numbers()[LEG]) > 1.05 * leg, "more current must give a larger weld"
    assert float(tab.numbers("pinned")[LEG]) == leg and "pinned" in section(tab)
    coarse = [marks for grade, *marks in tab.run("seen") if grade == "coarse"]
    assert coarse and all(marks == [True, "≈"] for marks in coarse), "a coarse answer must be marked, and cannot be downloaded"
    tab.screenshot(HERE / "weld.png")


def check_downloads(tab: Tab) -> None:
    """What the page shows and gives is what `fvweld run` makes of the downloaded case."""
    summary = run(str(tab.download('[data-file="case.toml"]', HERE)))
    given = json.loads(tab.download('[data-file="summary.json"]', HERE).read_text())
    for one in (summary, given):
        del one["numerics"]["solve_seconds"], one["warnings"]
    assert given == summary, (given, summary)
    for key, text in tab.numbers().items():
        group, name = key.split(".")
        assert text == f"{summary[group][name]:.{len(text.partition('.')[2])}f}", (key, text, summary[group][name])
    assert tab.get("#settings") in tab.download('[data-file="report.html"]', HERE).read_text()
    assert tab.get("#section [data-key]") in tab.download('[data-figure="section"]', HERE).read_text()


def check_bad_value(tab: Tab) -> None:
    before = section(tab)
    tab.type(field("process.voltage"), "27 kg")
    tab.settle("failed")
    assert "is a mass" in tab.get('.field[data-key="process.voltage"] .fault') and "process.voltage" in tab.get("#problems")
    assert section(tab) == before and tab.get('[data-file="case.toml"]', "disabled")
    tab.screenshot(HERE / "bad-value.png")
    tab.type(field("process.voltage"), "28")
    tab.settle()
    assert tab.get("#problems") == "" and section(tab) != before

    # Only the full grid is too large.
    tab.type(field("grid.refinement"), "4")
    tab.settle("failed")
    assert "its coarse preview" in tab.get("#state") and tab.get('[data-file="case.toml"]', "disabled")
    tab.type(field("grid.refinement"), "1")
    tab.settle()


def check_own_unit(tab: Tab) -> None:
    """A number typed with a unit gives way to the field's own, also if the field is left before the weld has come."""
    speed = field("process.travel_speed")
    tab.run(f"""new MutationObserver((_, watch) => {{ watch.disconnect(); document.activeElement.blur(); }})
        .observe(document.querySelector('{speed}').parentElement, {{ attributeFilter: ['class'] }})""")
    tab.focus(speed)
    tab.get(speed, "select()")
    tab.call("Input.insertText", text="36 cm/min")
    tab.until("document.querySelector('#settings').textContent.includes(' 6 mm/s')")
    tab.settle()
    assert tab.get(speed, "value") == "6"


def check_choices(tab: Tab) -> None:
    markup = "<img src=x onerror=alert(1)>"
    tab.type(field("title"), markup)
    tab.type(field("process.gas"), "CO2")
    tab.choose(field("process.type"), "saw")
    tab.settle()
    assert tab.get(field("process.gas")) is None and "SAW" in tab.get("#settings")
    tab.choose(field("process.type"), "gmaw")
    tab.choose(field("output.units"), "us")
    tab.settle()
    assert tab.get(field("process.gas"), "value") == "CO2", "what was typed must come back"
    assert tab.get(field("joint.thickness"), "value") == "0.3937" and tab.get("#numbers .unit") == "in"
    assert tab.get("h1") == markup and tab.get("img") is None


def mark_by_keyboard(tab: Tab, last_click: synthetic.Point, point: synthetic.Point) -> None:
    """A step is one pixel of this picture, and ten with Shift."""
    tab.focus("#canvas")
    for start, end, keys in zip(last_click, point, (("ArrowLeft", "ArrowRight"), ("ArrowUp", "ArrowDown"))):
        tens, ones = divmod(round(abs(end - start)), 10)
        tab.press(keys[end > start], tens, shift=True)
        tab.press(keys[end > start], ones)
    tab.press("Enter")


def trace(tab: Tab) -> None:
    run("everyday", "-o", "true", *(f"--set={key}={value} {unit}" for key, (value, unit) in TRUE_INPUTS.items()))
    fusion = synthetic.draw(HERE / "true" / "section.csv", HERE / "macrograph.png")
    tab.drop(HERE / "macrograph.png")
    tab.until("document.querySelector('#stage.pictured')")
    tab.type("#length", str(synthetic.BAR_MM))
    for end in synthetic.BAR:
        tab.click_pixel(*end)
    mark_by_keyboard(tab, synthetic.BAR[1], synthetic.ROOT)
    tab.get("#mirrored", "click()")
    tab.get('[value="level"]', "click()")
    for along_flange in (-10, 17):
        tab.click_pixel(*synthetic.on_picture(along_flange, 0))

    # A slip, taken back.
    tab.click_pixel(100, 100)
    tab.press("Backspace")
    for point in synthetic.evenly(fusion, TRACED_POINTS):
        tab.click_pixel(*point)
    tab.settle()


def check_fit(tab: Tab) -> None:
    def errors(member: str) -> list[float]:
        return [abs(float(tab.get(field(key), member)) / value - 1) for key, (value, _) in TRUE_INPUTS.items()]

    trace(tab)
    first = float(tab.numbers()["macrograph.mean_distance_mm"])
    assert min(errors("placeholder")) > LEAST_FIRST_ERROR, errors("placeholder")
    tab.activate("#fit")
    tab.until("document.querySelector('#fit-progress[value]')")
    tab.activate("#fit-stop")
    assert "Stopped" in tab.get("#fit-result") and tab.get(field("source.sigma"), "value") == ""
    tab.activate("#fit")
    tab.until("document.querySelector('#fit-result table')")
    tab.settle()
    last = float(tab.numbers()["macrograph.mean_distance_mm"])
    print(f"Fitted within {max(errors('value')):.1%}; the mean distance fell from {first} to {last} mm")
    tab.screenshot(HERE / "fit.png")
    assert max(errors("value")) < MOST_ERROR and last < first / 3 and "is a fit" in tab.get("#notes")
    assert "leave-one-out" not in tab.get("#fit-result") and tab.get("#canvas .fusion.result") is not None

    assert "data:image/png" in tab.download('[data-file="overlay.svg"]', HERE).read_text()
    assert len(tab.download('[data-file="outline.csv"]', HERE).read_text().splitlines()) == 1 + TRACED_POINTS
    check_downloads(tab)


def check_reopening(browser: Browser, numbers: dict[str, str]) -> str:
    """The downloaded case brings its picture and its trace back."""
    with Served(FVWELD, "case.toml") as served:
        tab = Tab(browser, served.address)
        tab.until("document.querySelector('#stage.pictured')")
        tab.settle()
        assert tab.numbers() == numbers and tab.get("#mirrored", "checked")
        return served.address


def check_interruption(tab: Tab, served: Served) -> None:
    """On so fine a grid, the fit is still under way."""
    tab.type(field("grid.refinement"), "2")
    tab.activate("#fit")
    tab.until("document.querySelector('#progress:not([hidden])')")
    assert served.interrupt() == 0
    tab.until("document.querySelector('#fit-result .fault')?.textContent.includes('does not answer')")


def main() -> None:
    with Served(FVWELD, "everyday") as served, Browser(HERE / "profile") as browser:
        first = Tab(browser, served.address)
        first.settle()
        untouched = first.numbers()
        for check in (check_slider, check_downloads, check_bad_value, check_own_unit, check_choices):
            check(first)

        second = Tab(browser, served.address)
        second.settle()
        assert second.numbers() == untouched, "one tab's edits must not reach another"
        check_fit(second)
        own = (served.address, check_reopening(browser, second.numbers()))
        assert not browser.complaints(), browser.complaints()
        assert browser.requests() and all(url.startswith(own) for url in browser.requests()), browser.requests()

        second.call("Page.bringToFront")
        check_interruption(second, served)
    print("The page works")


if __name__ == "__main__":
    main()
