"""One `fvweld pipe` process: a line of JSON goes in, and one comes out. It ends by itself when its input closes."""
import json
import os
import shutil
import subprocess
import sys
import tempfile
import threading
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import IO, Any, cast

from ._errors import ToolError

PROTOCOL = 1  # as in the tool's PipeServer.cs
TIDYING_SECONDS = 5  # longer than the tool gives its own work to stop
WAKING_SECONDS = 0.1  # how late Ctrl+C may be seen on Windows, where it cannot break a wait
SHOWN_ERROR_BYTES = 2000


def find_tool() -> str:
    named = os.environ.get("FVWELD")
    if found := shutil.which(named or "fvweld"):
        return os.path.abspath(found)
    cause = f"FVWELD is {named!r}, which is not a program" if named else "There is no fvweld on the path"
    raise ToolError(f"{cause}. Install the tool as FvWeld's README says, or set FVWELD to its full path.", kind="tool_missing")


class Process:
    def __init__(self) -> None:
        self.named = os.environ.get("FVWELD")
        self.program = find_tool()
        # A file cannot fill up and stall the tool, as a pipe that nobody reads would.
        self._errors = tempfile.TemporaryFile(buffering=0)
        # In a group of its own, the tool does not get a Ctrl+C that was meant for other Python code.
        flags = 0
        if sys.platform == "win32":
            flags = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
        try:
            self._child = subprocess.Popen(
                [self.program, "pipe"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._errors, bufsize=0,
                cwd=Path(self.program).anchor, start_new_session=True, creationflags=flags)
        except OSError as error:
            self._errors.close()
            raise ToolError(f"{self.program} could not be started: {error}", kind="tool_missing") from None
        self._input, self._output = cast(IO[bytes], self._child.stdin), cast(IO[bytes], self._child.stdout)
        self._has_greeted = False

    @property
    def is_running(self) -> bool:
        return self._child.poll() is None

    def ask(self, request: bytes) -> dict[str, Any]:
        if not self._has_greeted:
            self._check_greeting()
        unsent = memoryview(request + b"\n")
        try:
            while unsent:
                unsent = unsent[self._input.write(unsent):]
        except OSError:
            raise self._ended() from None
        if (reply := self._receive()) is None:
            raise self._ended()
        return reply

    def stop(self) -> None:
        try:
            self._end()
        finally:
            self._close()

    def disown(self) -> None:
        """In a forked child, whose copy of the input would keep the parent's tool alive."""
        self._close()
        self._child.poll()  # finds that it is not our child, so that Popen forgets it

    def _check_greeting(self) -> None:
        greeting = self._receive()
        if greeting is None:
            ended = self._ended()
            # A tool that lacks the command refuses it as bad input.
            if ended.exit not in (0, 2):
                raise ended
            raise ToolError(f"{self.program} is too old for this package, or is not FvWeld. Install both from the same checkout.",
                            kind="tool_mismatch")
        if greeting.get("protocol") != PROTOCOL:
            raise ToolError(f"{self.program} (version {greeting.get('version')}) does not suit this package. "
                            "Install both from the same checkout.", kind="tool_mismatch")
        self._has_greeted = True

    def _receive(self) -> dict[str, Any] | None:
        """The next message; None if the tool has ended. The reading is left to a thread, so that an interruption reaches this one."""
        arrived: SimpleQueue[dict[str, Any] | None] = SimpleQueue()
        threading.Thread(target=lambda: arrived.put(self._read()), name="fvweld", daemon=True).start()
        while True:
            try:
                return arrived.get(timeout=WAKING_SECONDS)
            except Empty:
                continue

    def _read(self) -> dict[str, Any] | None:
        received = bytearray()
        try:
            while chunk := self._output.read(1 << 16):
                received += chunk
                # Any lines before the message are the chatter of a script that wraps the tool.
                if received.endswith(b"\n") and (line := received.splitlines()[-1]).startswith(b"{"):
                    return dict(json.loads(line))
        except (OSError, ValueError):
            pass  # the pipe was closed under us, or the program speaks something else
        return None

    def _ended(self) -> ToolError:
        code = self._end()
        self._errors.seek(max(0, self._errors.seek(0, os.SEEK_END) - SHOWN_ERROR_BYTES))
        said = self._errors.read().decode(errors="replace").strip()
        how = f"was killed by signal {-code}" if code < 0 else f"ended with exit code {code}"
        return ToolError(f"{self.program} {how} before it answered. The next call starts it again.\n{said}".strip(),
                         exit=code, kind="tool_ended")

    def _end(self) -> int:
        try:
            self._input.close()
            self._child.wait(TIDYING_SECONDS)
        except subprocess.TimeoutExpired:
            pass
        finally:
            # Also after a second Ctrl+C. It does nothing to a process that has ended.
            self._child.kill()
            self._child.wait()
        return self._child.returncode

    def _close(self) -> None:
        for file in (self._input, self._output, self._errors):
            file.close()
