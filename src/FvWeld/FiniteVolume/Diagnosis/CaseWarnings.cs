using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Processes;

namespace FvWeld.FiniteVolume.Diagnosis;

/// <summary>What the reader of a finite-volume result should know.</summary>
internal static class CaseWarnings
{
    // Shares of the way to the underside, a side and an end, past which the pool feels that boundary.
    private const double NearUnderside = 0.7, NearSide = 0.6, NearEnd = 0.8;

    // The sides' warming, K, that lengthens a cooling time by several percent.
    private const double WarmSides = 20;

    // Less is not worth a word: of the dip over the rise to the solidus, and of the power that is lost.
    private const double LeastDip = 0.02, LeastMissed = 1e-3;

    /// <summary>From the case alone, as it was given and as it is completed.</summary>
    public static List<string> OfCase(WeldCase given, WeldCase weld)
    {
        var warnings = ProcessWarnings.OfSettings(given, weld);
        if (weld is { Wire: { } wire, Process.Type: null })
        {
            SprayFits.AddWarnings(weld, wire, warnings);
        }
        else if (weld.Wire is null && (weld.Joint.Tilt != 0 || weld.Joint.Slope != 0 || weld.Process.ArcForce is not null))
        {
            warnings.Add("Without a [wire] the surface is fixed, so the position, joint.tilt, joint.slope and process.arc_force are ignored.");
        }

        if (weld.Bead is not null)
        {
            warnings.Add("[bead] is ignored: it is for the analytical solver, and this one computes the bead.");
        }

        if (weld.Joint is { ContactConductance: null } and LapJoint)
        {
            warnings.Add(
                "The lapped plates are taken to be in perfect contact, which cools the weld too fast. Give joint.contact_conductance.");
        }

        if (weld.Joint.ContactConductance is not null && weld.Joint.Section().FayingFace is null)
        {
            warnings.Add("joint.contact_conductance is ignored: this joint has no faying face.");
        }

        if (weld.Grid.Length is not null && weld.Path is not null)
        {
            warnings.Add("grid.length is ignored: the path sets the domain's length.");
        }

        warnings.AddRange(FlowCaseWarnings.Of(weld));
        return warnings;
    }

    /// <summary>From the solution, whose highest potentials along x or over time are in <paramref name="peak"/>.</summary>
    public static void AddOfSolution(WeldCase weld, Solved solved, NodalField peak, List<string> warnings)
    {
        var (field, grid) = (solved.Field, solved.Field.Grid);
        double solidus = field.PotentialOf(weld.Material.Solidus);
        var pool = MeltedBounds(peak, solidus);
        bool mayFall = !field.Section.IsCarried;
        if (mayFall && Refusals.MeltedUnderside(peak, solidus) is > 0 and var melted)
        {
            warnings.Add(Invariant(
                $"The pool melts through, over {melted * 1e3:0.0} mm of the underside, which the model keeps flat. A real weld may sag or burn through."));
        }
        else if (mayFall && grid.Section.HasUnderside && pool is { Depth: > NearUnderside })
        {
            warnings.Add(Invariant($"The pool nears the underside: it is {pool.Value.Depth * 100:0} % of the way through the metal."));
        }

        if (pool is { Aside: > NearSide } || (pool is { Along: > NearEnd } && weld.Path is null))
        {
            warnings.Add("The pool nears the domain's side or end, so the results depend on joint.width, grid.width or grid.length.");
        }
        else if (weld.Grid.Width < (weld.Joint.Width ?? double.PositiveInfinity)
            && SideRise(field, weld.Process.InitialTemperature) is > WarmSides and var rise)
        {
            warnings.Add(Invariant(
                $"The domain's insulated sides warm by {rise:0} K before the weld has cooled, which lengthens the cooling times. Raise grid.width."));
        }

        if (solved.IsRestless)
        {
            warnings.Add("The pool's edge does not come to rest, as a real one may not, so the surface is solved on its mean outline. "
                + Invariant($"That leaves the face uncertain by about {solved.FaceDoubt * 1e3:0.00} mm. ")
                + "The penetration can be several percent off, and a steep toe may go unnoticed.");
        }

        double initial = weld.Process.InitialTemperature,
            dip = Math.Min(initial, weld.Process.AmbientTemperature) - field.TemperatureOf(field.Potential.Lowest());
        if (dip > LeastDip * (weld.Material.Solidus - initial))
        {
            warnings.Add(Invariant(
                $"The grid is too coarse for this steep a surface: next to it the field dips {dip:0} K below the initial temperature. Check the results with `fvweld converge`."));
        }

        if (weld.Path is null && 1 - solved.Energy.Arc / weld.SourcePower is > LeastMissed and var missed)
        {
            warnings.Add(Invariant($"{missed * 100:0.0} % of the source's power falls beyond the plates' edges, and is lost."));
        }
    }

    // How far the pool goes towards the underside, the sides and the ends, each as a share of the way; null if nothing melts.
    private static (double Depth, double Aside, double Along)? MeltedBounds(NodalField peak, double solidus)
    {
        var (grid, mesh) = (peak.Grid, peak.Grid.Section);
        double depth = -1, aside = 0, along = 0;
        foreach (var column in mesh.Tops)
        {
            for (int node = column.TopNode; node >= column.FirstNode; node--)
            {
                var line = peak.Line(node);
                for (int i = 0; i < line.Length; i++)
                {
                    if (line[i] >= solidus)
                    {
                        double top = mesh.Z[column.TopNode];
                        depth = Math.Max(depth, Math.Max(0, (top - grid.Z(column, node, i)) / (top - mesh.Z[column.FirstNode])));
                        aside = Math.Max(aside, column.Y / mesh.Tops[column.Y < 0 ? 0 : ^1].Y);
                        along = Math.Max(along, grid.X[i] / grid.X[grid.X[i] < 0 ? 0 : ^1]);
                    }
                }
            }
        }

        return depth < 0 ? null : (depth, aside, along);
    }

    // The sides' warming where the root has just cooled to 500 °C.
    private static double SideRise(GridField field, double initial)
    {
        var tops = field.Grid.Section.Tops;
        var root = field.Potential.Line(Array.Find(tops, column => column.Y == 0)!.TopNode);
        int station = 0;
        while (station + 1 < root.Length && root[station + 1] < field.PotentialOf(CoolingRange.Lower))
        {
            station++;
        }

        return field.TemperatureOf(field.Potential.Line(tops[^1].TopNode)[station]) - initial;
    }
}
