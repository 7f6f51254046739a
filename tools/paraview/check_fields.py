"""Reads the results that .ci/checks/paraview made in the current folder, and holds them against the cases and summary.json."""
import json
import math

import numpy
from paraview import servermanager, simple
from paraview.vtk.util.numpy_support import vtk_to_numpy


def near(name, value, expected, tolerance):
    print(f"{name}: {value:.5g}, expected {expected:.5g}")
    assert abs(value - expected) <= tolerance, f"{name} is off by more than {tolerance:.3g}"


def summary(folder):
    with open(f"{folder}/summary.json", encoding="utf-8") as file:
        return json.load(file)


def fetch(source, time=0.0):
    merged = simple.MergeBlocks(Input=source, MergePoints=0)
    merged.UpdatePipeline(time)
    return servermanager.Fetch(merged)


def points(data):
    return vtk_to_numpy(data.GetPoints().GetData())


def values(data, name):
    return vtk_to_numpy(data.GetPointData().GetArray(name))


def check_volume(folder, initial, lowest_z):
    """What holds for any weld. Gives the nodes."""
    figures = summary(folder)
    reader = simple.XDMFReader(FileNames=[f"{folder}/fields.xdmf"])
    data = fetch(reader)
    x, y, z = points(data).T
    assert x.min() < -figures["pool"]["tail_mm"] and x.max() > figures["pool"]["front_mm"]
    if lowest_z is not None:
        near(f"{folder}: lowest z", z.min(), lowest_z, 1e-3)
        near(f"{folder}: right edge", y.min(), -y.max(), 1e-3)

    quality = simple.MeshQuality(Input=simple.MergeBlocks(Input=reader), HexQualityMeasure="Volume")
    assert vtk_to_numpy(fetch(quality).GetCellData().GetArray("Quality")).min() > 0, f"{folder}: a cell is inside out"

    temperature, peak = values(data, "temperature"), figures["pool"]["peak_temperature_K"]
    near(f"{folder}: coldest", temperature.min(), initial, 1)
    near(f"{folder}: hottest", temperature.max(), peak, 0.02 * peak)
    assert (values(data, "peak_temperature") >= temperature - 0.01).all()
    assert (values(data, "liquid_fraction")[temperature > 1786] == 1).all() and (values(data, "liquid_fraction")[temperature < 1744] == 0).all()
    assert ((values(data, "zone") == 5) == (temperature >= 1745)).all()

    # The solid's conductivity is constant in these cases, so any solid node gives the solidus's potential.
    solid = numpy.argmin(abs(temperature - 1200))
    solidus = values(data, "potential")[solid] * (1745 - initial) / (temperature[solid] - initial)
    pool = points(fetch(simple.Contour(Input=reader, ContourBy=["POINTS", "potential"], Isosurfaces=[float(solidus)])))
    bead = figures["bead"]
    near(f"{folder}: the contour's depth", -pool[:, 2].min(), bead["penetration_mm"], 0.15)
    near(f"{folder}: the contour's width", numpy.ptp(pool[:, 1]), bead["width_mm"], 0.03 * bead["width_mm"])
    near(f"{folder}: the contour's tail", -pool[:, 0].min(), figures["pool"]["tail_mm"], 0.03 * figures["pool"]["tail_mm"])

    newer = fetch(simple.Xdmf3ReaderS(FileName=[f"{folder}/fields.xdmf"]))
    assert numpy.array_equal(points(newer), points(data)), "ParaView's two XDMF readers differ"
    return x, y, z


def check_surface(folder):
    """The frozen face holds the wire's metal."""
    x, y, z = points(fetch(simple.XDMFReader(FileNames=[f"{folder}/surface.xdmf"]))).T
    last = x == x.min()
    order = numpy.argsort(y[last])
    across, rise = y[last][order], (z - abs(y))[last][order]
    area = (numpy.diff(across) * (rise[1:] + rise[:-1]) / 2).sum()
    near(f"{folder}: deposit", area, summary(folder)["bead"]["deposit_area_mm2"], 0.005 * area)


def check_tee():
    _, y, z = check_volume("tee", 298, None)
    beyond_web = (y < -15) & (z < y + 1e-3)
    assert beyond_web.any(), "the flange does not run on past the web"
    near("tee: the flange's thickness", (y - z)[beyond_web].max() / math.sqrt(2), 12, 0.01)


