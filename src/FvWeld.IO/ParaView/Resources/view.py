"""Opens these results in ParaView: the metal coloured by temperature, cut away beside the pool, and any flow as streamlines.
A second view has the finished section of several passes, or of a steel with a composition.

    paraview --script=view.py      to look around; a weld with a path then plays
    pvpython view.py picture.png   to save a picture, and that of a finished section as picture-section.png
"""
import csv
import math
import os
import sys
from typing import Any, Sequence

from paraview import servermanager, simple

# THIS WELD

PICTURE_SIZE = [2100, 1400]  # 178 mm wide at 300 dots an inch
FONT_SHARE = 0.026  # of the view's height: 9 pt in such a picture
TOWARDS_CAMERA = (0.55, -1, 0.7)
BLACK, GREY, WHITE = [0, 0, 0], [0.62, 0.62, 0.66], [1, 1, 1]
STREAMLINES = 30  # more would hide each other
BEHIND_SHELL = 0.98  # of the solidus's potential: where the solid ends, so that it does not show through the pool's shell
FAST_SHARE = 0.95  # of the streamlines' points are within the speed's colours; the rest, at the pool's edge, would darken them all
HATCHES = 14  # lines across the pool's width, on the beads of earlier passes
ZONES = [  # in the order of their numbers, in the report's colours
    ("base metal", "d3d7dc"), ("intercritical HAZ", "d9695f"), ("fine-grained HAZ", "f08c4a"), ("coarse-grained HAZ", "fbb43c"),
    ("weld metal", "f9ec8f"), ("reheated HAZ", "7fb2dc"), ("intercritically reheated coarse grains", "2a0a5e"),
    ("reheated weld metal", "cfe6df")]

# What ParaView runs at each time of a series: it puts the torch where the arc is, and hides it while the arc is off.
CARRY_TORCH = """
import math
from paraview import simple
def start_cue(cue):
    pass
def end_cue(cue):
    pass
def tick(cue):
    now, torch = cue.GetClockTime(), simple.FindSource("torch")
    burning = [leg for leg in legs if leg[0] <= now <= leg[1]]
    for start, _, x, y, along, across, heading in burning[:1]:
        torch.Transform.Translate = [x + along * (now - start), y + across * (now - start), 0]
        torch.Transform.Rotate = [0, 0, math.degrees(heading)]
    for view in simple.GetRenderViews():
        simple.GetRepresentation(torch, view).Visibility = len(burning[:1])
"""


def results_folder():
    """ParaView's window does not always tell a script where it lies."""
    beside = os.path.dirname(os.path.abspath(globals().get("__file__", "view.py")))
    return beside if os.path.exists(os.path.join(beside, "fields.xdmf")) else WRITTEN_IN


def read(name):
    reader = simple.XDMFReader(registrationName=name, FileNames=[os.path.join(results_folder(), name)])
    reader.UpdatePipeline()
    return reader


def level(name, source, potential):
    """The Kirchhoff potential is smooth at the pool's edge, where the temperature has a kink."""
    return simple.Contour(registrationName=name, Input=source, ContourBy=["POINTS", "potential"], Isosurfaces=[potential])


def cut(name, source, origin, normal):
    """Removes what lies on the side to which the normal points."""
    clip = simple.Clip(registrationName=name, Input=source, ClipType="Plane", Invert=1)
    clip.ClipType.Origin, clip.ClipType.Normal = origin, normal
    simple.HideInteractiveWidgets(proxy=clip.ClipType)
    return clip


def bounds(source):
    source.UpdatePipeline()
    return source.GetDataInformation().GetBounds()


def pool_bounds(field):
    """The pool's bounds, or those of the hottest metal if little or none melts."""
    probe = level("probe", field, min(SOLIDUS_POTENTIAL, 0.7 * field.PointData["potential"].GetRange()[1]))
    found = bounds(probe)
    simple.Delete(probe)
    return found if found[0] < found[1] else bounds(field)


def surroundings(source, box):
    clip = simple.Clip(registrationName="near the weld", Input=source, ClipType="Box", Invert=1, Crinkleclip=1)
    clip.ClipType.Position = box[0::2]
    clip.ClipType.Length = [high - low for low, high in zip(box[0::2], box[1::2])]
    simple.HideInteractiveWidgets(proxy=clip.ClipType)
    return clip


