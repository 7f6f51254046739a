"""Checks the case file's schema with an independent validator.

Usage: check_schema.py SCHEMA CASE...
"""
import json
import sys
import tomllib
from pathlib import Path

from jsonschema import Draft7Validator

LEAST = """
[process]
power = "4 kW"
travel_speed = "5 mm/s"
[joint]
type = "tee"
thickness = "3/8 in"
[material]
name = "a36"
"""

# Each is a text of LEAST, and what takes its place.
ALLOWED = [
    ('power = "4 kW"', 'type = 135\narc_efficiency = "54 %"'),
    ('"3/8 in"', '"½ in"\nposition = "3F up"'),
    ('"a36"', '"a36"\nconductivity = { file = "k.xlsx", sheet = 304 }\nspecific_heat = [["20 C", "450 J/kgK"]]'),
    ("[joint]", '[probe]\ny = "0 mm"\nz = "0 mm"\ntimes = "2 s"\n[joint]'),
    ("[joint]", "[flow]\n[joint]"),
    ("[joint]", '[flow]\nforces = ["marangoni", "buoyancy"]\n[joint]'),
    ('"a36"', '"a36"\nexpansion = "1e-4 1/K"\ncomposition = { Mn = 1.4, S = "150 ppm" }'),
]
REFUSED = [
    ("power", "powr"),
    ("[material]", "[materials]"),
    ('travel_speed = "5 mm/s"', ""),
    ('"5 mm/s"', "5"),
    ('"5 mm/s"', '"5"'),
    ('"3/8 in"', '"3/8"'),
    ('"3/8 in"', '"1e-2"'),
    ('power = "4 kW"', "arc_efficiency = 54"),
    ('"tee"', '"teee"'),
    ('thickness = "3/8 in"', ""),
    ('"tee"', '"tee"\nroot_face = "2 mm"'),
    ("[joint]", '[source]\nfront = "2 mm"\n[joint]'),
    ("[joint]", "[grid]\ncells = [10, 10]\n[joint]"),
    ("[joint]", '[[probe]]\ny = "0 mm"\nz = "0 mm"\nnmae = "toe"\n[joint]'),
    ("[joint]", '[[path.segment]]\narc_on = "no"\n[joint]'),
    ("[joint]", '[flow]\nforces = ["gravity"]\n[joint]'),
    ('"a36"', '"a36"\ncomposition = { Xx = 1 }'),
    ('"a36"', '"a36"\ncomposition = { S = 150 }'),
]


def main(schema_path: str, *cases: str) -> int:
    schema = json.loads(Path(schema_path).read_text(encoding="utf-8"))
    Draft7Validator.check_schema(schema)
    validator = Draft7Validator(schema)

    def errors(text: str) -> list[str]:
        return [error.message for error in validator.iter_errors(tomllib.loads(text))]

    faults = [f"{case}: {error}" for case in cases for error in errors(Path(case).read_text(encoding="utf-8"))]
    faults += [f"{new!r} is refused: {error}" for old, new in ALLOWED for error in errors(LEAST.replace(old, new))]
    faults += [f"{new!r} in place of {old!r} passes" for old, new in REFUSED if not errors(LEAST.replace(old, new))]
    print(f"{len(cases) + len(ALLOWED)} valid cases, {len(REFUSED)} faulty ones")
    for fault in faults:
        print("FAILED:", fault)
    return 1 if faults or not cases else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