def check_series():
    """The hottest point follows the arc at 5 mm/s until it goes out at 10 s, and then the plate cools."""
    reader = simple.XDMFReader(FileNames=["path/series.xdmf"])
    times = list(reader.TimestepValues)
    assert len(times) > 10 and times == sorted(set(times)) and times[-1] > 12
    for wanted in (3, 8):
        time = min(times, key=lambda time: abs(time - wanted))
        frame = fetch(reader, time)
        near(f"the hottest x at {time:.2f} s", points(frame)[values(frame, "temperature").argmax(), 0], 5 * time - 2, 3)
    last = fetch(reader, times[-1])
    assert values(last, "temperature").max() < 1000 < 1785 < values(last, "peak_temperature").max()


def check_long_series():
    """A long weld's frames have stations of their own. Both readers follow the arc, and find the bead all the way behind it."""
    for reader in simple.XDMFReader(FileNames=["long/series.xdmf"]), simple.Xdmf3ReaderS(FileName=["long/series.xdmf"]):
        sizes = set()
        for wanted in (10, 55, 30):
            time = min(reader.TimestepValues, key=lambda time: abs(time - wanted))
            frame = fetch(reader, time)
            x, y, z = points(frame).T
            sizes.add(len(x))
            near(f"long: the hottest x at {time:.2f} s", x[values(frame, "temperature").argmax()], 5 * time - 2, 3)
            bead = (y == 0) & (abs(z) < 1e-6) & (x > 20) & (x < 5 * time - 20)
            peaks = values(frame, "peak_temperature")[bead]
            near("long: the spread of the bead's peaks", numpy.ptp(peaks), 0, 0.03 * peaks.mean())
        assert len(sizes) > 1


def check_section():
    """The finished section's cells hold the summary's areas and hardness, and the script has drawn them."""
    figures = summary("passes")
    reader = simple.XDMFReader(FileNames=["passes/section.xdmf"])
    data = fetch(reader)
    corners = vtk_to_numpy(data.GetCells().GetConnectivityArray()).reshape(-1, 4)
    areas = vtk_to_numpy(fetch(simple.CellSize(Input=reader)).GetCellData().GetArray("Area"))
    bead, zone, hardness = (values(data, name)[corners] for name in ("bead", "zone", "hardness"))
    assert set(bead.ravel()) == {0, 1, 2} and set(zone.ravel()) == set(range(8))
    fused = figures["bead"]["fusion_area_mm2"]
    near("passes: fusion area", areas @ (bead > 0).mean(axis=1), fused, 0.03 * fused)
    assert abs(sum(values(data, name)[corners] for name in ("martensite", "bainite", "ferrite", "pearlite")) - 1).max() < 1e-5
    assert 100 < hardness.min() < hardness.max() < 500
    newer = fetch(simple.Xdmf3ReaderS(FileName=["passes/section.xdmf"]))
    assert numpy.array_equal(values(newer, "zone"), values(data, "zone"), equal_nan=True), "ParaView's two XDMF readers differ"

    field = fetch(simple.XDMFReader(FileNames=["passes/fields.xdmf"]))
    earlier = values(field, "earlier_beads") > 0
    assert earlier.any() and (values(field, "zone")[earlier] == 4).all(), "an earlier bead is not marked as fused"

    image = servermanager.Fetch(simple.PNGSeriesReader(FileNames=["passes/picture-section.png"]))
    pixels = vtk_to_numpy(image.GetPointData().GetScalars())[:, :3].astype(int)
    assert (abs(pixels - [0xf9, 0xec, 0x8f]).max(axis=1) < 3).mean() > 0.01, "the picture has no weld metal"


def check_picture(folder):
    """The metal fills part of a white picture, and runs from the colour map's blue to its yellow."""
    image = servermanager.Fetch(simple.PNGSeriesReader(FileNames=[f"{folder}/picture.png"]))
    red, green, blue = vtk_to_numpy(image.GetPointData().GetScalars())[:, :3].astype(int).T
    assert 0.1 < (red + green + blue < 740).mean() < 0.8
    assert ((blue > 80) & (red < 60)).mean() > 0.02 and ((red > 170) & (green > 110) & (blue < 90)).mean() > 0.005


check_volume("corner", 298, -12.7 * math.sqrt(2))
check_surface("corner")
check_tee()
check_volume("analytical", 300, -15)
check_series()
check_long_series()
check_section()
for name in ("corner", "tee", "path", "long"):
    check_picture(name)
