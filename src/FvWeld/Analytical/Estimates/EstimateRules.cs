using FvWeld.Model;
using FvWeld.Model.Keys;
using FvWeld.Processes;

namespace FvWeld.Analytical.Estimates;

/// <summary>What an estimate refuses, and what it leaves out. A problem's key is the option's name on the command line.</summary>
internal static class EstimateRules
{
    // Of the relative thickness τ. An isotherm's size reaches its thin limit later than the cooling rate does.
    private const double IsothermThinBelow = 0.4;

    // Where the handbook switches from thin to thick. Above it, the pool is taken not to reach the underside.
    private const double MeltsThroughBelow = 0.75;

    // Of M = 2πkd ΔT/P. Below it the point is far behind a line source, where K0 has the asymptote that the thin-plate formulas use.
    private const double FarBehindBelow = 0.6;

    /// <exception cref="InvalidCaseException">An option is wrong, or does not suit the case.</exception>
    public static void Check(WeldCase weld, EstimateOptions options, double rateTemperature)
    {
        var problems = new List<InputProblem>();
        void Refuse(bool wrong, string key, string cause, string remedy)
        {
            if (wrong)
            {
                problems.Add(new(key, cause, remedy));
            }
        }

        double initial = weld.Process.InitialTemperature, solidus = weld.Material.Solidus;
        bool halfSpace = weld.Joint is PlateJoint { Thickness: null };
        Refuse(halfSpace && weld.Source is LineSource, "joint.thickness", "a line source needs a plate to run through",
            "Give the thickness");
        Refuse(!(rateTemperature > initial && rateTemperature <= solidus), "--at",
            Invariant($"the solid metal never cools through {rateTemperature:0.##} K"),
            Invariant($"Give a temperature between the initial {initial:0.##} K and the solidus, {solidus:0.##} K"));
        Refuse(options.WantedCoolingRate is not (null or (> 0 and < 1e12)), "--cooling-rate", "the rate is out of range",
            "Give a rate above zero");
        Refuse(options.WantedCoolingTime is not (null or (> 0 and < 1e12)), "--t85", "the time is out of range", "Give a time above zero");
        Refuse(options is { WantedCoolingRate: not null, WantedCoolingTime: not null }, "--t85", "--cooling-rate is given too",
            "Give one of them");
        Refuse(options.WantedCoolingTime is not null && initial >= CoolingRange.Lower, "--t85",
            "the plate starts at 500 °C or more, so it has no t8/5",
            "Lower process.initial_temperature, or use --cooling-rate");
        Refuse(options.WantedCoolingTime is not null && solidus <= CoolingRange.Upper, "--t85",
            "the metal is liquid at 800 °C, so it has no t8/5", "Use --cooling-rate");
        Refuse(options.Hydrogen is not (null or (> 0 and <= 100)), "--hydrogen", "the content is out of range",
            "Give the ml in 100 g of weld metal, above 0 and up to 100");
        Refuse(options.PeakDistances.Any(distance => distance is not (>= 0 and < 1e3)), "--peak-at", "a distance is out of range",
            "Give distances from the fusion line outwards");
        Refuse(options.PeakDistances.Count > 0 && halfSpace, "--peak-at", "Adams's formula is for a weld through a plate",
            "Give joint.thickness");
        Refuse(options.Process is not (null or ArcProcess.Saw or ArcProcess.Gmaw or ArcProcess.Gtaw), "--process",
            "the process is not known",
            "Give saw, gmaw or gtaw");
        Refuse(options.Process is not null && weld.Process.SuppliedPower is null, "--process",
            "EN 1011-2's k multiplies current × voltage",
            "Give process.current and process.voltage, or leave the option out");
        if (problems.Count > 0)
        {
            throw new InvalidCaseException(problems);
        }
    }

