using FvWeld.Analytical;
using FvWeld.FiniteVolume;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>
/// The results that the ladder follows: the bead's width and penetration (m) and t8/5 at the face's centre (s); or shares of them.
/// </summary>
internal sealed record RungFigures(double Width, double Depth, double CoolingTime)
{
    public static RungFigures None { get; } = new(double.NaN, double.NaN, double.NaN);

    public static RungFigures Of(WeldSummary summary) => new(summary.Bead.Width, summary.Bead.Penetration, summary.Cooling.Centre);

    public RungFigures ChangeFrom(RungFigures before) =>
        new(Change(Width, before.Width), Change(Depth, before.Depth), Change(CoolingTime, before.CoolingTime));

    private static double Change(double now, double before) => now == before ? 0 : now / before - 1;
}

/// <summary>Whether a rung was solved.</summary>
internal enum RungStatus
{
    Solved,

    /// <summary>The case has none of what the rung switches on, so it repeats the one before.</summary>
    Unchanged,

    NoSolution,
}

/// <summary>
/// One step from the analytical model towards the full one. <paramref name="Change"/> is from the last rung that has a solution.
/// </summary>
internal sealed record Rung(string Key, string Label, RungStatus Status, RungFigures Figures, RungFigures Change, string Note);

/// <summary>Accounts for the gap between the solvers, by switching on one at a time what the analytical one leaves out.</summary>
internal static class AssumptionLadder
{
    /// <summary>
    /// The top rung is the <paramref name="full"/> case, which <paramref name="solved"/> gives, or throws for, without solving it
    /// again. The progress runs <paramref name="from"/> one fraction <paramref name="to"/> another.
    /// </summary>
    public static List<Rung> Climb(
        WeldCase full, Func<WeldSolution> solved, WeldSolution analytical, SolveOptions options, double from, double to,
        CancellationToken cancellation)
    {
        var weld = Linear(full);
        bool isLinear = full.Bead is null && (full.Losses.Law != LossLaw.Ghosh || full.Losses.IsInsulated);
        var start = isLinear ? analytical : AnalyticalSolver.Solve(weld, options with { Progress = null }, cancellation);
        var lowest = RungFigures.Of(start.Summary);
        List<Rung> rungs = [new("analytical", "Analytical, linear", RungStatus.Solved, lowest, RungFigures.None, "")];

        var steps = Steps(full);
        double ProgressAt(int step) => from + (to - from) * step / steps.Count;
        int last = steps.FindLastIndex(step => step.Matters);
        foreach (var (n, step) in steps.Index())
        {
            var before = rungs.FindLast(rung => rung.Status == RungStatus.Solved)!.Figures;
            if (!step.Matters)
            {
                var same = rungs[^1].Figures;
                rungs.Add(new(step.Key, step.Label, RungStatus.Unchanged, same, same.ChangeFrom(before), "not in this case"));
                continue;
            }

            try
            {
                weld = step.SwitchOn(weld);
                var stage = StageProgress.Within(options, step.Label, ProgressAt(n), ProgressAt(n + 1));
                var solution = n == last ? solved() : FiniteVolumeSolver.Solve(weld, stage, cancellation);
                var figures = RungFigures.Of(solution.Summary);
                string note = double.IsNaN(figures.Depth) ? "no fusion" : step.Note;
                rungs.Add(new(step.Key, step.Label, RungStatus.Solved, figures, figures.ChangeFrom(before), note));
            }
            catch (NoSolutionException error)
            {
                rungs.Add(new(step.Key, step.Label, RungStatus.NoSolution, RungFigures.None, RungFigures.None, error.Message));
            }
        }

        return rungs;
    }

    /// <summary>The case as the analytical solver sees it: the same source power, mean properties, and nothing else.</summary>
    private static WeldCase Linear(WeldCase weld)
    {
        var (material, section) = (weld.Material, weld.Joint.Section());
        var (conductivity, heatCapacity) = material.MeanSolid(weld.Process.InitialTemperature);
        return weld with
        {
            Process = weld.Process.Absorbing(weld.SourcePower),
            Material = material with
            {
                Conductivity = conductivity,
                SpecificHeat = heatCapacity / material.Density,
                LatentHeat = 0,
                LiquidConductivity = null,
                LiquidSpecificHeat = null,
            },
            Joint = weld.Joint with { ContactConductance = null },
            Losses = Losses.None,
            Wire = null,
            Bead = null,
            Flow = null,

            // Probes size the domain, so they stay where they can, and the rungs then differ in their physics alone.
            Probes = [.. weld.Probes.Where(probe => section.Contains(probe.Y, probe.Z))],
        };
    }

    private static List<Step> Steps(WeldCase full)
    {
        var metal = full.Material;
        bool varies = !metal.Conductivity.IsConstant || !metal.SpecificHeat.IsConstant
            || metal.MeltSpecificHeat != metal.SpecificHeat.At(metal.Solidus);
        List<Step> steps =
        [
            new("linear", "Finite-volume, linear", true, weld => weld)
            {
                Note = full.Joint is FilletJoint or LapJoint ? "the wedge scaling's error, and the grid's" : "the grid's error",
            },
            new("losses", "Surface losses", !full.Losses.IsInsulated, weld => weld with { Losses = full.Losses }),
            new("properties", "Temperature-dependent properties", varies,
                weld => weld with { Material = metal with { LatentHeat = 0, LiquidConductivity = null } }),
            new("latent_heat", "Latent heat", metal.LatentHeat > 0,
                weld => weld with { Material = weld.Material with { LatentHeat = metal.LatentHeat } }),
            new("liquid_conductivity", "Enhanced liquid conductivity",
                metal.MeltConductivity != metal.Conductivity.At(metal.Solidus), weld => weld with { Material = metal }),
            new("filler", "Filler and free surface", full.Wire is not null, _ => full with { Flow = null }),
        ];
        if (full.Process.HaloShare > 0)
        {
            WeldCase WithHalo(WeldCase weld) => weld with { Process = weld.Process with { HaloShare = full.Process.HaloShare } };
            steps.Insert(steps.Count - 1, new("halo", "Heat outside the pool", true, WithHalo));
        }

        if (full.Joint.ContactConductance is not null)
        {
            steps.Insert(1, new("contact", "Contact between the plates", true, weld => weld with { Joint = full.Joint }));
        }

        if (full.Flow is not null)
        {
            bool isEnhanced = steps.Exists(step => step is { Key: "liquid_conductivity", Matters: true });
            steps.Add(new("flow", "Flow in the pool", true, _ => full) { Note = isEnhanced ? "replaces the enhanced conductivity" : "" });
        }

        return steps;
    }

    private sealed record Step(string Key, string Label, bool Matters, Func<WeldCase, WeldCase> SwitchOn)
    {
        public string Note { get; init; } = "";
    }
}