def show_temperature(source, view):
    display = simple.Show(source, view)
    display.SetRepresentationType("Surface")
    simple.ColorBy(display, ("POINTS", "temperature"))
    # Shading would change the colours, which could then not be read from the bar.
    display.Ambient, display.Diffuse = 1, 0


def show_plain(source, view, colour, opacity=1.0, ambient=1.0):
    display = simple.Show(source, view)
    display.ColorArrayName = ["POINTS", ""]
    display.AmbientColor = display.DiffuseColor = colour
    display.Ambient, display.Diffuse, display.Opacity = ambient, 1 - ambient, opacity
    display.LineWidth = max(font_size(view) / 14, 2)


def font_size(view: Any) -> int:
    return round(FONT_SHARE * view.ViewSize[1])


def edges(name: str, skin: Any) -> Any:
    return simple.FeatureEdges(registrationName=name, Input=skin, BoundaryEdges=0, NonManifoldEdges=0, FeatureAngle=40)


def rod(name: str, start: Sequence[float], end: Sequence[float], radius: float) -> Any:
    line = simple.Line(registrationName=f"axis of {name}", Point1=start, Point2=end, Resolution=1)
    simple.HideInteractiveWidgets(proxy=line)
    return simple.Tube(registrationName=name, Input=line, Radius=radius, NumberofSides=32)


def torch(tip: float, size: float) -> Any:
    """An electrode and a nozzle, not to scale, on the torch's axis. `tip` is the electrode's height over the point of aim."""
    def on_axis(z: float) -> list[float]:
        return [-z * math.tan(TRAVEL_ANGLE), -z * math.tan(WORK_ANGLE), z]

    rise = size / math.hypot(1, math.tan(TRAVEL_ANGLE), math.tan(WORK_ANGLE))
    electrode = rod("electrode", on_axis(tip), on_axis(tip + rise), 0.04 * size)
    nozzle = rod("nozzle", on_axis(tip + rise), on_axis(tip + 1.6 * rise), 0.2 * size)
    both = simple.AppendGeometry(registrationName="electrode and nozzle", Input=[electrode, nozzle])
    placed = simple.Transform(registrationName="torch", Input=both)
    placed.Transform.Translate = [ARC_X, ARC_Y, ARC_Z]
    simple.HideInteractiveWidgets(proxy=placed.Transform)
    return placed


def play_from(time: float) -> None:
    scene = simple.GetAnimationScene()
    scene.UpdateAnimationUsingDataTimeSteps()
    cue = simple.PythonAnimationCue()
    cue.Script = f"legs = {LEGS}{CARRY_TORCH}"
    scene.Cues.append(cue)
    scene.AnimationTime = time


def show_label(view: Any, text: str, place: Sequence[float]) -> None:
    label = simple.Show(simple.Text(registrationName=f"label {text}", Text=text), view)
    label.TextPropMode, label.BillboardPosition = "Billboard 3D Text", place
    label.Color, label.FontSize = BLACK, font_size(view)


def show_scale(view: Any) -> None:
    """Draws a bar of one round length along each axis, in the lower left corner."""
    half_height = view.CameraParallelScale
    lengths = [step * 10.0 ** power for power in range(-3, 5) for step in (1, 2, 5)]
    length = max(length for length in lengths if length <= 0.26 * half_height)
    corner = shifted(view, view.CameraFocalPoint, 0.16 - view.ViewSize[0] / view.ViewSize[1], -0.84)
    for axis, (name, right, up) in enumerate((("x", 0.015, -0.04), ("y", 0.015, -0.02), ("z", -0.015, 0.015))):
        end = [at + (length if n == axis else 0) for n, at in enumerate(corner)]
        show_plain(rod(f"scale along {name}", corner, end, 0.004 * half_height), view, BLACK)
        show_label(view, f"x, {length:g} mm" if name == "x" else name, shifted(view, end, right, up))


def camera_axes(view: Any) -> list[list[float]]:
    """The directions right, up and towards the camera."""
    matrix = view.GetActiveCamera().GetViewTransformMatrix()
    return [[matrix.GetElement(row, column) for column in range(3)] for row in range(3)]


def shifted(view: Any, point: Sequence[float], right: float, up: float) -> list[float]:
    """The point, moved across the view by shares of half its height."""
    rightwards, upwards, _ = camera_axes(view)
    return [at + view.CameraParallelScale * (right * a + up * b) for at, a, b in zip(point, rightwards, upwards)]


def points_of(source: Any, time: float) -> list[Sequence[float]]:
    source.UpdatePipeline(time)
    data = servermanager.Fetch(source)
    return [data.GetPoint(n) for n in range(data.GetNumberOfPoints())]


