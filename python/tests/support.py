import json
import os
import subprocess
import time
from pathlib import Path


def command_line(*arguments):
    return json.loads(subprocess.run([os.environ["FVWELD"], *arguments, "--json"], capture_output=True, check=True).stdout)


def timeless(summary):
    return json.loads(json.dumps(summary), object_pairs_hook=lambda pairs: {key: value for key, value in pairs if key != "solve_seconds"})


def width(weld):
    return weld.summary["bead"]["width_mm"]


def status(pid):
    """The fields of /proc/PID/stat from the state on; None once the process has ended."""
    try:
        fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    except OSError:
        return None
    return None if fields[0] == "Z" else fields


def children(parent=None):
    parent = parent or os.getpid()
    return [int(pid) for pid in os.listdir("/proc") if pid.isdigit() and (fields := status(pid)) and int(fields[1]) == parent]


def processor_seconds(pid):
    fields = status(pid)
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not (met := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.01)
    return met
