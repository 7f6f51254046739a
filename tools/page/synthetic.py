"""Draws a macrograph of a computed tee fillet, as a laboratory might take it: from behind, and with the flange nearly level."""
import csv
import math
import struct
import zlib
from pathlib import Path

Point = tuple[float, float]

WIDTH, HEIGHT, PIXELS_PER_MM = 900, 680, 30
ROOT = (340.0, 410.0)
SLOPE_DEG = 4.0
BAR_MM = 10
BAR = ((560.0, 650.0), (560.0 + BAR_MM * PIXELS_PER_MM, 650.0))
THICKNESS_MM, FAR_MM = 10, 50

# Greys of an etched section.
RESIN, PLATE, HAZ, WELD, WHITE = 35, 175, 115, 150, 255


def on_picture(along_flange: float, up_web: float) -> Point:
    """A point, in mm from the root along the two faces, in pixels. The flange runs to the right."""
    cos, sin = math.cos(math.radians(SLOPE_DEG)), math.sin(math.radians(SLOPE_DEG))
    right, up = along_flange * cos - up_web * sin, along_flange * sin + up_web * cos
    return ROOT[0] + PIXELS_PER_MM * right, ROOT[1] - PIXELS_PER_MM * up


def curve(section: Path, name: str) -> list[Point]:
    """A curve of section.csv, in pixels. In the case's axes the flange's face is z = y, and the web's is z = -y."""
    with section.open() as file:
        points = [(float(row["y_mm"]), float(row["z_mm"])) for row in csv.DictReader(file) if row["curve"] == name]
    return [on_picture((z + y) / math.sqrt(2), (z - y) / math.sqrt(2)) for y, z in points]


def evenly(line: list[Point], count: int) -> list[Point]:
    """Some of a line's points, about equally far apart, with both ends."""
    lengths = [0.0]
    for start, end in zip(line, line[1:]):
        lengths.append(lengths[-1] + math.dist(start, end))
    return [min(zip(lengths, line), key=lambda pair: abs(pair[0] - lengths[-1] * n / (count - 1)))[1] for n in range(count)]


def fill(rows: list[bytearray], outline: list[Point], grey: int) -> None:
    edges = list(zip(outline, outline[1:] + outline[:1]))
    for index, row in enumerate(rows):
        y = index + 0.5
        crossings = sorted(x0 + (y - y0) * (x1 - x0) / (y1 - y0) for (x0, y0), (x1, y1) in edges if (y0 < y) != (y1 < y))
        columns = [min(max(round(x), 0), WIDTH) for x in crossings]
        for start, end in zip(columns[::2], columns[1::2]):
            row[start:end] = bytes([grey]) * (end - start)


def write_png(file: Path, rows: list[bytearray]) -> None:
    def chunk(kind: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    header = struct.pack(">IIBBBBB", WIDTH, HEIGHT, 8, 0, 0, 0, 0)
    pixels = zlib.compress(b"".join(b"\0" + row for row in rows))
    file.write_bytes(b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", pixels) + chunk(b"IEND", b""))


def draw(section: Path, file: Path) -> list[Point]:
    """Writes the picture, and gives its fusion line."""
    def box(left: float, low: float, right: float, high: float) -> list[Point]:
        return [on_picture(left, low), on_picture(right, low), on_picture(right, high), on_picture(left, high)]

    rows = [bytearray([RESIN]) * WIDTH for _ in range(HEIGHT)]
    fusion, haz = curve(section, "fusion_line"), curve(section, "haz")
    fill(rows, box(-FAR_MM, -THICKNESS_MM, FAR_MM, 0), PLATE)
    fill(rows, box(-THICKNESS_MM, 0, 0, FAR_MM), PLATE)
    fill(rows, [*haz, ROOT], HAZ)
    fill(rows, [*fusion, ROOT], WELD)
    fill(rows, [*curve(section, "face"), ROOT], WELD)
    (left, top), (right, _) = BAR
    fill(rows, [(left, top), (right, top), (right, top + 8), (left, top + 8)], WHITE)
    write_png(file, rows)
    return fusion
