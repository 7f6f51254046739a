"""Checks that a DFLUX routine delivers its power on eight-node bricks of the advised sizes.

Abaqus samples a body flux at such an element's nodes, and CalculiX at its Gauss points.
Usage: check_elements.py RESULTS..., where each folder holds the output of `fvweld equivalent`.
"""
import json
import math
import re
import subprocess
import sys
from itertools import pairwise, product
from pathlib import Path
from typing import Iterable, Iterator

TOLERANCE = 0.05
RULES = {"nodes": (0.0, 1.0), "Gauss points": (0.5 - 0.5 / math.sqrt(3), 0.5 + 0.5 / math.sqrt(3))}
LIFTS = (0, 2e-6, 3e-5)  # of the whole mesh above the routine's section, m
ARC_PLACES = (0, 0.3, 0.6)  # between two planes of nodes, as a share of their distance
SHARP_BEND = math.radians(20)

Point = tuple[float, float]  # y and z
Quad = tuple[Point, Point, Point, Point]  # the ends of its upper edge, then those of its lower edge
Samples = dict[Point, float]  # the area that each point stands for


class Table:
    """One of the routine's outlines: straight between its points, and straight on beyond them."""

    def __init__(self, routine: str, name: str) -> None:
        rows = re.findall(rf"DATA {name}\(:,\d+\) /(\S+), (\S+)/", routine)
        self.points = [(real(y), real(z)) for y, z in rows]

    def at(self, y: float) -> float:
        pieces = list(pairwise(self.points))
        (y0, z0), (y1, z1) = next((piece for piece in pieces if y <= piece[1][0]), pieces[-1])
        return z0 + (z1 - z0) * (y - y0) / (y1 - y0)

    def corners(self) -> list[float]:
        """Where an analyst would put a node. A bead's face gets only those that the elements' size gives."""
        angles = [math.atan2(z1 - z0, y1 - y0) for (y0, z0), (y1, z1) in pairwise(self.points)]
        return [y for (y, _), (before, after) in zip(self.points[1:], pairwise(angles)) if abs(after - before) > SHARP_BEND]


class Weld:
    """The output of `fvweld equivalent`, in m."""

    def __init__(self, folder: Path) -> None:
        figures = json.loads((folder / "equivalent.json").read_text())
        routine = (folder / "dflux.f").read_text()
        self.power: float = figures["source"]["power_W"]
        self.front, self.rear, self.half_width, self.depth, self.offset = (
            float(figures["source"][f"{name}_mm"]) / 1e3 for name in ("front", "rear", "half_width", "depth", "offset"))
        self.along, self.across, self.deep = (float(figures["elements"][f"{name}_mm"]) / 1e3 for name in ("along", "across", "depth"))
        self.top, self.bottom, self.web = (Table(routine, name) for name in ("TOP", "BOT", "WEB"))
        self.fork = real(re.findall(r"YFORK=([^)]+)", routine)[0])
        self.program = folder / "samples"
        subprocess.run(["gfortran", "-O2", folder / "dflux.f", Path(__file__).with_name("samples.f90"), "-o", self.program], check=True)

    def is_bare_square_fillet(self) -> bool:
        return all(math.isclose(self.top.at(y), abs(y)) for y in (-0.1, -1e-3, 1e-3, 0.1))


def real(text: str) -> float:
    return float(text.replace("D", "E"))


def divide(start: float, end: float, longest: float) -> list[float]:
    count = math.ceil(abs(end - start) / longest - 1e-6)
    return [start + (end - start) * n / count for n in range(count + 1)]


def stations(top: Table, right: float, left: float, longest: float) -> list[float]:
    """The y of nodes that are evenly spaced along the surface, and at most `longest` apart."""
    fine = divide(right, left, (left - right) / 1000)
    lengths = [0.0]
    for y0, y1 in pairwise(fine):
        lengths.append(lengths[-1] + math.hypot(y1 - y0, top.at(y1) - top.at(y0)))
    marks = divide(0, lengths[-1], longest)
    return [min(zip(lengths, fine), key=lambda pair: abs(pair[0] - mark))[1] for mark in marks]


