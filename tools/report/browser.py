"""Drives headless Chromium through its DevTools pipe, with nothing but the standard library."""
import json
import os
import select
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

TIMEOUT_SECONDS = 120


@dataclass
class Visit:
    value: Any
    errors: list[str]
    requests: list[str]


class Browser:
    def __init__(self, profile: Path) -> None:
        # Chromium reads commands from descriptor 3 and answers on 4. No name resolves, so nothing leaves the machine.
        command = [
            "bash", "-c", 'exec chromium "$@" 3<&0 4>&1 </dev/null &>/dev/null', "chromium", "--headless", "--no-sandbox", "--disable-gpu",
            "--remote-debugging-pipe", "--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            f"--user-data-dir={profile}",
        ]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0)
        assert self.process.stdin and self.process.stdout
        self.commands, self.answers = self.process.stdin, self.process.stdout
        self.pending = b""
        self.events: list[dict[str, Any]] = []
        self.calls = 0

    def __enter__(self) -> "Browser":
        return self

    def __exit__(self, *_: object) -> None:
        self.commands.write(b'{"id": 0, "method": "Browser.close"}\0')
        self.process.wait(TIMEOUT_SECONDS)

    def visit(self, page: Path, script: str) -> Visit:
        """Loads a file, and gives the script's value, the console's messages, and each request but that for the file."""
        target, session = self.new_tab()
        self.events.clear()
        url = page.resolve().as_uri()
        self.navigate(session, url)
        result = self.call("Runtime.evaluate", session, expression=script, returnByValue=True)
        assert "exceptionDetails" not in result, result
        self.call("Target.closeTarget", targetId=target)
        return Visit(result["result"].get("value"), self.complaints(), [request for request in self.requests() if request != url])

    def new_tab(self, domains: tuple[str, ...] = ("Page", "Runtime", "Log", "Network")) -> tuple[str, str]:
        """The target and the session of an empty tab, whose events of these domains are collected."""
        target = self.call("Target.createTarget", url="about:blank")["targetId"]
        session = self.call("Target.attachToTarget", targetId=target, flatten=True)["sessionId"]
        for domain in domains:
            self.call(f"{domain}.enable", session)
        return target, session

    def navigate(self, session: str, url: str) -> None:
        start = len(self.events)
        self.call("Page.navigate", session, url=url)
        self.wait_for("Page.loadEventFired", start)

    def wait_for(self, method: str, start: int, **params: Any) -> Any:
        """The first event from the index `start` on that has this method and these parameters."""
        while True:
            for event in self.events[start:]:
                if event["method"] == method and params.items() <= event["params"].items():
                    return event["params"]
            start = len(self.events)
            self.events.append(self.receive())

    def complaints(self) -> list[str]:
        methods = ("Log.entryAdded", "Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Page.javascriptDialogOpening")
        return [json.dumps(event["params"]) for event in self.events if event["method"] in methods]

    def requests(self) -> list[str]:
        urls = [event["params"]["request"]["url"] for event in self.events if event["method"] == "Network.requestWillBeSent"]
        return [url for url in urls if not url.startswith("data:")]

    def call(self, method: str, session: str | None = None, **params: Any) -> Any:
        self.calls += 1
        message = {"id": self.calls, "method": method, "params": params} | ({"sessionId": session} if session else {})
        self.commands.write(json.dumps(message).encode() + b"\0")
        while (answer := self.receive()).get("id") != self.calls:
            self.events.append(answer)
        assert "error" not in answer, answer
        return answer["result"]

    def receive(self) -> Any:
        while b"\0" not in self.pending:
            assert select.select([self.answers], [], [], TIMEOUT_SECONDS)[0], "Chromium does not answer"
            chunk = os.read(self.answers.fileno(), 1 << 16)
            assert chunk, "Chromium has ended"
            self.pending += chunk
        message, self.pending = self.pending.split(b"\0", 1)
        return json.loads(message)
