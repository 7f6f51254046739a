"""Solves the fillet example at evenly spaced speeds, as a user's loop would, and prints each left leg.

Usage: python_loop.py FVWELD FUNCTION FIRST_MM_S STEP_MM_S WELDS CALLERS
"""
import os
import sys
from concurrent.futures import ThreadPoolExecutor

import fvweld


def main(tool: str, function: str, first: str, step: str, welds: str, callers: str) -> None:
    os.environ["FVWELD"] = tool
    solve = {"run": fvweld.run, "analytic": fvweld.analytic}[function]
    speeds = [round(float(first) + n * float(step), 9) for n in range(int(welds))]

    def leg(speed: float, threads: int | None = None) -> float:
        return float(solve("fillet", set={"process.travel_speed": f"{speed} mm/s"}, threads=threads).summary["bead"]["leg_left_mm"])

    if int(callers) == 1:
        print([leg(speed) for speed in speeds])
    else:
        with ThreadPoolExecutor(int(callers)) as pool:
            print(list(pool.map(lambda speed: leg(speed, threads=1), speeds)))


if __name__ == "__main__":
    main(*sys.argv[1:])