def frame(view: Any, points: list[Sequence[float]]) -> None:
    """Fits the points into the view, above the scale and the colour bar. Without perspective, the scale holds everywhere."""
    view.CameraParallelProjection = 1
    view.CameraFocalPoint, view.CameraPosition, view.CameraViewUp = [0, 0, 0], TOWARDS_CAMERA, [0, 0, 1]
    axes = camera_axes(view)
    seen = [along(axis, points) for axis in axes]
    width, height, _ = (max(values) - min(values) for values in seen)
    middle = [(max(values) + min(values)) / 2 for values in seen]

    # The drawing takes these shares of the view's width and height.
    half_height = max(width / 0.9 * view.ViewSize[1] / view.ViewSize[0], height / 0.77) / 2
    middle[1] -= 0.18 * half_height
    centre = [sum(distance * axis[n] for distance, axis in zip(middle, axes)) for n in range(3)]
    view.CameraFocalPoint = view.CenterOfRotation = centre
    view.CameraPosition = [at + 10 * half_height * step for at, step in zip(centre, TOWARDS_CAMERA)]
    view.CameraParallelScale = half_height


def inner_labels(lowest, highest):
    """A few round values that keep clear of the labels at the bar's ends."""
    span = highest - lowest
    step = next(step for step in (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000) if span <= 5 * step)
    return [value for value in range(0, int(highest), step) if lowest + 0.16 * span < value < highest - 0.16 * span]


def colour_scale(view: Any, array: str, preset: str, title: str, ends: Sequence[float], greatest: float) -> Any:
    lowest, highest = ends
    colours = simple.GetColorTransferFunction(array)
    # ParaView 6.1 renamed the presets, and changed from printf's formats to those with braces.
    renamed = servermanager.vtkSMTransferFunctionPresets.GetInstance().HasPreset("Plasma")
    colours.ApplyPreset(preset if renamed else f"{preset} (matplotlib)", True)
    colours.AutomaticRescaleRangeMode = "Never"
    colours.RescaleTransferFunction(lowest, highest)
    bar = simple.GetScalarBar(colours, view)
    whole = "{:.0f}" if renamed else "%.0f"
    bar.Title, bar.ComponentTitle, bar.RangeLabelFormat = title, "", whole
    if highest < greatest:
        bar.Title += " (capped)"
    bar.UseCustomLabels, bar.CustomLabels = 1, inner_labels(lowest, highest)
    bar.AutomaticLabelFormat, bar.LabelFormat = 0, whole
    bar.TitleColor = bar.LabelColor = BLACK
    bar.AutoOrient, bar.Orientation, bar.WindowLocation = 0, "Horizontal", "Any Location"
    bar.Position, bar.ScalarBarLength = [0.42, 0.03], 0.5
    bar.TitleFontSize = bar.LabelFontSize = bar.ScalarBarThickness = font_size(view)
    bar.Visibility = 1
    return bar


def part_of(name: str, metal: Any, potential: float, hotter: bool) -> Any:
    """The metal on one side of a potential. A clip drops its input's active array, so it is given a spare one."""
    spare = simple.Calculator(registrationName=f"level of {name}", Input=metal, ResultArrayName="level", Function="potential")
    return simple.Clip(
        registrationName=name, Input=spare, ClipType="Scalar", Scalars=["POINTS", "level"], Value=potential, Invert=int(not hotter))


def emptied(view: Any, half: Any) -> Any:
    """Gives the metal without its pool, which would hide the streamlines, and lines the hollow with a pale shell."""
    show_plain(level("left pool", half, SOLIDUS_POTENTIAL), view, WHITE, ambient=0.7)
    return part_of("solid", half, BEHIND_SHELL * SOLIDUS_POTENTIAL, hotter=False)


