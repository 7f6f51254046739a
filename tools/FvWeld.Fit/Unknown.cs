using FvWeld.Processes;

namespace FvWeld.Fit;

/// <summary>A constant to fit. The fit counts it in steps from a first guess, and draws it weakly back there.</summary>
/// <param name="Name">Its name in <see cref="FittedConstants"/>.</param>
/// <param name="Guess">Where the fit starts.</param>
/// <param name="Step">A change that moves the beads by a few percent, well above the grid's noise.</param>
internal sealed record Unknown(string Name, double Guess, double Step)
{
    /// <summary>In the order of <see cref="FittedConstants"/>.</summary>
    public static IReadOnlyList<Unknown> All { get; } =
    [
        new(nameof(FittedConstants.SheathShare), 0.75, 0.03),
        new(nameof(FittedConstants.Sigma), 3.5e-3, 0.4e-3),
        new(nameof(FittedConstants.VoltagePower), 1, 0.35),
        new(nameof(FittedConstants.HaloShare), 0.3, 0.04),
        new(nameof(FittedConstants.ToeShare), 0.35, 0.06),
        new(nameof(FittedConstants.PlateToes), 0.8, 0.06),
        new(nameof(FittedConstants.FilletToes), 0.7, 0.08),
        new(nameof(FittedConstants.SprayReach), 0.4, 0.07),
        new(nameof(FittedConstants.DropReach), 0.3, 0.06),
    ];

    /// <summary>The values at some steps from the guesses, to the three digits with which they are stored.</summary>
    public static double[] Values(IList<double> steps) =>
        [.. All.Select((unknown, n) => double.Parse($"{unknown.Guess + steps[n] * unknown.Step:G3}", null))];

    public static FittedConstants Constants(IList<double> steps)
    {
        double[] v = Values(steps);
        return new(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8]);
    }
}