def upright_mesh(weld: Weld) -> Iterator[Quad]:
    """Columns from the top to the underside, which fit any section."""
    right, left = weld.offset - 2.5 * weld.half_width, weld.offset + 2.5 * weld.half_width
    corners = {round(y, 9) for y in (weld.fork, *weld.top.corners(), *weld.bottom.corners()) if right < y < left}
    for start, end in pairwise(sorted({right, left, *corners})):
        under = weld.web if (start + end) / 2 < weld.fork else weld.bottom
        surface = [(y, weld.top.at(y)) for y in stations(weld.top, start, end, weld.across)]
        columns = [(y, top, max(under.at(y), top - 3 * weld.depth)) for y, top in surface]
        slope = (columns[-1][1] - columns[0][1]) / (end - start)
        thickest = max(top - bottom for _, top, bottom in columns) / math.hypot(1, slope)
        for upper, lower in pairwise(divide(0, 1, weld.deep / thickest)):
            for (y0, top0, bottom0), (y1, top1, bottom1) in pairwise(columns):
                yield ((y0, top0 + upper * (bottom0 - top0)), (y1, top1 + upper * (bottom1 - top1)),
                       (y0, top0 + lower * (bottom0 - top0)), (y1, top1 + lower * (bottom1 - top1)))


def square_mesh(weld: Weld) -> Iterator[Quad]:
    """Rectangles in the plates' own axes: u runs from the root along the left face, and v along the right one."""
    def point(u: float, v: float) -> Point:
        return (u - v) / math.sqrt(2), (u + v) / math.sqrt(2)

    far = 4 * weld.half_width
    left, right = ((weld.top.at(side * far) - table.at(side * far)) / math.sqrt(2) for side, table in ((1, weld.bottom), (-1, weld.web)))
    into_left, into_right = divide(0, -left, weld.deep), divide(0, -right, weld.deep)
    on_face = divide(0, far, weld.across)
    for us, vs in ((on_face, into_left), (into_right, on_face), (into_right, into_left)):
        for (u0, u1), (v0, v1) in product(pairwise(us), pairwise(vs)):
            yield point(u0, v0), point(u1, v0), point(u0, v1), point(u1, v1)


def blend(quad: Quad, *weights: float) -> Point:
    return sum(w * y for w, (y, _) in zip(weights, quad)), sum(w * z for w, (_, z) in zip(weights, quad))


def section_samples(mesh: Iterable[Quad], rule: tuple[float, float]) -> Samples:
    samples: Samples = {}
    for quad, s, t in product(mesh, rule, rule):
        y, z = blend(quad, (1 - s) * (1 - t), s * (1 - t), (1 - s) * t, s * t)
        by_s, by_t = blend(quad, t - 1, 1 - t, -t, t), blend(quad, s - 1, -s, 1 - s, s)
        place = round(y, 10), round(z, 10)
        samples[place] = samples.get(place, 0) + abs(by_s[0] * by_t[1] - by_s[1] * by_t[0]) / 4
    return samples


def delivered(weld: Weld, section: Samples, rule: tuple[float, float], lift: float, arc_place: float) -> float:
    planes = range(-math.ceil(2.5 * weld.rear / weld.along), math.ceil(2.5 * weld.front / weld.along) + 1)
    places = [(plane + share - arc_place) * weld.along for plane in planes for share in rule]
    lines = "".join(f"0 {x} {y} {z + lift}\n" for x in places for y, z in section)
    fluxes = subprocess.run([weld.program], input=lines, text=True, capture_output=True, check=True).stdout.split()
    areas = list(section.values()) * len(places)
    return sum(float(flux) * area * weld.along / 2 for flux, area in zip(fluxes, areas, strict=True))


def check(folder: Path) -> None:
    weld = Weld(folder)
    meshes = [upright_mesh, square_mesh] if weld.is_bare_square_fillet() else [upright_mesh]
    for mesh, (name, rule) in product(meshes, RULES.items()):
        section = section_samples(mesh(weld), rule)
        errors = [delivered(weld, section, rule, lift, place) / weld.power - 1 for lift, place in zip(LIFTS, ARC_PLACES)]
        print(f"{folder.name}, {mesh.__name__}, at {name}: {100 * min(errors):+.1f} to {100 * max(errors):+.1f} %")
        assert all(abs(error) < TOLERANCE for error in errors)


if __name__ == "__main__":
    for argument in sys.argv[1:]:
        check(Path(argument))
