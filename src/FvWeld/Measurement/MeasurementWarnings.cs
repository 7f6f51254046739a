using FvWeld.Model;
using FvWeld.Processes;

namespace FvWeld.Measurement;

/// <summary>Names the defects that a section shows and the figures that could not be taken, each with the setting to change.</summary>
internal sealed class MeasurementWarnings(Survey survey)
{
    private readonly List<string> warnings = [];

    private string MoreHeat => Remedies.MoreHeat(survey.Weld);

    public IReadOnlyList<string> All => warnings;

    /// <summary>A path's section stands for the weld only where one straight pass goes right through it.</summary>
    public void CheckPath()
    {
        if (survey.Weld.Path is not { } path)
        {
            return;
        }

        var moment = survey.Field.Moment;
        if (Math.Abs(Math.Sin(moment.Heading)) > 0.01)
        {
            Add(Invariant($"At mid-length the path heads {moment.Heading * 180 / Math.PI:0.#}° from the x axis, so the measured section ")
                + "(x = constant) is not across the travel, and its widths and areas are too large. Lay the path out along x at mid-length.");
        }
        else if (Disturbance(Trajectory.Route(survey.Weld, path).FindAll(leg => leg.Power > 0 && (leg.VelocityX, leg.VelocityY) != (0, 0)))
            is { } disturbance)
        {
            Add(Invariant($"The weld is measured at x = {moment.X * 1e3:0.##} mm, halfway along the length welded, where the path ")
                + $"{disturbance}. The bead, the isotherms and t8/5 are not those of one straight run there. "
                + "Probes and the field files give other places.");
        }
    }

    public void CheckSection(BeadReading bead, PeakZone fusion)
    {
        var (weld, field) = (survey.Weld, survey.Field);
        if (!fusion.Zone.Exists)
        {
            Add($"Nothing melts in the measured section, so there is no bead to measure. {MoreHeat}.");
        }
        else if (weld.IsOneOfSeveral)
        {
            // The rest is judged on the finished weld.
            return;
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
                + (survey.Weld.Process.InitialTemperature >= CoolingRange.Lower
                    ? "Lower process.initial_temperature."
                    : "Lower the heat input or the preheat, widen the plates, or raise grid.length."));
        }
    }

    public void CheckMetal(CoolingSummary cooling)
    {
        if (survey.Weld.Material.Solidus < CoolingRange.Upper && double.IsFinite(cooling.Centre))
        {
            Add("t8/5 is a measure for steels: this metal is still liquid at 800 °C. Take its cooling from cycles.csv or from a probe.");
        }
    }

    public void CheckPeak(double peak, bool hasFlow)
    {
        if (survey.Weld.Material.BoilingPoint is { } boiling && double.IsFinite(peak) && peak > boiling)
        {
            string stirring = (hasFlow ? survey.Weld.Flow : null) switch
            {
                null => "material.liquid_conductivity",
                { EffectiveConductivity: not null } => "flow.effective_conductivity",
                { EffectiveViscosity: not null } => "flow.effective_viscosity",
                _ => "flow.mixing_factor",
            };
            Add(Invariant($"The pool peaks at {peak:0} K, above the boiling point (about {boiling:0} K). Nothing evaporates in the model, ")
                + $"so temperatures near the arc are too high. Widen the source, or raise {stirring}.");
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

    /// <summary>What the moves made with the arc on do within the source's reach of the section, other than cross it once.</summary>
    private string? Disturbance(List<Leg> moves)
    {
        double reach = 2 * survey.Step, from = survey.Field.Moment.X - reach, to = from + 2 * reach, covered = 0, welded = 0;
        foreach (var move in moves)
        {
            double end = move.PositionAt(move.End).X, within = Math.Min(Math.Max(move.X, end), to) - Math.Max(Math.Min(move.X, end), from);
            if (within >= 0 && Math.Abs(Math.Sin(move.Heading)) > 0.1)
            {
                return "turns";
            }

            (covered, welded) = (covered + Math.Max(within, 0), welded + Math.Abs(end - move.X));
        }

        double middle = survey.Field.Moment.X;
        int Passes(double x) => moves.Count(move => move.X < x != move.PositionAt(move.End).X < x);
        return Math.Max(Passes(middle - reach / 2), Passes(middle + reach / 2)) > 1 ? "passes more than once"
            : covered < 0.999 * Math.Min(2 * reach, welded) ? "starts or stops"
            : null;
    }

    private void Add(string warning)
    {
        if (!warnings.Contains(warning))
        {
            warnings.Add(warning);
        }
    }
}
