using FvWeld.FiniteVolume.Operators;
using FvWeld.Grids;
using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>
/// Changes the pressure, the velocity and the fluxes so that mass balances. The change has two parts, after Cahouet and Chabard (1988). One
/// solves a Poisson equation by multigrid, and is right where inertia or drag resists the liquid. The other is local, and is right where
/// viscosity does. With both, the steps need not be more on a finer grid.
/// </summary>
internal sealed class PressureCorrection
{
    // Of the local part, and of the other. Each overshoots by up to twice: on a pressure that alternates, and on a steep grid.
    private const double LocalShare = 0.7, SmoothShare = 0.9;

    // What solid metal lets through in the Poisson equation alone, as a share of the liquid's response. Every row then has links,
    // and a node that melts finds about the pressure of its neighbours.
    private const double Seepage = 1e-3;

    // Of a link along the weld: a leak that fixes the pressure's level, well above rounding.
    private const double Leak = 1e-5;

    // The multigrid is kept until some link has changed by this share.
    private const double TolerableChange = 0.1;
    private readonly FlowState state;
    private readonly Faces faces;
    private readonly Continuity continuity;
    private readonly LineMatrix matrix;
    private readonly Multigrid multigrid;

    // A node's velocity for each N/m³, if its neighbours moved with it; and the smooth part of the pressure's change.
    private readonly Lines<float> response, change;

    // On the faces: the flux for each pascal, the same with the seepage, and the change's differences.
    private readonly Lines<float>[] yields, links, differences;
    private readonly Lines3 gradient;
    private bool outdated = true;

    /// <summary>For a state that has been fitted to its grid.</summary>
    public PressureCorrection(FlowState state, Continuity continuity)
    {
        (this.state, faces, this.continuity) = (state, state.Faces, continuity);
        (response, change, gradient) = (faces.NewField(), faces.NewField(), faces.NewVectors());
        (yields, links, differences) = (faces.NewFaceFields(), faces.NewFaceFields(), faces.NewFaceFields());
        var stencil = new StencilBuilder(state.Arena, state.Mesh.Nodes, mostTerms: 4);
        foreach (var family in (FaceFamily[])[faces.Across, faces.Upward])
        {
            family.Link.CopyTo(links[family.Index]);
            for (int node = 0; node < state.Mesh.Nodes; node++)
            {
                if (family.Next[node] != faces.None)
                {
                    stencil.Link(node, family.Next[node], links[family.Index][node]);
                }
            }
        }

        matrix = new(state.Arena, state.Workers, stencil.Build());
        multigrid = new(state.Arena, state.Workers, matrix, station: state.Grid.X.Length / 2);
    }

    /// <summary>Removes most of the continuity's residual, in a step of 1/<paramref name="rate"/> seconds.</summary>
    public void Correct(double rate)
    {
        state.ForRuns(nodes => SetResponse(nodes, state.Density * rate));
        state.ForFaces((nodes, family) => SetYield(nodes, family, Seepage / rate));
        if (outdated)
        {
            state.ForFaces((nodes, family) => SetLink(nodes, family, Seepage / rate));
            state.ForNodes((_, node) => SetRow(node));
            multigrid.Update(acrossChanged: true);
            outdated = false;
        }

        multigrid.Cycle(continuity.Residual, change);
        state.ForFaces(CorrectFlux);
        state.ForColumns((_, column) => CorrectNodes(column));
    }

    private void SetResponse(Run nodes, double inertia)
    {
        Line<float> own = response[nodes], volume = faces.Volume[nodes], drag = state.Drag[nodes], isLiquid = state.IsLiquid[nodes];
        var alone = continuity.Mobility[nodes];
        foreach (var i in own.Packs)
        {
            own[i] = Max(isLiquid[i] * volume[i] / Max(inertia * volume[i] + drag[i], Tiny), alone[i]);
        }
    }

    // A node's share enters twice: in its pressure gradient, and in the face's velocity. A harmonic mean would be too small beside a mushy
    // node, and the correction would overshoot there.
    private void SetYield(Run nodes, FaceFamily family, double least)
    {
        Line<float> perPascal = yields[family.Index][nodes], link = links[family.Index][nodes], shape = family.Link[nodes];
        Line<float> own = response[nodes], next = family.After(response, nodes), share = continuity.NextShare[family.Index][nodes];
        Wide<float> twiceDensity = 2 * state.Density, seeping = least, excess = 0;
        foreach (var i in shape.Packs)
        {
            var rest = 1 - share[i];
            perPascal[i] = twiceDensity * shape[i] * (share[i] * share[i] * own[i] + rest * rest * next[i]);
            excess += Max(Abs(perPascal[i] + seeping * shape[i] - link[i]) - TolerableChange * link[i], 0);
        }

        if (Sum(excess) > 0)
        {
            outdated = true;
        }
    }

    private void SetLink(Run nodes, FaceFamily family, double least)
    {
        Line<float> perPascal = yields[family.Index][nodes], link = links[family.Index][nodes], shape = family.Link[nodes];
        foreach (var i in shape.Packs)
        {
            link[i] = perPascal[i] + least * shape[i];
        }
    }

    private void SetRow(int node)
    {
        Line<float> along = links[faces.Along.Index][node], diagonal = matrix.DiagonalAlong[node];
        Line<float> ahead = matrix.Ahead[node], behind = matrix.Behind[node];
        foreach (var i in along.Packs)
        {
            ahead[i] = along[i];
            behind[i] = along[i - 1];
            diagonal[i] = (1 + Leak) * (along[i] + along[i - 1]);
        }

        matrix.Prune(node);
        matrix.DiagonalAcross[node].Clear();
        matrix.Across.AddCoefficients(node, shifted: false, matrix.DiagonalAcross[node]);
    }

    private void CorrectFlux(Run nodes, FaceFamily family)
    {
        Line<float> difference = differences[family.Index][nodes], own = change[nodes], next = family.After(change, nodes);
        Line<float> flux = state.Fluxes[family.Index][nodes], perPascal = yields[family.Index][nodes];
        Wide<float> share = SmoothShare;
        foreach (var i in flux.Packs)
        {
            difference[i] = share * (next[i] - own[i]);
            flux[i] -= perPascal[i] * difference[i];
        }
    }

    private void CorrectNodes(Column column)
    {
        continuity.Differentiate(column, differences, gradient);
        state.KeepToBoundaries(column, gradient);
        var nodes = column.Nodes;
        Line3 slope = gradient[nodes], velocity = state.Velocity[nodes];
        Line<float> pressure = state.Pressure[nodes], smooth = change[nodes], moves = response[nodes], isInside = state.IsInside[nodes];
        Line<float> gained = continuity.Residual[nodes], compliance = continuity.Compliance[nodes], alone = continuity.Mobility[nodes];
        Wide<float> smoothShare = SmoothShare, localShare = LocalShare;
        foreach (var i in pressure.Packs)
        {
            velocity[i] -= isInside[i] * moves[i] * slope[i];

            // The local part stands only for the viscous share of the resistance, or the two together would overshoot.
            var viscous = 1 - alone[i] / (moves[i] + Tiny);
            pressure[i] += smoothShare * smooth[i] + Where(compliance[i] > 0, localShare * viscous * gained[i] / (compliance[i] + Tiny), 0);
        }
    }
}
