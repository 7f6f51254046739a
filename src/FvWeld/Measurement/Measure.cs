using FvWeld.Fields;
using FvWeld.Metallurgy;
using FvWeld.Model;

namespace FvWeld.Measurement;

/// <summary>Measures a field, by the same code whichever solver made it.</summary>
internal static class Measure
{
    /// <summary>1100 °C, the usual mark above which a steel's austenite grains coarsen.</summary>
    public const double GrainCoarsening = 1373.15;

    /// <summary>A free surface is settled only to a tolerance, which must not put a thermocouple on the plate in the air.</summary>
    private const double SurfaceSlack = 1e-6;

    /// <summary>Completes the solver's own figures (<paramref name="solved"/>) with the measurements.</summary>
    /// <exception cref="InvalidCaseException">A probe lies outside the finished metal, and no later pass may yet reach it.</exception>
    public static WeldSolution Solution(WeldCase weld, TemperatureField field, WeldSummary solved)
    {
        var survey = new Survey(weld, field);
        var warnings = new MeasurementWarnings(survey);
        var probes = Probes(survey, warnings);
        var (zones, moving) = (new PeakZones(survey), new MovingIsotherms(survey));
        var (bead, fusion) = (new BeadReading(survey, zones), zones.At(weld.Material.Solidus));
        var (front, tail) = moving.Ends(weld.Material.Solidus);
        var summary = solved with
        {
            Bead = bead.Summary(),
            Pool = new(front, tail, tail - moving.Ends(weld.Material.Liquidus).Tail, moving.PeakTemperature),
            Haz = Haz(survey, zones),
            Isotherms = [.. weld.MeasuredIsotherms.Select(temperature => Isotherm(zones.At(temperature), moving))],
            Cooling = Cooling(survey, fusion, warnings),
            Probes = probes,
            Zones = zones.Found,
            WeldRoot = bead.WeldRoot,
        };
        warnings.CheckPath();
        warnings.CheckSection(bead, fusion);
        warnings.CheckMetal(summary.Cooling);
        warnings.CheckPeak(summary.Pool.PeakTemperature, hasFlow: summary.Flow is not null);
        warnings.CheckDomain(zones.Found, moving.Cut);
        return new(weld, field, summary with { Warnings = [.. solved.Warnings, .. warnings.All] });
    }

    /// <summary>
    /// Measures a weld of several passes. <paramref name="last"/> is the last pass's summary with those of all the passes; what is of the
    /// moving arc stays as it is there.
    /// </summary>
    /// <exception cref="InvalidCaseException">A probe lies outside the finished metal.</exception>
    public static WeldSummary Finished(WeldCase weld, TemperatureField field, FinishedSection section, WeldSummary last)
    {
        var survey = new Survey(weld, field);
        Probes(survey, new(survey));
        var (zones, warnings) = (new PeakZones(survey), new MeasurementWarnings(survey));
        var bead = new BeadReading(survey, zones);
        var (reheated, intercritical) = SectionReading.ReheatedAreas(section);
        IsothermSummary Whole(IsothermSummary moving)
        {
            var zone = zones.At(moving.Temperature);
            return moving with { Width = zone.Width, Depth = zone.Depth, Area = zone.Area };
        }

        ProbeSummary Through(ProbeSummary probe, int n) => probe with
        {
            PeakTemperature = last.Passes.Select(pass => pass.Probes[n].PeakTemperature).Aggregate(double.MaxNumber),
            CoolingTime = last.Passes.Select(pass => pass.Probes[n])
                .LastOrDefault(pass => pass.PeakTemperature >= CoolingRange.Upper)?.CoolingTime ?? double.NaN,
        };
        warnings.CheckSection(bead, zones.At(weld.Material.Solidus));
        var summary = last with
        {
            Warnings = warnings.All,
            Ranges = null,
            Cooling = last.Cooling with
            {
                Root = section.HistoryAt(0, 0).FindLast(heating => heating.PeakTemperature >= CoolingRange.Upper)?.CoolingTime ?? double.NaN,
            },
            Bead = bead.Summary(),
            Haz = Haz(survey, zones) is { } haz ? haz with { ReheatedArea = reheated, IntercriticallyReheatedArea = intercritical } : null,
            Isotherms = [.. last.Isotherms.Select(Whole)],
            Probes = [.. last.Probes.Select(Through)],
            Zones = zones.Found,
            WeldRoot = bead.WeldRoot,
        };
        return SectionReading.WithSteel(summary, section);
    }

    /// <summary>A weld's only pass with its section, if a steel's hardness or a root gap's fusion is to be read from that.</summary>
    public static WeldSolution WithSection(WeldSolution solution)
    {
        var weld = solution.Completed;
        bool hasGap = weld.Joint is ButtJoint { RootGap: > 0 } && solution.Summary.Bead.DepositArea is not null;
        var warnings = SteelWarnings.Of(weld);
        if (!hasGap && solution.Case.Passes.Count == 0 && Chemistry.Of(weld.Material) is null)
        {
            return warnings.Count > 0 ? solution.WithWarnings(after: warnings) : solution;
        }

        var section = new FinishedSection(weld, severalPasses: false);
        section.Add(solution, origin: default, aim: new(solution.Field.Moment.Y, section.Joint.Top.At(solution.Field.Moment.Y)), face: null);
        warnings.AddRange(hasGap || solution.Case.Passes.Count > 0 ? SectionWarnings.Of(weld, section) : []);
        var summary = SectionReading.WithSteel(solution.Summary, section) with { Warnings = [.. solution.Summary.Warnings, .. warnings] };
        return new(solution.Case, solution.Field, summary) { Completed = weld, Section = section };
    }

