using FvWeld.Analytical;
using FvWeld.FiniteVolume;
using FvWeld.Studies;

namespace FvWeld.IO.Sweeps;

/// <summary>A solver, by the name that summaries give it.</summary>
internal sealed record NamedSolver(string Name, WeldSolver Solve)
{
    public static NamedSolver Of(string? name) => name?.ToLowerInvariant() switch
    {
        null or "finite-volume" or "fv" or "run" => new("finite-volume", FiniteVolumeSolver.Solve),
        "analytical" or "analytic" => new("analytical", AnalyticalSolver.Solve),
        _ => throw new InvalidCaseException("--solver", $"there is no solver \"{name}\"", "Give finite-volume or analytical"),
    };
}
