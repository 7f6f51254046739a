"""Keeps the tool alive between calls. There is one process, and one more for each thread that calls at the same time."""
import atexit
import os
import sys
import threading
from typing import Any

from ._process import Process

MOST_IDLE = os.cpu_count() or 1  # more could not all work at once

_lock = threading.RLock()
_every: set[Process] = set()
_idle: list[Process] = []


def ask(request: bytes) -> dict[str, Any]:
    process = _take()
    try:
        reply = process.ask(request)
    except BaseException:
        # After an interruption the answer may still come, and must not be taken for that of the next call.
        _stop(process)
        raise
    with _lock:
        _idle.append(process)
        if len(_idle) > MOST_IDLE:
            _stop(_idle.pop(0))
    return reply


def _take() -> Process:
    with _lock:
        while _idle:
            process = _idle.pop()
            if process.is_running and process.named == os.environ.get("FVWELD"):
                return process
            _stop(process)
        process = Process()
        _every.add(process)
        return process


def _stop(process: Process) -> None:
    try:
        process.stop()
    finally:
        with _lock:
            _every.discard(process)


@atexit.register
def _stop_all() -> None:
    for process in list(_every):
        _stop(process)


def _disown_all() -> None:
    global _lock
    for process in _every:
        process.disown()
    _every.clear()
    _idle.clear()
    _lock = threading.RLock()


if sys.platform != "win32":
    # The lock keeps a fork from copying the pipes of a process that is not yet listed.
    os.register_at_fork(before=lambda: _lock.acquire(), after_in_parent=lambda: _lock.release(), after_in_child=_disown_all)