def streamlines(metal: Any, length: float) -> Any:
    """Lines along the velocity, up to `length` long, from points that are spread evenly through the liquid; None without liquid."""
    liquid = part_of("liquid", metal, SOLIDUS_POTENTIAL, hotter=True)
    box = bounds(liquid)
    if box[0] >= box[1]:
        return None

    # Of these candidates, each seed is the one farthest from the seeds before it. Mushy metal hardly moves, and gets none.
    lattice = simple.ResampleToImage(Input=liquid, SamplingDimensions=[30, 30, 20])
    samples = servermanager.Fetch(lattice)
    simple.Delete(lattice)
    fraction = samples.GetPointData().GetArray("liquid_fraction")
    candidates = [samples.GetPoint(n) for n in range(samples.GetNumberOfPoints()) if fraction.GetValue(n) > 0.999]
    if not candidates:
        return None
    seeds = []
    gaps = [math.inf] * len(candidates)
    for _ in range(STREAMLINES):
        seeds.append(candidates[gaps.index(max(gaps))])
        gaps = [min(gap, math.dist(point, seeds[-1])) for gap, point in zip(gaps, candidates)]

    source = simple.PolyPointSource(registrationName="seeds", Points=[at for seed in seeds for at in seed])
    lines = simple.StreamTracerWithCustomSource(registrationName="streamlines", Input=liquid, SeedSource=source)
    lines.Vectors, lines.MaximumStreamlineLength, lines.MaximumStepLength = ["POINTS", "velocity"], length / 2, 0.2
    return simple.Calculator(registrationName="speed", Input=lines, ResultArrayName="speed", Function="1000 * mag(velocity)")


def show_flow(view: Any, lines: Any, radius: float) -> Any:
    """Draws the streamlines, and gives their colour bar."""
    values = servermanager.Fetch(lines).GetPointData().GetArray("speed")
    if values is None or values.GetNumberOfTuples() == 0:
        return None
    speeds = sorted(values.GetValue(n) for n in range(values.GetNumberOfTuples()))
    display = simple.Show(simple.Tube(registrationName="flow", Input=lines, Radius=radius, NumberofSides=8), view)
    simple.ColorBy(display, ("POINTS", "speed"))
    display.Ambient, display.Diffuse = 1, 0
    fast = math.ceil(speeds[int(FAST_SHARE * (len(speeds) - 1))])
    return colour_scale(view, "speed", "Viridis", "Speed, mm/s", (0, max(fast, 1)), speeds[-1])


def clear(view: Any) -> None:
    simple.HideAll(view)
    view.UseColorPaletteForBackground, view.Background = 0, WHITE
    view.OrientationAxesVisibility = 0


def show_note(view: Any, text: str) -> None:
    note = simple.Show(simple.Text(registrationName="note", Text=text), view)
    note.Color, note.FontSize = BLACK, font_size(view)


def hatch_earlier_beads(view: Any, name: str, skin: Any, width: float) -> None:
    """They are as cold as the plates, so their colour cannot tell them apart."""
    edge = simple.Contour(registrationName=f"{name} earlier edge", Input=skin, ContourBy=["POINTS", "earlier_beads"], Isosurfaces=[0])
    show_plain(edge, view, WHITE)
    slanted = simple.Calculator(registrationName=f"{name} slant", Input=skin, ResultArrayName="slant")
    slanted.Function = "coordsX + coordsY + coordsZ"
    lines = simple.Contour(registrationName=f"{name} slanted lines", Input=slanted, ContourBy=["POINTS", "slant"])
    lines.Isosurfaces = [n * width / HATCHES for n in range(-20 * HATCHES, 10 * HATCHES)]
    hatch = simple.Clip(
        registrationName=f"{name} earlier beads", Input=lines, ClipType="Scalar", Scalars=["POINTS", "earlier_beads"], Value=0, Invert=0)
    show_plain(hatch, view, WHITE)
    simple.GetDisplayProperties(hatch, view).LineWidth = 1


def show_zones(view: Any, section: Any, reheated: bool) -> None:
    display = simple.Show(section, view)
    simple.ColorBy(display, ("POINTS", "zone"))
    # Between two zones, the colours blend; their numbers would pass through those of others.
    display.Ambient, display.Diffuse, display.InterpolateScalarsBeforeMapping = 1, 0, 0
    colours = simple.GetColorTransferFunction("zone")
    zones = ZONES if reheated else ZONES[:5]
    colours.InterpretValuesAsCategories = 1
    colours.Annotations = [word for number, (name, _) in enumerate(zones) for word in (str(number), name)]
    colours.IndexedColors = [channel / 255 for _, colour in zones for channel in bytes.fromhex(colour)]
    bar = simple.GetScalarBar(colours, view)
    bar.Title, bar.ComponentTitle, bar.LabelColor, bar.WindowLocation = "", "", BLACK, "Any Location"
    bar.Position, bar.ScalarBarLength = [0.04, 0.02], 0.034 * len(zones)
    bar.LabelFontSize = bar.ScalarBarThickness = font_size(view)
    bar.TextPosition, bar.Visibility = "Ticks left/bottom, annotations right/top", 1


