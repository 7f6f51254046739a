using FvWeld.FiniteVolume.Energy;
using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume;

/// <summary>
/// The potentials in one cross-section of a transient, through time. If it is <paramref name="thinned"/>, steps are left out while the
/// section changes at a steady rate, as it does for most of a long weld.
/// </summary>
internal sealed class SectionHistory(double x, WeldGrid grid, MetalTable metal, bool thinned)
{
    // A step is left out if the next lies this near the line through the last two kept, as a share of the section's greatest potential.
    // That is a third of a step's own error.
    private const double Tolerance = 1e-4;

    // Less than this share of the solidus's potential is held to the same miss as that much.
    private const double Faint = 1e-3;

    // A cubic would magnify rounding where one span of time is this many times the next. Steps themselves never change so fast.
    private const double Abrupt = 8;
    private readonly List<Plane> planes = [];

    public double X => x;

    public void Observe(double time, EnergyState state)
    {
        var along = Lagrange.At(state.Grid.X, x);
        var plane = new Plane(time, new float[grid.Section.Nodes]);
        for (int node = 0; node < plane.Values.Length; node++)
        {
            plane.Values[node] = (float)along.WithoutDip(state.Potential[node]);
        }

        // The last two steps always stay, since they tell whether a point is still warming.
        planes.Add(plane);
        if (thinned && planes is [.., var first, var second, var candidate, var next, _]
            && Continues(first, second, candidate) && Continues(first, second, next))
        {
            planes.RemoveAt(planes.Count - 3);
        }
    }

    /// <summary>Notes that the power jumps at the last time observed.</summary>
    public void MarkJump() => planes[^1] = planes[^1] with { IsJump = true };

    /// <summary>Whether a point warmed in the last step.</summary>
    public bool IsWarming(double y, double z)
    {
        var track = Field([planes[^2] with { Time = 0 }, planes[^1] with { Time = 1 }], []).TrackAt(y, z);
        return track.At(1) >= track.At(0);
    }

    /// <summary>A field whose stations are times.</summary>
    public NodalField Field() => Field(planes, [.. Enumerable.Range(0, planes.Count).Where(IsCorner)]);

    private bool IsCorner(int n)
    {
        if (planes[n].IsJump || !thinned || n == 0 || n == planes.Count - 1)
        {
            return planes[n].IsJump;
        }

        double before = planes[n].Time - planes[n - 1].Time, after = planes[n + 1].Time - planes[n].Time;
        return before > Abrupt * after || after > Abrupt * before;
    }

    private bool Continues(Plane first, Plane second, Plane next)
    {
        double beyond = (next.Time - second.Time) / (second.Time - first.Time), miss = 0, greatest = Faint * metal.Solidus;
        for (int node = 0; node < next.Values.Length; node++)
        {
            double onLine = second.Values[node] + beyond * (second.Values[node] - first.Values[node]);
            miss = double.MaxNative(miss, Math.Abs(next.Values[node] - onLine));
            greatest = double.MaxNative(greatest, Math.Abs(next.Values[node]));
        }

        return miss <= Tolerance * greatest;
    }

    private NodalField Field(List<Plane> steps, int[] corners)
    {
        var values = new float[grid.Section.Nodes * steps.Count];
        for (int step = 0; step < steps.Count; step++)
        {
            for (int node = 0; node < grid.Section.Nodes; node++)
            {
                values[node * steps.Count + step] = steps[step].Values[node];
            }
        }

        return new(grid.WithStations([.. steps.Select(step => step.Time)]), values) { Corners = corners };
    }

    private sealed record Plane(double Time, float[] Values, bool IsJump = false);
}
