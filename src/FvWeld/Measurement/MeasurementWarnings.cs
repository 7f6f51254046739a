using FvWeld.Model;

namespace FvWeld.Measurement;

/// <summary>Names the defects that a section shows and the figures that could not be taken, each with the setting to change.</summary>
internal sealed class MeasurementWarnings(Survey survey)
{
    private const string MoreHeat = "Raise process.current (or process.power), or lower process.travel_speed";

    private readonly List<string> warnings = [];

    public IReadOnlyList<string> All => warnings;

    public void CheckSection(BeadReading bead, PeakZone fusion)
    {
        var (weld, field) = (survey.Weld, survey.Field);
        if (Math.Abs(Math.Sin(field.Moment.Heading)) > 0.01)
        {
            Add(Invariant(
                $"At mid-length the path heads {field.Moment.Heading * 180 / Math.PI:0.#}° from the x axis, so the measured section ")
                + "(x = constant) is not across the travel, and its widths and areas are too large. Lay the path out along x at mid-length.");
        }

        if (!fusion.Zone.Exists)
        {
            Add($"Nothing melts in the measured section, so there is no bead to measure. {MoreHeat}.");
        }
        else if ((bead.HasFaces || field.Section.FayingFace is not null) && !bead.IsRootFused)
        {
            double peak = field.TemperatureOf(field.PeakPotentialAt(0, 0));
            bool aimed = weld.Process is { Offset: 0, WorkAngle: 0 };
            Add(Invariant($"Lack of fusion at the root: it peaks at {peak:0} K, below the solidus ({weld.Material.Solidus:0} K). ")
                + MoreHeat + (aimed ? "." : ", or aim at the root with process.offset and process.work_angle."));
        }
        else if (weld.Joint is ButtJoint butt && bead.WeldRoot is { } root && root.Z + butt.RootFace > 1e-9)
        {
            Add(Invariant($"Incomplete penetration: {(root.Z + butt.RootFace) * 1e3:0.##} mm of the {butt.RootFace * 1e3:0.##} mm root face ")
                + $"is not fused. {MoreHeat}, or shorten joint.root_face.");
        }

        if (weld.Joint is LapJoint && fusion.RightToe.Y < field.Section.Top.Points[1].Y)
        {
            Add("The upper plate's edge is melted away, so the right leg is given as that plate's thickness. "
                + "To keep the edge, move the torch towards the lower plate with process.offset.");
        }

        if (fusion.LeftToe.Y >= field.Section.LeftEdge || fusion.RightToe.Y <= field.Section.RightEdge)
        {
            Add("The fusion zone reaches the plate's edge, which is then taken as the toe. Raise joint.width.");
        }
    }

    public void CheckDomain(IReadOnlyList<PeakZone> zones, List<double> movingCut)
    {
        foreach (var zone in zones)
        {
            if (zone.Temperature <= survey.Weld.Process.InitialTemperature)
            {
                Add(Invariant($"The whole work starts at or above {zone.Temperature:0.#} K, so that isotherm has no size. ")
                    + "Raise it in output.isotherms.");
            }
            else if (zone.IsCut || movingCut.Contains(zone.Temperature))
            {
                Add(Invariant($"The {zone.Temperature:0.#} K isotherm runs out of the solved domain, so some of its figures are not given. ")
                    + (double.IsFinite(survey.Extent.MinX)
                        ? "Raise grid.length and grid.width, or choose a higher one in output.isotherms."
                        : "The plate never cools below it: raise joint.width, or choose a higher one in output.isotherms."));
            }
        }
    }

    public void CheckCooling(CycleReading reading)
    {
        if (reading.EndsHot)
        {
            Add("The weld is still above 500 °C where the solution ends, so t8/5 is not given there. "
                + (survey.Weld.Process.InitialTemperature >= CycleReading.Lower
                    ? "Lower process.initial_temperature."
                    : "Lower the heat input or the preheat, widen the plates, or raise grid.length."));
        }
    }

    public void CheckProbe(ProbeSummary probe)
    {
        if (double.IsNaN(probe.PeakTemperature))
        {
            Add($"The probe \"{probe.Name}\" does not reach its peak within the solved domain. "
                + "Move it nearer, or raise grid.length and grid.width.");
        }
        else if (probe.Samples.FirstOrDefault(sample => double.IsNaN(sample.Temperature)) is { } missing)
        {
            Add(Invariant(
                $"The probe \"{probe.Name}\" has no temperature at {missing.Time:0.###} s: it is in the air then (above the joint or ")
                + "in the arc's crater), or that is beyond the solved time. Choose another time, or raise grid.length.");
        }
    }

    private void Add(string warning)
    {
        if (!warnings.Contains(warning))
        {
            warnings.Add(warning);
        }
    }
}
