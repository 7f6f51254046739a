"""Checks that a DFLUX routine brings the full model's power into the metal, at the arc's place.

The metal's outline is worked out here from the example's dimensions and the bead's face in section.csv, not from the routine's tables.
Usage: check_power.py EXAMPLE RESULTS, where RESULTS holds the output of `fvweld equivalent` and of `fvweld run`.
"""
import bisect
import csv
import json
import math
import pathlib
import subprocess
import sys
import tomllib

example, results = sys.argv[1], pathlib.Path(sys.argv[2])
case = tomllib.loads((results / "case.toml").read_text())
energy = json.loads((results / "summary.json").read_text())["energy"]
source = json.loads((results / "equivalent.json").read_text())["source"]
thickness, speed = (float(text.split()[0]) / 1e3 for text in (case["joint"]["thickness"], case["process"]["travel_speed"]))
with open(results / "section.csv") as file:
    face = sorted((float(row["y_mm"]) / 1e3, float(row["z_mm"]) / 1e3) for row in csv.DictReader(file) if row["curve"] == "face")


def top(y):
    n = bisect.bisect(face, (y,))
    if source["origin_above_root_mm"] == 0 or n in (0, len(face)):
        return 0 if example == "plate" else abs(y)
    (y0, z0), (y1, z1) = face[n - 1], face[n]
    return z0 + (z1 - z0) * (y - y0) / (y1 - y0)


def metal(y):
    """The stretches of z that are metal at y."""
    if example == "plate":
        return [(-thickness, top(y))]
    slant = thickness * math.sqrt(2)
    if example == "fillet" or y >= 0:
        return [(abs(y) - slant, top(y))]
    web = float(case["joint"]["web_thickness"].split()[0]) / 1e3 * math.sqrt(2)
    return [(y - slant, top(y))] if y > -web / 2 else [(y - slant, y), (-y - web, top(y))]


def integrate(routine, time, unit=1, mode="plain"):
    (results / "check.f").write_text(routine)
    driver = pathlib.Path(__file__).with_name("columns.f90")
    subprocess.run(["gfortran", "-O2", "-std=f2008", "-Wall", "-Wno-unused-dummy-argument", "-Werror", "-fcheck=bounds",
                    "-ffpe-trap=invalid,zero,overflow", results / "check.f", driver, "-o", results / "check"], check=True)
    width = 4e-4
    lines = [f"{y} {width} {low} {high}" for y in ((n + 0.5) * width for n in range(-100, 100)) for low, high in metal(y)]
    run = subprocess.run([results / "check", mode], input="\n".join([f"{time} {unit}", *lines, ""]), text=True, capture_output=True, check=True)
    return [float(word) for word in run.stdout.split()]


def edited(text, *changes):
    for old, new in changes:
        assert old in text, old
        text = text.replace(old, new)
    return text


routine = (results / "dflux.f").read_text()
assert max(map(len, routine.splitlines())) <= 72, "a line is too long for fixed-form Fortran"
wanted = energy["arc_W"] + energy["filler_W"]
power, centre = integrate(routine, 5)
print(f"{example}: {power:.1f} W in the metal, against the full model's {wanted:.1f} W ({100 * (power / wanted - 1):+.2f} %)")
assert abs(power / wanted - 1) < 0.005

# The centre of two half-Gaussians, with semi-axes f and r and a common peak, lies (f - r)/sqrt(3 pi) ahead of it.
assert abs(centre - 5 * speed - (source["front_mm"] - source["rear_mm"]) / 1e3 / math.sqrt(3 * math.pi)) < 2e-5, centre

turned = edited(routine, ("UNITL=1.D0, UNITP=1.D0", "UNITL=1.D3, UNITP=1.D3"), ("TSTART=0.D0, WELDL=1.D30", "TSTART=2.D0, WELDL=0.05D0"),
                ("START /0.D0, 0.D0, 0.D0/", "START /1.D1, 2.D1, 3.D1/"), ("ALONG /1.D0, 0.D0, 0.D0/", "ALONG /0.D0, 1.D0, 0.D0/"),
                ("UP    /0.D0, 0.D0, 1.D0/", "UP    /1.D0, 0.D0, 0.D0/"))
assert abs(integrate(turned, 7, 1e3, "turned")[0] / (1e3 * power) - 1) < 1e-6, "another frame and other units change the power"
assert integrate(turned, 2.1 + 0.05 / speed, 1e3, "turned")[0] == 0, "the arc burns past the weld's end"