    /// <summary>The temperature above which a metal's grains count as coarse, K; its solidus if it does not transform.</summary>
    public static double CoarseningOf(Material metal) =>
        metal.Ac3 is { } ac3 ? Math.Min(Math.Max(GrainCoarsening, ac3), metal.Solidus) : metal.Solidus;

    /// <summary>Where the section's cooling times are taken. A plate has no root, so there it is under the arc.</summary>
    public static (SectionPoint Centre, SectionPoint LeftToe, SectionPoint RightToe, SectionPoint Root) CoolingPlaces(
        Survey survey, PeakZone fusion)
    {
        double y = survey.Field.Moment.Y;
        SectionPoint InMetal(SectionPoint toe) => toe with { Z = Math.Min(toe.Z, survey.Foot(toe).Z) };
        var root = new SectionPoint(survey.Weld.Joint is PlateJoint ? y : 0, 0);
        return (new(y, survey.Field.FaceAt(y)), InMetal(fusion.LeftToe), InMetal(fusion.RightToe), root);
    }

    private static IsothermSummary Isotherm(PeakZone zone, MovingIsotherms moving)
    {
        var (front, tail) = moving.Ends(zone.Temperature);
        return new(zone.Temperature, zone.Width, zone.Depth, zone.Area, front, tail, moving.Volume(zone.Temperature));
    }

    private static HazSummary? Haz(Survey survey, PeakZones zones)
    {
        var material = survey.Weld.Material;
        if (material is not { Ac1: { } ac1, Ac3: { } ac3 })
        {
            return null;
        }

        // Widths follow the surface, round a root or a groove's edge, so that the bands add up.
        double HalfSurface(PeakZone zone) => zone.Width > 0
            ? SectionPoint.LengthOf(survey.Line(zone.RightToe.Y, zone.LeftToe.Y, 1, survey.Field.Section.Top.At)) / 2
            : zone.Width;

        HazBand Between(double lower, double upper)
        {
            var (outer, inner) = (zones.At(lower), zones.At(upper));
            return inner.Zone.Exists
                ? new(HalfSurface(outer) - HalfSurface(inner), outer.Area - inner.Area)
                : new(HalfSurface(outer), outer.Area);
        }

        double coarsening = CoarseningOf(material);
        return new(Between(ac1, material.Solidus), Between(coarsening, material.Solidus), Between(ac3, coarsening), Between(ac1, ac3));
    }

    private static CoolingSummary Cooling(Survey survey, PeakZone fusion, MeasurementWarnings warnings)
    {
        double At(SectionPoint point)
        {
            var reading = double.IsNaN(point.Y)
                ? CycleReading.None
                : CycleReading.Of(survey.Field.CycleAt(survey.Field.Moment.X, point.Y, point.Z));
            warnings.CheckCooling(reading);
            return reading.CoolingTime;
        }

        var (centre, left, right, root) = CoolingPlaces(survey, fusion);
        double atCentre = At(centre), atLeft = At(left);
        return new(atCentre, atLeft, survey.IsSymmetric ? atLeft : At(right), root == centre ? atCentre : At(root));
    }

    private static List<ProbeSummary> Probes(Survey survey, MeasurementWarnings warnings)
    {
        var (field, probes) = (survey.Field, new List<ProbeSummary>());
        var problems = new List<InputProblem>();
        foreach (var probe in survey.Weld.Probes)
        {
            bool inDomain = field.Reaches(probe.Y, probe.Z);
            double face = inDomain ? field.FaceAt(probe.Y) : field.Section.Top.At(probe.Y);
            bool inMetal = field.Section.Contains(probe.Y, probe.Z, face + SurfaceSlack);
            if (!inMetal && !survey.Weld.IsOneOfSeveral)
            {
                problems.Add(new(
                    Invariant($"probe.{probes.Count + problems.Count}.z"),
                    Invariant($"the probe \"{probe.Name}\" at z = {probe.Z * 1e3:0.###} mm is outside the finished metal"),
                    Invariant($"Move it into the metal: at its y the finished surface is at z = {Math.Floor(face * 1e6) / 1e3:0.###} mm")));
                continue;
            }

            var cycle = inDomain && inMetal ? field.CycleAt(probe.X, probe.Y, probe.Z) : ThermalCycle.None;
            var reading = CycleReading.Of(cycle);
            probes.Add(new(
                probe.Name, reading.PeakTemperature, reading.CoolingTime,
                [.. probe.Times.Select(time => new ProbeSample(time, cycle.TemperatureAt(time)))]));
            warnings.CheckCooling(reading);
            if (inMetal)
            {
                warnings.CheckProbe(probes[^1]);
            }
        }

        return problems.Count == 0 ? probes : throw new InvalidCaseException(problems);
    }
}
