"""Times the page for the benchmark, and prints seconds and bytes as JSON. Usage: time_page.py FVWELD, in a scratch folder."""
import json
import statistics
import subprocess
import sys
from pathlib import Path

from browser import Browser
from served import Served
from tab import Tab, slider

FVWELD = sys.argv[1]
EXAMPLE, KEY = "everyday", "process.current"

# In amperes. None is timed twice, since the server remembers its last welds.
TIMED = range(201, 301, 4)
QUICK = [200 + abs(n % 200 - 100) for n in range(999)] + [333]

# About a mouse's rate.
QUICK_MS = 8

MOVE = f"""window.move = value =>
    Object.assign(document.querySelector({json.dumps(slider(KEY))}), {{ value }}).dispatchEvent(new Event('input'))"""

# A task that is posted from an animation frame runs once that frame has been painted.
TIME = """window.time = value => new Promise(resolve => {
    const start = performance.now(), times = [];
    const observer = new MutationObserver(() => {
        const isFull = document.body.dataset.grade === 'full';
        if (isFull) observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => {
            times.push((performance.now() - start) / 1000);
            if (isFull) resolve([times[0], times.at(-1)]);
        }));
    });
    observer.observe(document.querySelector('#section .drawing'), { childList: true });
    move(value);
})"""

HURRY = f"""window.hurry = async values => {{
    let pictures = 0;
    const observer = new MutationObserver(() => pictures++);
    observer.observe(document.querySelector('#section .drawing'), {{ childList: true }});
    for (const value of values) {{
        move(value);
        await new Promise(resolve => setTimeout(resolve, {QUICK_MS}));
    }}
    observer.disconnect();
    return pictures;
}}"""


def memory(served: Served, tab: Tab, when: str) -> dict[str, float]:
    """The page's heap is its script's and its document's, without garbage. The server is taken as it is."""
    tab.call("HeapProfiler.collectGarbage")
    heap = tab.call("Runtime.getHeapUsage")
    return {f"server_{when}": served.resident_bytes(), f"heap_{when}": heap["usedSize"] + heap.get("embedderHeapUsedSize", 0)}


def check_last(tab: Tab) -> None:
    command = [FVWELD, "run", EXAMPLE, "--set", f"{KEY}={QUICK[-1]} A", "--json", "--no-fields"]
    leg = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)["bead"]["leg_left_mm"]
    assert tab.numbers()["bead.leg_left_mm"] == f"{leg:.2f}" and f"{QUICK[-1]} A" in tab.get("#settings"), "the last change is not shown"


def main() -> None:
    with Served(FVWELD, EXAMPLE) as served, Browser(Path.cwd() / "profile") as browser:
        tab = Tab(browser, served.address, watches_network=False)
        tab.settle()
        for script in (MOVE, TIME, HURRY):
            tab.run(script)
        first, full = zip(*(tab.run(f"time({current})") for current in TIMED))
        figures = {"first": statistics.median(first), "slowest": max(first), "full": statistics.median(full)}
        figures |= memory(served, tab, "before")
        figures |= {"pictures": tab.run(f"hurry({QUICK})"), "changes": len(QUICK)}
        tab.settle()
        figures |= memory(served, tab, "after")
        check_last(tab)
        assert not browser.complaints(), browser.complaints()
    print(json.dumps(figures))


if __name__ == "__main__":
    main()
