#!/usr/bin/python3
"""Stands in for scontrol, sbatch and squeue, by the name under which it is called.

It keeps one job, and its state as files in the folder $MOCK_SLURM:

    calls       a line for each command that was run
    silences    how many more times squeue fails
    held        while this exists, the job is pending, for the reason that it holds
    killed      if this exists, the tasks do not run, and end in the state that it holds

Otherwise the tasks run, with no variable but their number, when squeue next looks at the job.
"""
import json
import os
import re
import subprocess
import sys
from pathlib import Path

STATE = Path(os.environ["MOCK_SLURM"])
JOB = STATE / "job"
JOB_ID = "41"


def text_of(name: str) -> str | None:
    path = STATE / name
    return path.read_text().strip() if path.exists() else None


def sbatch(options: dict[str, str], script: str) -> None:
    cluster = os.environ.get("SBATCH_CLUSTERS", "")
    tasks = int(options["array"].split("-")[1]) + 1
    JOB.write_text(json.dumps({"cluster": cluster, "tasks": tasks, "script": script, "log": options["error"], "end": None}))
    print(f"{JOB_ID};{cluster}" if cluster else JOB_ID)


def run_tasks(script: str, tasks: int, log_pattern: str) -> str:
    """Gives the state in which they end."""
    killed = text_of("killed")
    for task in range(tasks):
        log = Path(re.sub("%[%a]", lambda match: "%" if match[0] == "%%" else str(task), log_pattern))
        log.write_text(f"slurmstepd: error: task {task} was stopped by the mock\n" if killed else "")
        if not killed:
            subprocess.run(["/bin/sh", script], env={"SLURM_ARRAY_TASK_ID": str(task)}, check=False)
    return killed or "COMPLETED"


def squeue(options: dict[str, str]) -> None:
    silences = int(text_of("silences") or 0)
    if silences > 0:
        (STATE / "silences").write_text(str(silences - 1))
        sys.exit("squeue: error: Socket timed out on send/recv operation")

    job = json.loads(JOB.read_text()) if JOB.exists() else None
    if job is None or job["cluster"] != options.get("clusters", ""):
        return

    def show(state: str, reason: str) -> None:
        print(options["format"].replace("%F", JOB_ID).replace("%T", state).replace("%r", reason))

    if job["end"] is None and (reason := text_of("held")):
        show("PENDING", reason)
    elif job["end"] is None:
        job["end"] = run_tasks(job["script"], job["tasks"], job["log"])
        JOB.write_text(json.dumps(job))
        show("COMPLETING", "None")
    elif options.get("states") == "all":
        for _ in range(job["tasks"]):
            show(job["end"], "None")


def main() -> None:
    program, arguments = Path(sys.argv[0]).name, sys.argv[1:]
    with open(STATE / "calls", "a", encoding="utf-8") as calls:
        print(program, *arguments, file=calls)
    options = dict(argument[2:].split("=", 1) for argument in arguments if re.match("--.*=", argument))
    if program == "sbatch":
        sbatch(options, arguments[-1])
    elif program == "squeue":
        squeue(options)
    else:
        print("MaxArraySize = 1001")


if __name__ == "__main__":
    main()
