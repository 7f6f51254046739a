"""Runs `fvweld serve` as a process."""
import signal
import subprocess
from pathlib import Path

STOP_SECONDS = 30


class Served:
    def __init__(self, fvweld: str, *arguments: str) -> None:
        # A shell's background job ignores SIGINT, and so would its children.
        self.process = subprocess.Popen(
            [fvweld, "serve", *arguments, "--port", "0"],
            stdout=subprocess.PIPE, text=True, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        assert self.process.stdout
        self.address = self.process.stdout.readline().strip()

    def __enter__(self) -> "Served":
        return self

    def __exit__(self, *_: object) -> None:
        if self.process.poll() is None:
            self.process.kill()
            self.process.wait()

    def interrupt(self) -> int:
        """Ends it as Ctrl+C does, and gives its exit code."""
        self.process.send_signal(signal.SIGINT)
        return self.process.wait(STOP_SECONDS)

    def resident_bytes(self) -> int:
        lines = Path(f"/proc/{self.process.pid}/status").read_text().splitlines()
        return next(1024 * int(line.split()[1]) for line in lines if line.startswith("VmRSS"))
