import _thread
import multiprocessing
import os
import signal
import subprocess
import sys
import tempfile
import threading
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import pytest
from support import children, processor_seconds, status, wait_until, width

import fvweld
from fvweld import _pool

SLOW = {"grid.refinement": 1.5}  # the example "weave" then lasts far longer than a test needs to break in


def width_at(kilowatts):
    return width(fvweld.analytic("point", set={"process.power": f"{kilowatts} kW"}, threads=1))


@pytest.fixture
def tool():
    """The id of the one process, which is idle."""
    width_at(3)
    if len(children()) > 1:
        _pool._stop_all()
        width_at(3)
    [pid] = children()
    return pid


def wait_for_work(pid):
    idle = processor_seconds(pid)
    wait_until(lambda: processor_seconds(pid) > idle + 0.5)


@contextmanager
def in_mid_solve(pid, act):
    thread = threading.Thread(target=lambda: (wait_for_work(pid), act()))
    thread.start()
    yield
    thread.join()


@contextmanager
def other_python(script):
    """A program that has started its tool, and goes on with the script."""
    with subprocess.Popen([sys.executable, "-uc", f"import os, fvweld; fvweld.analytic('point'); print(); input(); {script}"],
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as python:
        try:
            python.stdout.readline()
            [pid] = children(python.pid)
            python.stdin.write(b"\n")
            python.stdin.flush()
            yield python, pid
        finally:
            python.kill()


def use_script(monkeypatch, text):
    Path("tool").write_text(f"#!/bin/sh\n{text}\n")
    Path("tool").chmod(0o755)
    monkeypatch.setenv("FVWELD", "./tool")


def test_one_process_serves_every_call_and_does_not_grow(tool, plate):
    def megabytes_after(calls):
        for n in range(calls):
            fvweld.run(plate, set={"process.power": f"{3000 + n} W"}, threads=1)
        return int(status(tool)[21]) * os.sysconf("SC_PAGESIZE") / 1e6

    with pytest.raises(fvweld.InputError):
        fvweld.run("nowhere.toml")
    settled = megabytes_after(50)
    assert megabytes_after(100) < settled + 25
    assert children() == [tool]


@pytest.mark.parametrize("interrupt", [lambda: os.kill(os.getpid(), signal.SIGINT), _thread.interrupt_main], ids=["signal", "notebook"])
def test_an_interruption_ends_the_tool_and_the_next_call_gets_its_own_answer(tool, interrupt):
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell's background job starts with it ignored
    expected = width_at(4)
    with in_mid_solve(tool, interrupt), pytest.raises(KeyboardInterrupt):
        fvweld.run("weave", set=SLOW, output="out")
    assert (children(), os.listdir()) == ([], [])
    assert width_at(4) == expected


@pytest.mark.parametrize("how, message", [(signal.SIGKILL, "killed by signal 9"), (signal.SIGTERM, "exit code 130")])
def test_a_tool_that_is_killed_is_reported_and_replaced(tool, how, message):
    earlier = fvweld.analytic("point")
    with in_mid_solve(tool, lambda: os.kill(tool, how)), pytest.raises(fvweld.ToolError, match=message) as caught:
        fvweld.sweep("weave", vary={"speed": "4, 5 mm/s"}, set=SLOW)
    assert (caught.value.kind, children()) == ("tool_ended", [])
    assert earlier.figure().startswith("<svg")


def test_a_tool_that_died_while_idle_is_replaced_unseen(tool):
    expected = width_at(4)
    os.kill(tool, signal.SIGKILL)
    os.waitid(os.P_PID, tool, os.WEXITED | os.WNOWAIT)
    assert width_at(4) == expected


def test_the_tool_ends_and_tidies_up_when_python_is_killed_in_mid_solve():
    # To finish this sweep would take far longer than the wait.
    with other_python(f"fvweld.sweep('weave', vary={{'speed': '4..5 mm/s count 200'}}, set={SLOW})") as (python, pid):
        wait_for_work(pid)
        assert os.listdir(tempfile.gettempdir()) != []
        python.kill()
        wait_until(lambda: status(pid) is None)
    assert os.listdir(tempfile.gettempdir()) == []


def test_a_forked_child_does_not_keep_the_tool_alive():
    with other_python("os.fork(); input()") as (python, pid):
        wait_until(lambda: len(children(python.pid)) == 2)
        [fork] = set(children(python.pid)) - {pid}
        python.kill()
        wait_until(lambda: status(pid) is None)
        assert status(fork) is not None


def test_the_tool_has_ended_when_python_has():
    with other_python("pass") as (python, pid):
        assert (python.wait(), status(pid)) == (0, None)


def test_threads_get_their_own_answers():
    powers = [2 + n / 10 for n in range(20)]
    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(width_at, powers)) == list(map(width_at, powers))
    assert len(children()) <= os.cpu_count()


def test_forked_workers_start_their_own_tools(tool):
    with ProcessPoolExecutor(2, multiprocessing.get_context("fork")) as pool:
        assert list(pool.map(width_at, range(2, 8))) == list(map(width_at, range(2, 8)))
        assert pool.submit(fvweld.run, "nowhere.toml").exception().problems[0].file == "nowhere.toml"
        theirs = [pid for worker in children() for pid in children(worker)]
    assert theirs and children() == [tool]
    wait_until(lambda: not any(map(status, theirs)))


def test_a_talkative_tool_does_not_stall(monkeypatch):
    expected = width_at(4)
    use_script(monkeypatch, f"echo loading; head -c 1000000 /dev/zero >&2; exec '{os.environ['FVWELD']}' \"$@\"")
    assert width_at(4) == expected


def test_the_tool_is_found_on_the_path(monkeypatch):
    Path("fvweld").symlink_to(os.environ["FVWELD"])
    monkeypatch.delenv("FVWELD")
    monkeypatch.setenv("PATH", os.getcwd())
    assert width_at(4) > 0


@pytest.mark.parametrize("variable, message", [("", "no fvweld on the path"), ("nowhere", "FVWELD is 'nowhere'")])
def test_a_missing_tool_is_explained(monkeypatch, variable, message):
    monkeypatch.setenv("FVWELD", variable)
    monkeypatch.setenv("PATH", os.getcwd())
    with pytest.raises(fvweld.ToolError, match=message) as caught:
        width_at(4)
    assert caught.value.kind == "tool_missing"


@pytest.mark.parametrize("script, kind, message", [
    ("echo 'error: \"pipe\" is not a known command.' >&2; exit 2", "tool_mismatch", "too old"),
    ("echo '{\"protocol\": 0, \"version\": \"9.9\"}'; read line", "tool_mismatch", "version 9.9"),
    ("echo 'You must install .NET' >&2; exit 131", "tool_ended", "You must install .NET"),
])
def test_a_tool_that_does_not_suit_is_explained(monkeypatch, script, kind, message):
    use_script(monkeypatch, script)
    with pytest.raises(fvweld.ToolError, match=message) as caught:
        width_at(4)
    assert (caught.value.kind, children()) == (kind, [])
