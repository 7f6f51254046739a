"""Runs the view.py of the weld with a path, and looks at its scene and at the pictures that .ci/checks/paraview made.

Usage: pvpython check_view.py path/picture.png
"""
import runpy
import sys
from pathlib import Path
from typing import Any

import numpy
from paraview import servermanager, simple
from paraview.vtk.util.numpy_support import vtk_to_numpy

SPEED, ARC_GOES_OUT = 5, 10  # mm/s, s


def check_torch() -> None:
    scene, torch = simple.GetAnimationScene(), simple.FindSource("torch")
    display = simple.GetRepresentation(torch, simple.GetActiveView())
    for time in (2, ARC_GOES_OUT + 5, 7):
        scene.AnimationTime = time
        assert display.Visibility == (time < ARC_GOES_OUT), f"the torch's visibility at {time} s"
        if display.Visibility:
            torch.UpdatePipeline()
            back, front = torch.GetDataInformation().GetBounds()[:2]
            assert abs((back + front) / 2 - SPEED * time) < 0.1, f"the torch's place at {time} s"


def check_scale() -> None:
    stated = float(next(name for name, _ in simple.GetSources() if name.startswith("label x,")).split()[2])
    for axis, name in enumerate("xyz"):
        ends = simple.FindSource(f"scale along {name}").GetDataInformation().GetBounds()[2 * axis:2 * axis + 2]
        assert abs(ends[1] - ends[0] - stated) < 1e-3, f"the scale along {name}"
    assert simple.GetActiveView().CameraParallelProjection


def bar_colours() -> Any:
    colours = simple.GetColorTransferFunction("temperature").GetClientSideObject()
    lowest, highest = colours.GetRange()
    channels = colours.GetRedValue, colours.GetGreenValue, colours.GetBlueValue
    return 255 * numpy.array([[channel(temperature) for channel in channels] for temperature in numpy.linspace(lowest, highest, 256)])


def check_picture(path: Path, bar: Any) -> None:
    """Nothing touches the picture's edges, and the metal has the bar's own colours, on the cut faces too."""
    image = servermanager.Fetch(simple.PNGSeriesReader(FileNames=[str(path)]))
    width, height, _ = image.GetDimensions()
    pixels = vtk_to_numpy(image.GetPointData().GetScalars())[:, :3].astype(int).reshape(height, width, 3)
    assert (pixels[[0, -1]] == 255).all() and (pixels[:, [0, -1]] == 255).all(), f"{path} is clipped"

    some = pixels[::10, ::10].reshape(-1, 3)
    coloured = some[numpy.ptp(some, axis=1) > 30]
    on_bar = (abs(coloured[:, None] - bar).max(axis=2).min(axis=1) < 6).mean()
    print(f"{path}: {100 * on_bar:.0f} % of the coloured pixels have a colour of the bar")
    assert on_bar > 0.9


if __name__ == "__main__":
    # ParaView 5.13 no longer has this.
    vars(simple).pop("Hide3DWidgets", None)
    runpy.run_path(str(Path(sys.argv[1]).with_name("view.py")))
    check_torch()
    check_scale()
    for picture in sorted(Path().glob("*/picture.png")):
        check_picture(picture, bar_colours())
