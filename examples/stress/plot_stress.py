"""Draws the residual stress along a weld, over the cross-section at mid-length, and prints how well it balances.

Usage: plot_stress.py FOLDER

FOLDER holds the results of `fvweld map` without a MESH, and of `ccx stress`. The picture is written there as stress.png.
"""
import sys
from dataclasses import dataclass
from pathlib import Path

import h5py
import matplotlib.pyplot as plt
import numpy as np
from matplotlib.collections import PolyCollection
from numpy.typing import NDArray

Floats = NDArray[np.float64]
SOLIDUS = 1745  # K, of the library's carbon steel


@dataclass
class Section:
    """One slice of elements."""

    corners: Floats  # y and z of each one's four corners, mm
    area: Floats  # mm²
    stress: Floats  # along the weld, MPa
    peak: Floats  # its corners' mean peak temperature, K

    @property
    def in_weld_metal(self) -> float:
        melted = self.peak > SOLIDUS
        return float(np.average(self.stress[melted], weights=self.area[melted]))

    @property
    def tension(self) -> float:
        return float((self.stress.clip(min=0) * self.area).sum())

    @property
    def compression(self) -> float:
        return float(-(self.stress.clip(max=0) * self.area).sum())


def read_stresses(path: Path) -> Floats:
    """Each element's mean stress along x. The file has a heading, then a line for each integration point."""
    rows = np.loadtxt(path, comments="stresses", usecols=(0, 2))
    element = rows[:, 0].astype(int) - 1
    return np.asarray(np.bincount(element, rows[:, 1]) / np.bincount(element))


def read_section(folder: Path) -> Section:
    with h5py.File(folder / "mapped.h5") as mapped:
        points, peak = mapped["points"][:], mapped["peak_temperature"][:]
        rear_faces = mapped["cells"][:].reshape(-1, 9)[:, 1:5]
    x = points[rear_faces[:, 0], 0]
    middle = x == np.unique(x)[len(np.unique(x)) // 2]
    faces = rear_faces[middle]
    y, z = points[faces, 1], points[faces, 2]
    area = (y * np.roll(z, -1, axis=1) - z * np.roll(y, -1, axis=1)).sum(axis=1) / 2
    return Section(points[faces, 1:], area, read_stresses(folder / "stress.dat")[middle], peak[faces].mean(axis=1))


def draw(section: Section, path: Path) -> None:
    figure, axes = plt.subplots(figsize=(9, 3), layout="constrained")
    limit = abs(section.stress).max()
    cells = PolyCollection(list(section.corners), array=section.stress, cmap="RdBu_r", clim=(-limit, limit))
    cells.set(edgecolor="0.4", linewidth=0.3)
    axes.add_collection(cells)
    axes.autoscale()
    axes.set(aspect="equal", xlabel="y (mm)", ylabel="z (mm)")
    figure.colorbar(cells, location="bottom", shrink=0.6, label="Residual stress along the weld (MPa)")
    figure.savefig(path, dpi=110)


def main(folder: Path) -> None:
    section = read_section(folder)
    draw(section, folder / "stress.png")
    print(f"Mean stress in the weld metal: {section.in_weld_metal:.0f} MPa")
    print(f"Force in tension: {section.tension / 1e3:.1f} kN; in compression: {section.compression / 1e3:.1f} kN")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
