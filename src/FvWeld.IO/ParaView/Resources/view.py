"""Opens these results in ParaView: the metal coloured by temperature, cut away beside the pool.

    paraview --script=view.py      to look around; a weld with a path then plays
    pvpython view.py picture.png   to save a picture
"""
import os
import sys

from paraview import simple

# THIS WELD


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
    simple.Hide3DWidgets(proxy=clip.ClipType)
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
    simple.Hide3DWidgets(proxy=clip.ClipType)
    return clip


def show_temperature(source, view):
    display = simple.Show(source, view)
    display.SetRepresentationType("Surface")
    simple.ColorBy(display, ("POINTS", "temperature"))
    display.Ambient, display.Diffuse = 0.4, 0.7
    return display


def show_plain(source, view, colour, opacity):
    display = simple.Show(source, view)
    display.ColorArrayName = ["POINTS", ""]
    display.AmbientColor = display.DiffuseColor = colour
    display.Ambient, display.Opacity, display.LineWidth = 0.5, opacity, 2


def inner_labels(lowest, highest):
    """A few round values that keep clear of the labels at the bar's ends."""
    span = highest - lowest
    step = next(step for step in (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000) if span <= 5 * step)
    return [value for value in range(0, int(highest), step) if lowest + 0.16 * span < value < highest - 0.16 * span]


def colour_scale(view, hottest):
    colours = simple.GetColorTransferFunction("temperature")
    colours.ApplyPreset("Plasma (matplotlib)", True)
    colours.AutomaticRescaleRangeMode = "Never"
    highest = min(hottest, round(1.4 * LIQUIDUS, -2))
    colours.RescaleTransferFunction(INITIAL_TEMPERATURE, highest)
    bar = simple.GetScalarBar(colours, view)
    bar.Title, bar.ComponentTitle, bar.RangeLabelFormat = "Temperature, K", "", "%.0f"
    bar.UseCustomLabels, bar.CustomLabels = 1, inner_labels(INITIAL_TEMPERATURE, highest)
    bar.AutomaticLabelFormat, bar.LabelFormat = 0, "%.0f"
    bar.TitleColor = bar.LabelColor = [0, 0, 0]
    bar.AutoOrient, bar.Orientation, bar.WindowLocation = 0, "Horizontal", "Upper Right Corner"
    bar.TitleFontSize = bar.LabelFontSize = 22
    bar.Visibility = 1


def build(view):
    simple.HideAll(view)
    view.UseColorPaletteForBackground, view.Background = 0, [1, 1, 1]
    view.OrientationAxesLabelColor = [0, 0, 0]

    field = read("fields.xdmf")
    tail, front, right, left, bottom, top = pool_bounds(field)
    width = left - right
    box = [tail - 1.5 * width, front + 0.8 * width, right - 0.8 * width, left + 0.8 * width, bottom - 3 * width, top + 3 * width]
    source = field
    if os.path.exists(os.path.join(results_folder(), "series.xdmf")):
        source = read("series.xdmf")
        box[0], box[1] = min(box[0], -width), max(box[1], 2 * front + width)
        scene = simple.GetAnimationScene()
        scene.UpdateAnimationUsingDataTimeSteps()
        times = source.TimestepValues
        view.ViewTime = scene.AnimationTime = min(times if hasattr(times, "__len__") else [times], key=lambda time: abs(time - TIME))

    metal = simple.MergeBlocks(registrationName="metal", Input=surroundings(source, box))
    far = cut("left of the arc", metal, [0, ARC_Y, 0], [0, -1, 0])
    near = cut("right of the arc", metal, [0, ARC_Y, 0], [0, 1, 0])
    behind = cut("behind the pool", near, [tail - 0.2 * width, 0, 0], [1, 0, 0])
    for part in (far, behind):
        show_temperature(part, view)
    show_plain(level("pool", near, SOLIDUS_POTENTIAL), view, [0.9, 0.95, 1.0], 0.35)
    skin = simple.ExtractSurface(registrationName="skin", Input=far)
    show_plain(level("solidus", skin, SOLIDUS_POTENTIAL), view, [0.1, 0.35, 0.8], 1.0)
    colour_scale(view, field.PointData["temperature"].GetRange()[1])

    # Drawing once first keeps ParaView from resetting the camera afterwards.
    simple.Render(view)
    centre = [(box[0] + box[1]) / 2, ARC_Y, (bottom + top) / 2]
    view.CameraFocalPoint = view.CenterOfRotation = centre
    view.CameraPosition = [at + step for at, step in zip(centre, (0.7, -1, 0.85))]
    view.CameraViewUp = [0, 0, 1]
    view.ResetCamera(*bounds(metal))
    view.GetActiveCamera().Dolly(1.25)
    simple.Render(view)


def main():
    pictures = [name for name in getattr(sys, "argv", [])[1:] if name.lower().endswith(".png")]
    view = simple.GetActiveViewOrCreate("RenderView")
    if pictures:
        view.ViewSize = [1600, 1000]
    build(view)
    for name in pictures:
        simple.SaveScreenshot(name, view)


main()