    public static List<string> Warnings(WeldCase weld, EstimateOptions options, HandbookPlate plate, double rateTemperature)
    {
        var warnings = ProcessWarnings.OfEfficiency(weld);
        void Warn(bool applies, string text)
        {
            if (applies)
            {
                warnings.Add(text);
            }
        }

        Assumptions.OfMaterial(weld, "An estimate", warnings);
        Warn(Ignored(weld) is { Length: > 0 },
            $"An estimate is for a straight, endless weld by a point or line on an insulated plate. It ignores {Ignored(weld)}.");
        Warn(weld.Wire is not null, Invariant($"The wire's {weld.FillerPower:0} W are added to the source's; its deposit is left out."));
        Warn(plate.Plates != 1,
            Invariant($"The fillet is taken as {plate.Plates:0.###} flat plates. That is exact for very thick and very thin plates only."));
        Warn(weld.Joint is ButtJoint, "The butt is taken as one flat plate of the mean thickness: the groove is left out.");

        var between = new List<string>();
        foreach (double temperature in weld.MeasuredIsotherms)
        {
            Warn(temperature <= plate.Initial,
                Invariant($"The isotherm at {temperature:0.#} K is not above the initial temperature, and is left out."));
            if (!plate.IsLine && plate.RelativeThickness(temperature) is > IsothermThinBelow and < HandbookPlate.ThickAbove)
            {
                between.Add(Invariant($"{temperature:0.#} K"));
            }
        }

        Warn(between.Count > 0,
            $"At {string.Join(" and ", between)} the plate is neither thick nor thin, so the size of that isotherm is rough. "
            + "`fvweld analytic` solves the plate as it is.");
        Warn(options.PeakDistances.Count > 0 && !plate.IsLine && plate.RelativeThickness(weld.Material.Solidus) > MeltsThroughBelow,
            "Adams's formula is for a weld that melts through the plate, and this one does not.");

        double level = 2 * Math.PI * plate.Conductivity * plate.Thickness * (rateTemperature - plate.Initial) / plate.Power;
        Warn(plate.FlowAt(rateTemperature) != HeatFlow.Thick && level > FarBehindBelow,
            "The source is slow for this plate, and the cooling formulas leave out the flow of heat along the weld. "
            + "`fvweld analytic` includes it.");

        bool standard = En1011.Applies(weld);
        Warn(!standard && options.Process is not null, "EN 1011-2 is for ferritic steels that start below 500 °C: --process is ignored.");
        Warn(standard && weld.Joint is not (PlateJoint or ButtJoint or TeeJoint or CornerJoint),
            $"EN 1011-2's shape factors for a corner are used for the {JointKeys.Table.Type!.WordOf(weld.Joint)}.");
        Warn(standard && options.Process is null && weld.Process is { Type: null, SuppliedPower: not null }, weld.Wire is null
            ? "EN 1011-2's heat input is taken as the absorbed one. Give --process for the standard's k."
            : "EN 1011-2's k is taken as 0.8, for GMAW. Give --process for another.");
        return warnings;
    }

    private static string Ignored(WeldCase weld)
    {
        var (process, joint) = (weld.Process, weld.Joint);
        (bool Given, string Name)[] parts =
        [
            (weld.Source is not (PointSource or LineSource), "the source's size"),
            (process.TravelAngle != 0 || process.WorkAngle != 0, "the torch's angles"),
            (process.Offset != 0, "process.offset"),
            (process is { ArcForce: not null, Type: null }, "process.arc_force"),
            (!weld.Losses.IsInsulated, "[losses]"),
            (weld.Flow is not null, "[flow]"),
            (weld.Path is not null, "[path]"),
            (weld.Bead is not null, "[bead]"),
            (joint.Width is not null, "joint.width"),
            (joint.Tilt != 0 || joint.Slope != 0, "the joint's tilt and slope"),
            (joint is ButtJoint { RootGap: > 0 }, "joint.root_gap"),
            (joint is ButtJoint { Backing: not null }, "joint.backing"),
            (joint.ContactConductance is not null, "joint.contact_conductance"),
            (weld.Grid != new GridSettings(), "[grid]"),
            (weld.Probes.Count > 0, "the probes"),
        ];
        var names = new List<string>();
        foreach (var (given, name) in parts)
        {
            names.AddRange(given ? [name] : []);
        }

        return names.Count > 1 ? string.Join(", ", names[..^1]) + " and " + names[^1] : string.Concat(names);
    }
}
