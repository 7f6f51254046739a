using System.Text.RegularExpressions;
using FvWeld.FiniteVolume;
using FvWeld.Model;

namespace FvWeld.Benchmarks;

/// <summary>A change that a refusal advises, read from its message as a user would.</summary>
internal sealed partial record Remedy(string Key, bool Raises)
{
    private const double Step = 1.2;
    private const int MostSteps = 4;

    public static List<Remedy> NamedIn(string message) =>
        [.. Advice().Matches(message).Select(match => new Remedy(match.Groups["key"].Value, match.Groups["verb"].Value[1..] != "ower"))];

    /// <summary>Whether this change alone, by a fifth at a time up to about double, gives a solution.</summary>
    public bool Works(WeldCase weld)
    {
        for (int step = 1; step <= MostSteps; step++)
        {
            try
            {
                FiniteVolumeSolver.Solve(Applied(weld, Math.Pow(Step, Raises ? step : -step)), new() { Threads = 1 });
                return true;
            }
            catch (Exception error) when (error is NoSolutionException or InvalidCaseException)
            {
                // The next step may get there.
            }
        }

        return false;
    }

    // A key, and the last verb before it.
    [GeneratedRegex(@"(?<=(?<verb>[Ll]ower|[Rr]aise|preheat) .*?)(?<key>(process|joint|wire)\.\w+)")]
    private static partial Regex Advice();

    private WeldCase Applied(WeldCase weld, double factor) => (Key, weld.Process, weld.Joint) switch
    {
        ("process.current", var process, _) => weld with { Process = process with { Current = factor * process.Current } },
        ("process.travel_speed", var process, _) => weld with { Process = process with { TravelSpeed = factor * process.TravelSpeed } },
        ("process.initial_temperature", var process, _) =>
            weld with { Process = process with { InitialTemperature = Math.Sqrt(factor) * process.InitialTemperature } },
        ("joint.thickness", _, var joint) => weld with { Joint = Thicker(joint, factor) },
        _ => throw new NotSupportedException($"No rule tries {Key}."),
    };

    private static Joint Thicker(Joint joint, double factor) => joint switch
    {
        PlateJoint plate => plate with { Thickness = factor * plate.Thickness },
        ButtJoint butt => butt with { Thickness = factor * butt.Thickness, RootFace = factor * butt.RootFace },
        FilletJoint fillet => fillet with { Thickness = factor * fillet.Thickness, WebThickness = factor * fillet.WebThickness },
        LapJoint lap => lap with { Thickness = factor * lap.Thickness, WebThickness = factor * lap.WebThickness },
        _ => joint,
    };
}
