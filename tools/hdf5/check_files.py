"""Reads FvWeld's HDF5 files with h5py.

Usage: check_files.py SIZES RESULTS PASSES, where SIZES holds the files that Hdf5FileTests wrote, RESULTS the output of a weld with a path,
and PASSES that of a weld of two passes.
"""
import sys
from pathlib import Path

import h5py
import numpy


def check_sizes(folder: Path) -> None:
    """Each file is named for its size, and holds that many numbers, counted from zero, and that many letters."""
    sizes = sorted(int(path.stem) for path in folder.glob("*.h5"))
    assert {2 ** power + step for power in range(2, 18) for step in (-1, 0, 1)} <= set(sizes), "sizes are missing"
    for size in sizes:
        with h5py.File(folder / f"{size}.h5") as file:
            assert numpy.array_equal(file["surface0/count"][0], numpy.arange(size)), size
            assert file.attrs["case"] == "x" * size, size
    print(f"{len(sizes)} sizes from {sizes[0]} to {sizes[-1]} read back")


def check_results(folder: Path) -> None:
    paths = [folder / "fields.h5", *folder.glob("frames/*.h5")]
    assert len(paths) > 1, "there are no frames"
    for path in paths:
        with h5py.File(path) as file:
            for group in file.values():
                arrays = {name: dataset[...] for name, dataset in group.items()}
                assert arrays["temperature"].min() > 0, path
                assert all(array.shape[:2] == arrays["temperature"].shape[:2] for array in arrays.values()), path
    print(f"{len(paths)} files of a weld read")


def check_section(folder: Path) -> None:
    """Put in their places, the passes' own maps give the section's peak temperatures."""
    with h5py.File(folder / "section.h5") as file:
        whole = file["section/peak_temperature"][...]
        peak = numpy.full_like(whole, numpy.nan)
        for group in file["pass1"], file["pass2"]:
            own = group["peak_temperature"][...]
            assert numpy.array_equal(numpy.isfinite(group["t85"][...]), own >= 1073.15), group.name
            part = peak[group.attrs["first_row"]:, group.attrs["first_column"]:][:own.shape[0], :own.shape[1]]
            part[...] = numpy.fmax(part, own)
    hot = peak > 1000
    assert hot.sum() > 1000 and numpy.isclose(peak[hot], whole[hot], atol=0.1).mean() > 0.99
    print(f"{hot.sum()} points of a section have their passes' peak")


if __name__ == "__main__":
    check_sizes(Path(sys.argv[1]))
    check_results(Path(sys.argv[2]))
    check_section(Path(sys.argv[3]))
