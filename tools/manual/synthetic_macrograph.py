"""Paints the synthetic picture of examples/macrograph from a solved weld, and traces it as a hand would.

Usage: synthetic_macrograph.py FVWELD

It works in the picture's own axes, u along the flange and v up the web, so it shares no formula with the overlay that it illustrates.
"""
import csv
import math
import random
import struct
import subprocess
import sys
import tempfile
import zlib
from collections.abc import Iterable
from pathlib import Path

Line = list[tuple[float, float]]
Curves = dict[str, list[Line]]

FOLDER = Path(__file__).resolve().parents[2] / "examples" / "macrograph"
TRUTH = ["process.arc_efficiency=0.62", "source.sigma=4 mm", "macrograph="]

# As in tee.toml; lengths are in mm.
WIDTH, HEIGHT, PIXEL, ORIGIN, FLANGE, WEB = 640, 480, 0.05, (380, 320), 12, 8
MOUNT, PLATE, WELD = 45, 150, 210

# A click every so many mm, each off by about a pixel.
STRIDE, SLIP = 0.8, 0.04


def solved_curves(tool: str) -> Curves:
    with tempfile.TemporaryDirectory() as results:
        changes = [f"--set={change}" for change in TRUTH]
        subprocess.run([tool, "run", FOLDER / "tee.toml", *changes, "--no-fields", "--quiet", "-o", results], check=True)
        with open(Path(results) / "section.csv", newline="") as file:
            rows = list(csv.DictReader(file))
    curves: dict[str, dict[str, Line]] = {}
    for row in rows:
        curves.setdefault(row["curve"], {}).setdefault(row["part"], []).append((float(row["y_mm"]), float(row["z_mm"])))
    return {name: list(parts.values()) for name, parts in curves.items()}


def is_inside(y: float, z: float, lines: list[Line]) -> bool:
    """Whether a ray down from the point crosses the lines an odd number of times."""
    pieces = (piece for line in lines for piece in zip(line, line[1:]))
    return sum((y0 < y) != (y1 < y) and z0 + (z1 - z0) * (y - y0) / (y1 - y0) < z for (y0, z0), (y1, z1) in pieces) % 2 == 1


def shade(column: int, row: int, curves: Curves) -> int:
    u, v = (ORIGIN[0] - column - 0.5) * PIXEL, (ORIGIN[1] - row - 0.5) * PIXEL
    y, z = (u - v) / math.sqrt(2), (u + v) / math.sqrt(2)
    in_plates = -FLANGE < v < 0 or (-WEB < u < 0 <= v)
    if is_inside(y, z, curves["fusion_line"]):
        return MOUNT if is_inside(y, z, curves["face"]) else WELD
    return PLATE if in_plates else MOUNT


def write_png(path: Path, rows: Iterable[list[int]]) -> None:
    def chunk(kind: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", WIDTH, HEIGHT, 8, 0, 0, 0, 0))
    note = chunk(b"tEXt", b"Comment\0Synthetic: painted from a computed weld.")
    pixels = chunk(b"IDAT", zlib.compress(b"".join(b"\0" + bytes(row) for row in rows), 9))
    path.write_bytes(b"\x89PNG\r\n\x1a\n" + header + note + pixels + chunk(b"IEND", b""))


def thinned(line: Line, stride: float) -> Line:
    kept = [line[0]]
    for point in line[1:-1]:
        if math.dist(point, kept[-1]) >= stride:
            kept.append(point)
    return [*kept, line[-1]]


def main(tool: str) -> None:
    curves = solved_curves(tool)
    rough = {name: [thinned(line, 4 * PIXEL) for line in lines] for name, lines in curves.items()}
    write_png(FOLDER / "tee.png", ([shade(column, row, rough) for column in range(WIDTH)] for row in range(HEIGHT)))
    hand = random.Random(1)
    clicks = [(y + hand.gauss(0, SLIP), z + hand.gauss(0, SLIP)) for y, z in thinned(curves["fusion_line"][0], STRIDE)]
    (FOLDER / "tee-outline.csv").write_text("y [mm],z [mm]\n" + "".join(f"{y:.2f},{z:.2f}\n" for y, z in clicks))


if __name__ == "__main__":
    main(sys.argv[1])