def fusion_lines() -> list[list[float]]:
    """From section.csv, whose outlines are smoother than the lattice. They stand a little before the section."""
    curves: dict[tuple[str, str], list[float]] = {}
    with open(os.path.join(results_folder(), "section.csv"), encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            curves.setdefault((row["curve"], row["part"]), []).extend([-0.01, float(row["y_mm"]), float(row["z_mm"])])
    beads = [points for (name, _), points in curves.items() if name.startswith("bead_")]
    return beads or [points for (name, _), points in curves.items() if name == "fusion_line"]


def show_beads(view: Any, section: Any, shifts: list[list[float]]) -> None:
    """Outlines the beads in each copy of the section, and numbers them in the first."""
    lines = [simple.PolyLineSource(registrationName="fusion line", Points=points) for points in fusion_lines()]
    for shift in shifts if lines else []:
        show_plain(moved("fusion lines", simple.AppendGeometry(registrationName="all fusion lines", Input=lines), shift), view, BLACK)

    data = servermanager.Fetch(section)
    numbers = data.GetPointData().GetArray("bead")
    beads: dict[int, list[Sequence[float]]] = {}
    for n in range(data.GetNumberOfPoints()):
        if numbers.GetValue(n) > 0:
            beads.setdefault(round(numbers.GetValue(n)), []).append(data.GetPoint(n))
    for number, points in beads.items() if len(beads) > 1 else []:
        show_label(view, str(number), [-1, *(sum(point[n] for point in points) / len(points) for n in (1, 2))])


def moved(name: str, source: Any, shift: Sequence[float]) -> Any:
    placed = simple.Transform(registrationName=name, Input=source)
    placed.Transform.Translate = shift
    simple.HideInteractiveWidgets(proxy=placed.Transform)
    return placed


def along(axis: Sequence[float], points: list[Sequence[float]]) -> list[float]:
    return [sum(a * b for a, b in zip(axis, point)) for point in points]


def cropped(section: Any, rightwards: list[float], upwards: list[float]) -> Any:
    """Without the plates far from the weld."""
    affected = simple.Clip(Input=section, ClipType="Scalar", Scalars=["POINTS", "zone"], Value=0.5, Invert=0)
    points = points_of(affected, 0)
    simple.Delete(affected)
    sides = {"right": rightwards, "top": upwards, "left": [-step for step in rightwards], "bottom": [-step for step in upwards]}
    for name, normal in sides.items() if points else []:
        distances = along(normal, points)
        edge = max(distances) + 0.05 * (max(distances) - min(distances))
        section = cut(f"section, cropped at the {name}", section, [edge * step for step in normal], normal)
    return section


def build_section(view: Any) -> None:
    """The zones, and beside them a steel's hardness, seen along the travel with gravity down, as in the report."""
    clear(view)
    rightwards, upwards = [0, -math.cos(TILT), -math.sin(TILT)], [0, -math.sin(TILT), math.cos(TILT)]
    whole = read("section.xdmf")
    section = cropped(whole, rightwards, upwards)
    across, up = (along(axis, points_of(section, 0)) for axis in (rightwards, upwards))
    width, height = max(across) - min(across), max(up) - min(up)
    show_zones(view, section, reheated=whole.PointData["zone"].GetRange()[1] > 4)
    shifts = [[0.0, 0.0, 0.0]]
    if "hardness" in section.PointData.keys():
        shifts.append([1.05 * width * step for step in rightwards])
        display = simple.Show(moved("hardness", section, shifts[1]), view)
        simple.ColorBy(display, ("POINTS", "hardness"))
        display.Ambient, display.Diffuse = 1, 0
        least, most = whole.PointData["hardness"].GetRange()
        bar = colour_scale(view, "hardness", "Viridis", "Hardness, HV", (math.floor(least), math.floor(most) + 1), most)
        bar.Position, bar.ScalarBarLength = [0.55, 0.12], 0.38
        simple.GetColorTransferFunction("hardness").NanColor = GREY
    show_beads(view, whole, shifts)
    show_note(view, f"The finished section; {'each view' if shifts[1:] else 'it'} is {width:.1f} mm wide")

    simple.Render(view)
    span = width + 1.05 * width * (len(shifts) - 1)
    half_height = max(span / 0.94 * view.ViewSize[1] / view.ViewSize[0], height / 0.62) / 2
    middle = min(across) + span / 2, (max(up) + min(up)) / 2 - 0.25 * half_height
    centre = [middle[0] * a + middle[1] * b for a, b in zip(rightwards, upwards)]
    view.CameraParallelProjection, view.CameraParallelScale, view.CameraViewUp = 1, half_height, upwards
    view.CameraFocalPoint = view.CenterOfRotation = centre
    view.CameraPosition = [-10 * half_height, *centre[1:]]
    simple.Render(view)


def build(view):
    clear(view)
    field = read("fields.xdmf")
    tail, front, right, left, bottom, top = pool_bounds(field)
    width = left - right
    box = [tail - 1.5 * width, front + 0.8 * width, right - 0.8 * width, left + 0.8 * width, bottom - 3 * width, top + 3 * width]
    flows = "velocity" in field.PointData.keys()
    if flows:
        # Closer, so that the streamlines can be told apart.
        box = [tail - 0.5 * width, front + 0.3 * width, right - 0.3 * width, left + 0.3 * width, *box[4:]]
    source, time = field, 0.0
    if os.path.exists(os.path.join(results_folder(), "series.xdmf")):
        source = read("series.xdmf")
        box[0], box[1] = min(box[0], -width), max(box[1], 2 * front + width)
        times = source.TimestepValues
        time = min(times if hasattr(times, "__len__") else [times], key=lambda time: abs(time - TIME))
        view.ViewTime = time

    metal = simple.MergeBlocks(registrationName="metal", Input=surroundings(source, box))
    lines = streamlines(metal, 2 * width) if flows else None
    far = cut("left of the arc", metal, [0, ARC_Y, 0], [0, -1, 0])
    near = cut("right of the arc", metal, [0, ARC_Y, 0], [0, 1, 0])
    behind = cut("behind the pool", near, [tail - 0.2 * width, 0, 0], [1, 0, 0])
    shown = []
    for name, part in (("left", far), ("right", behind)):
        if flows:
            part = cut(f"{name}, above the floor", part, [0, 0, bottom - 0.3 * width], [0, 0, -1])
        skin = simple.ExtractSurface(registrationName=f"{name} skin", Input=part)
        show_temperature(emptied(view, part) if name == "left" and lines is not None else skin, view)
        show_plain(level(f"{name} solidus", skin, SOLIDUS_POTENTIAL), view, BLACK)
        show_plain(edges(f"{name} edges", skin), view, GREY)
        shown += points_of(skin, time)
        if "earlier_beads" in field.PointData.keys():
            hatch_earlier_beads(view, name, skin, width)
    if "earlier_beads" in field.PointData.keys():
        show_note(view, "The last pass.\nEarlier beads\nare hatched.")
    hottest = field.PointData["temperature"].GetRange()[1]
    ends = INITIAL_TEMPERATURE, min(hottest, round(1.4 * LIQUIDUS, -2))
    bar = colour_scale(view, "temperature", "Plasma", "Temperature, K", ends, hottest)
    if lines is not None and (speed_bar := show_flow(view, lines, 0.0016 * (front - tail + width))):
        bar.Position, speed_bar.Position = [0.3, 0.03], [0.66, 0.03]
        bar.ScalarBarLength = speed_bar.ScalarBarLength = 0.28
    show_plain(level("pool", near, SOLIDUS_POTENTIAL), view, WHITE, opacity=0.3, ambient=0.6)

    pointer = torch(top - ARC_Z + 0.1 * width, 0.4 * width if flows else width)
    show_plain(pointer, view, GREY, ambient=0.35)
    shown += points_of(pointer, time)
    if source is not field:
        play_from(time)

    # Drawing once first keeps ParaView from resetting the camera afterwards.
    simple.Render(view)
    frame(view, shown)
    show_scale(view)
    simple.Render(view)


def main():
    pictures = [name for name in getattr(sys, "argv", [])[1:] if name.lower().endswith(".png")]
    view = simple.GetActiveViewOrCreate("RenderView")
    if pictures:
        view.ViewSize = PICTURE_SIZE
    build(view)
    for name in pictures:
        simple.SaveScreenshot(name, view)

    if os.path.exists(os.path.join(results_folder(), "section.xdmf")):
        second = simple.CreateView("RenderView")
        simple.AssignViewToLayout(second, simple.CreateLayout("Finished section"))
        second.ViewSize = view.ViewSize
        build_section(second)
        for name in pictures:
            simple.SaveScreenshot(f"{name[:-4]}-section.png", second)
        simple.SetActiveView(view)


main()
