"""Runs the view.py of a weld with flow, and looks at its velocity, its streamlines and its picture.

Usage: pvpython check_flow.py results/picture.png
"""
import json
import runpy
import sys
from pathlib import Path
from typing import Any

import numpy
from paraview import servermanager, simple
from paraview.vtk.util.numpy_support import vtk_to_numpy


def fetch(source: Any) -> Any:
    return servermanager.Fetch(simple.MergeBlocks(Input=source, MergePoints=0))


def values(data: Any, name: str) -> Any:
    return vtk_to_numpy(data.GetPointData().GetArray(name))


def check_velocity(folder: Path, peak: float) -> None:
    """Both readers give a vector, which is zero in the solid and as fast as the summary says."""
    field = fetch(simple.FindSource("fields.xdmf"))
    velocity, solid = values(field, "velocity"), values(field, "liquid_fraction") == 0
    assert velocity.shape == (field.GetNumberOfPoints(), 3)
    assert not velocity[solid].any() and not values(field, "pressure")[solid].any() and values(field, "pressure").any()
    fastest = numpy.linalg.norm(velocity, axis=1).max()
    print(f"{folder}: the fastest node has {fastest:.4g} m/s, and the summary {peak:.4g}")
    assert abs(fastest / peak - 1) < 0.05

    newer = fetch(simple.Xdmf3ReaderS(FileName=[str(folder / "fields.xdmf")]))
    assert numpy.array_equal(values(newer, "velocity"), velocity), "ParaView's two XDMF readers differ"

    surface = str(folder.resolve() / "surface.xdmf")
    on_top = values(fetch(simple.XDMFReader(FileNames=[surface])), "velocity")
    assert on_top.any() and set(map(tuple, on_top)) <= set(map(tuple, velocity))
    assert numpy.array_equal(values(fetch(simple.Xdmf3ReaderS(FileName=[surface])), "velocity"), on_top)


def check_streamlines(scene: dict[str, Any], width: float, peak: float) -> None:
    """They are long, and the whole field is molten wherever they go."""
    source = simple.FindSource("speed")
    lines = servermanager.Fetch(source)
    points = vtk_to_numpy(lines.GetPoints().GetData())
    paths = [points[[lines.GetCell(n).GetPointId(m) for m in range(lines.GetCell(n).GetNumberOfPoints())]]
             for n in range(lines.GetNumberOfCells())]
    lengths = [numpy.linalg.norm(numpy.diff(path, axis=0), axis=1).sum() for path in paths]
    assert len(paths) >= scene["STREAMLINES"] and numpy.median(lengths) > 0.3 * width, lengths
    assert 0.3 * peak < values(lines, "speed").max() / 1000 < 1.05 * peak

    probed = servermanager.Fetch(simple.ResampleWithDataset(SourceDataArrays=simple.FindSource("metal"), DestinationMesh=source))
    in_metal = values(probed, "vtkValidPointMask") == 1
    coldest = values(probed, "potential")[in_metal].min() / scene["SOLIDUS_POTENTIAL"]
    print(f"{len(paths)} lines, {100 * in_metal.mean():.1f} % in the metal, and no colder than {coldest:.3f} of the solidus's potential")
    assert in_metal.mean() > 0.99 and coldest > 0.99


def check_picture(path: Path) -> None:
    """The speed's greens, which the temperature's colours lack, show above the colour bars; and so does the metal."""
    image = servermanager.Fetch(simple.PNGSeriesReader(FileNames=[str(path)]))
    width, height, _ = image.GetDimensions()
    red, green, blue = vtk_to_numpy(image.GetPointData().GetScalars())[width * (height // 5):, :3].astype(int).T
    lines, metal = (green > red + 40).mean(), ((red > green + 60) & (blue > 60)).mean()
    print(f"{path}: streamlines fill {100 * lines:.1f} %, and metal {100 * metal:.0f} %")
    assert lines > 0.005 and metal > 0.12


def main() -> None:
    picture = Path(sys.argv[1])
    summary = json.loads(picture.with_name("summary.json").read_text(encoding="utf-8"))
    scene = runpy.run_path(str(picture.with_name("view.py")))
    check_velocity(picture.parent, summary["flow"]["peak_speed_m_s"])
    check_streamlines(scene, summary["bead"]["width_mm"], summary["flow"]["peak_speed_m_s"])
    check_picture(picture)


if __name__ == "__main__":
    main()
