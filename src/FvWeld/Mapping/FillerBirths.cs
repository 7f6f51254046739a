using FvWeld.FiniteVolume;
using FvWeld.Measurement;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.Mapping;

/// <summary>When an element, by its index, becomes metal: in a pass counted from 0, at a time on the map's clock.</summary>
internal readonly record struct Birth(int Element, int Pass, double Time);

/// <summary>An element is filler if its centre lies above the unwelded joint. It is born as the pool closes over that centre.</summary>
internal sealed class FillerBirths(JointSection joint, MetalOutline finished, IReadOnlyList<SolvedPass> passes)
{
    // The surface is settled only to about this, m.
    private const double Slack = 1e-5;

    // Of each place in the section: its pass, and how far ahead of the arc it is covered. A drawn-out mesh asks for few places.
    private readonly Dictionary<SectionPoint, (int Pass, double FromArc)?> known = [];
    private readonly Dictionary<int, Lagrange[]> stationsByPass = [];

    /// <summary>The pass, and the time on that pass's clock; null for the plates' own metal.</summary>
    public (int Pass, double Time)? Of(Point3 centre)
    {
        var place = new SectionPoint(centre.Y, centre.Z);
        if (place.Z <= joint.Top.At(place.Y) + Slack)
        {
            return null;
        }

        if (passes[0].Field is not SteadyField)
        {
            return AsTorchPasses(passes[0], centre);
        }

        if (!known.TryGetValue(place, out var covered))
        {
            known[place] = covered = Covering(finished.NearestTo(place));
        }

        return covered is var (pass, fromArc) ? (pass, (centre.X - fromArc) / passes[pass].Speed) : null;
    }

    // The analytical solver has no bead, so whatever lies where one could be is taken for it.
    private (int, double)? AsTorchPasses(SolvedPass pass, Point3 centre)
    {
        double reach = pass.Weld.Wire is null ? 0 : CaseRules.BeadReach(pass.Weld, pass.Weld.DepositArea);
        double height = centre.Z - joint.Top.At(centre.Y);
        var (time, distance) = pass.Path?.Nearest(centre.X, centre.Y) ?? (centre.X / pass.Speed, centre.Y - pass.Weld.Process.Offset);
        return double.Hypot(distance, height) < reach ? (0, time) : null;
    }

    private (int, double)? Covering(SectionPoint place)
    {
        if (place.Z <= joint.Top.At(place.Y) + Slack)
        {
            return null;
        }

        int pass = 0;
        while (pass < passes.Count - 1 && passes[pass].Face.Profile.At(place.Y) < place.Z - Slack)
        {
            pass++;
        }

        var (field, seen) = ((SteadyField)passes[pass].Field, place - passes[pass].Origin);
        double[] x = field.Grid.X, lifts = new double[x.Length];
        if (!stationsByPass.TryGetValue(pass, out var stations))
        {
            stationsByPass[pass] = stations = Array.ConvertAll(x, station => Lagrange.At(x, station, 2));
        }

        // From the outlet forwards, to the first station at which the place is in the air.
        field.Potential.LiftsAt(field.Grid.IsHalf ? Math.Abs(seen.Y) : seen.Y, stations, lifts);
        double needed = Math.Min(seen.Z - field.Section.Top.At(seen.Y), lifts[0] - Slack);
        int air = Array.FindIndex(lifts, lift => lift < needed);
        return (pass, air < 1 ? 0 : Simd.Between(x[air - 1], x[air], (lifts[air - 1] - needed) / (lifts[air - 1] - lifts[air])));
    }
}
