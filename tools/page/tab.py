"""The live page in a tab of Chromium, worked by real key and mouse events."""
import base64
import json
from pathlib import Path
from typing import Any

from browser import Browser

LAPTOP = {"width": 1366, "height": 768}
KEY_CODES = {"Backspace": 8, "Tab": 9, "Enter": 13, "ArrowLeft": 37, "ArrowUp": 38, "ArrowRight": 39, "ArrowDown": 40}
SHIFT = 8

# Less than the driver waits, so that a failure can say what the page showed.
WAIT_MS = 100_000


class Tab:
    def __init__(self, browser: Browser, address: str, watches_network: bool = True) -> None:
        self.browser = browser
        self.target, self.session = browser.new_tab() if watches_network else browser.new_tab(("Page", "Runtime", "Log"))
        self.call("Emulation.setDeviceMetricsOverride", **LAPTOP, deviceScaleFactor=1, mobile=False)
        browser.navigate(self.session, address)

    def call(self, method: str, **params: Any) -> Any:
        return self.browser.call(method, self.session, **params)

    def run(self, script: str) -> Any:
        result = self.call("Runtime.evaluate", expression=script, returnByValue=True, awaitPromise=True)
        assert "exceptionDetails" not in result, result
        return result["result"].get("value")

    def get(self, selector: str, member: str = "textContent") -> Any:
        """A member of the first element that matches; None if none does."""
        return self.run(f"document.querySelector({json.dumps(selector)})?.{member}")

    def until(self, condition: str) -> None:
        is_met = self.run(f"""new Promise(resolve => {{
            const check = () => ({condition}) && (observer.disconnect(), resolve(true));
            const observer = new MutationObserver(check);
            observer.observe(document, {{ subtree: true, childList: true, attributes: true }});
            setTimeout(() => resolve(false), {WAIT_MS});
            check();
        }})""")
        assert is_met, f"never {condition}: {self.get('#state')} {self.get('#problems')} {self.get('#fit-result')}"

    def settle(self, expected: str = "full") -> None:
        self.until("['full', 'failed'].includes(document.body.dataset.state)")
        assert self.get("body", "dataset.state") == expected, self.get("#problems") or "the weld was solved"

    def numbers(self, column: str = "value") -> dict[str, str]:
        rows = "[...document.querySelectorAll('#numbers tbody tr')]"
        return dict(self.run(f"{rows}.map(row => [row.dataset.key, row.querySelector('.{column}').textContent])"))

    def press(self, key: str, times: int = 1, shift: bool = False) -> None:
        for _ in range(times):
            for kind in ("keyDown", "keyUp"):
                text = "\r" if key == "Enter" and kind == "keyDown" else ""
                self.call(
                    "Input.dispatchKeyEvent", type=kind, key=key, text=text, windowsVirtualKeyCode=KEY_CODES[key], modifiers=SHIFT * shift)

    def focus(self, selector: str) -> None:
        assert self.get(selector, "matches(':enabled, svg')"), f"{selector} is missing or disabled"
        self.get(selector, "closest('details')?.setAttribute('open', '')")
        self.get(selector, "focus()")

    def activate(self, selector: str) -> None:
        self.focus(selector)
        self.press("Enter")

    def type(self, selector: str, text: str) -> None:
        self.focus(selector)
        self.get(selector, "select()")
        self.call("Input.insertText", text=text)
        self.press("Tab")

    def choose(self, selector: str, value: str) -> None:
        self.run(f"Object.assign(document.querySelector({json.dumps(selector)}), {{ value: {json.dumps(value)} }})"
                 ".dispatchEvent(new Event('change'))")

    def click_pixel(self, column: float, row: float) -> None:
        """Clicks the nearest whole screen pixel to a place in the macrograph, as a mouse would."""
        x, y = self.run(f"(({{ x, y }}) => [x, y])(new DOMPoint({column}, {row}).matrixTransform(canvas.getScreenCTM()))")
        for kind in ("mousePressed", "mouseReleased"):
            self.call("Input.dispatchMouseEvent", type=kind, x=round(x), y=round(y), button="left", clickCount=1)

    def drop(self, file: Path) -> None:
        data = {"items": [], "files": [str(file)], "dragOperationsMask": 1}
        for kind in ("dragEnter", "dragOver", "drop"):
            self.call("Input.dispatchDragEvent", type=kind, x=LAPTOP["width"] / 2, y=LAPTOP["height"] / 2, data=data)

    def download(self, selector: str, folder: Path) -> Path:
        self.browser.call("Browser.setDownloadBehavior", behavior="allowAndName", downloadPath=str(folder), eventsEnabled=True)
        start = len(self.browser.events)
        self.activate(selector)
        begun = self.browser.wait_for("Browser.downloadWillBegin", start)
        self.browser.wait_for("Browser.downloadProgress", start, guid=begun["guid"], state="completed")
        return (folder / str(begun["guid"])).replace(folder / begun["suggestedFilename"])

    def screenshot(self, file: Path) -> None:
        file.write_bytes(base64.b64decode(self.call("Page.captureScreenshot")["data"]))


def field(key: str) -> str:
    return f'[id="key-{key}"]'


def slider(key: str) -> str:
    return f'.field[data-key="{key}"] [type="range"]'
