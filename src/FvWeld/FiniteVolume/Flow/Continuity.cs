using FvWeld.FiniteVolume.Operators;
using FvWeld.Grids;
using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>
/// The mass fluxes that the nodes' velocities and pressures make, and the pressure's gradient, which is their adjoint. Both live at the
/// nodes, so a flux takes Rhie and Chow's term, which damps a pressure that alternates from node to node. A face leans to its more blocked
/// node: it closes smoothly as that one freezes, and nothing passes into solid metal.
/// </summary>
internal sealed class Continuity(FlowState state)
{
    private readonly Faces faces = state.Faces;

    // From 1 in free liquid to 0 in solid metal: the share of a node's resistance that is not drag.
    private readonly Lines<float> openness = state.Faces.NewField();

    // The flux for each pascal of Rhie and Chow's term, and that term's flux.
    private readonly Lines<float>[] damping = state.Faces.NewFaceFields(), damped = state.Faces.NewFaceFields();

    // The rise in pressure to the next node, less what the body force holds.
    private readonly Lines<float>[] rise = state.Faces.NewFaceFields();

    /// <summary>A node's velocity for each N/m³, if its neighbours stayed still.</summary>
    public Lines<float> Mobility { get; } = state.Faces.NewField();

    /// <summary>The next node's share of the two opennesses at each face.</summary>
    public Lines<float>[] NextShare { get; } = state.Faces.NewFaceFields();

    public Lines<float> Openness => openness;

    /// <summary>∇p less the body force, N/m³. Taken together they leave a still liquid still, however they vary.</summary>
    public Lines3 Gradient { get; } = state.Faces.NewVectors();

    /// <summary>The mass that each control volume gains, kg/s.</summary>
    public Lines<float> Residual { get; } = state.Faces.NewField();

    /// <summary>The sum of the fluxes that a pascal at a node drives out of it by Rhie and Chow's term.</summary>
    public Lines<float> Compliance { get; } = state.Faces.NewField();

    /// <summary>Follows the drag, the velocity and the pressure.</summary>
    public void Update()
    {
        state.ForRuns(SetMobility);
        state.ForFaces(SetFace);
        state.ForColumns((_, column) => Differentiate(column, rise, Gradient));
        state.ForFaces((nodes, family) =>
        {
            SetDamped(nodes, family);
            SetFlux(nodes, family);
        });
    }

    /// <summary>Follows the velocity alone.</summary>
    public void UpdateFluxes() => state.ForFaces(SetFlux);

    /// <summary>
    /// Fills <see cref="Residual"/>, and returns the sum of its magnitudes over the sum of the mass that passes through the volumes.
    /// </summary>
    public double Evaluate()
    {
        var passing = new double[state.Mesh.Columns.Length];
        double unbalanced = state.SumOverColumns(column =>
        {
            StartBalance(column);
            foreach (var nodes in faces.RunsOf(column))
            {
                passing[column.Index] += AddFluxes(nodes);
            }

            return Magnitude(Residual[column.Nodes]);
        });
        return unbalanced / (passing.Total() + Tiny);
    }

    /// <summary>A field's gradient in a column, by Gauss's theorem, from its differences over the faces.</summary>
    public void Differentiate(Column column, Lines<float>[] differences, Lines3 gradient)
    {
        foreach (var nodes in faces.RunsOf(column))
        {
            Differentiate(nodes, differences, gradient[nodes]);
        }

        if (state.IsMirror(column))
        {
            gradient.Y[column.Nodes].Clear();
        }
    }

    private static double Magnitude(Line<float> values)
    {
        Wide<float> sum = 0;
        foreach (var i in values.Packs)
        {
            sum += Abs(values[i]);
        }

        return Sum(sum);
    }

    private void Differentiate(Run nodes, Lines<float>[] differences, Line3 gradient)
    {
        gradient.Clear();
        foreach (var family in faces.Families)
        {
            Line<float> after = differences[family.Index][nodes], before = family.Before(differences[family.Index], nodes);
            Line<float> shareAfter = NextShare[family.Index][nodes], shareBefore = family.Before(NextShare[family.Index], nodes);
            Line3 areaAfter = family.Area[nodes], areaBefore = family.Before(family.Area, nodes);
            foreach (var i in after.Packs)
            {
                gradient[i] += shareAfter[i] * after[i] * areaAfter[i] + (1 - shareBefore[i]) * before[i] * areaBefore[i];
            }
        }

        Line<float> volume = faces.Volume[nodes], isLiquid = state.IsLiquid[nodes];
        foreach (var i in volume.Packs)
        {
            gradient[i] = isLiquid[i] / Max(volume[i], Tiny) * gradient[i];
        }
    }

    // The resistance is about that of upwind differences, but from the node's speed, so that the fluxes do not depend on themselves.
    private void SetMobility(Run nodes)
    {
        Line<float> resistance = Mobility[nodes], open = openness[nodes];
        var velocity = state.Velocity[nodes];
        Wide<float> viscosity = state.Viscosity, halfDensity = state.Density / 2, travel = state.TravelSpeed;
        resistance.Clear();
        foreach (var family in faces.Families)
        {
            Line<float> linkAfter = family.Link[nodes], linkBefore = family.Before(family.Link, nodes);
            Line3 areaAfter = family.Area[nodes], areaBefore = family.Before(family.Area, nodes);
            foreach (var i in open.Packs)
            {
                var carrying = new Wide3(velocity.X[i] - travel, velocity.Y[i], velocity.Z[i]);
                resistance[i] += viscosity * (linkAfter[i] + linkBefore[i]) + halfDensity * Abs(carrying.Dot(areaAfter[i] + areaBefore[i]));
            }
        }

        Line<float> drag = state.Drag[nodes], isLiquid = state.IsLiquid[nodes], volume = faces.Volume[nodes];
        foreach (var i in open.Packs)
        {
            var yielding = isLiquid[i] / Max(resistance[i] + drag[i], Tiny);
            open[i] = resistance[i] * yielding;
            resistance[i] = volume[i] * yielding;
        }
    }

    private void SetFace(Run nodes, FaceFamily family)
    {
        Line<float> open = openness[nodes], nextOpen = family.After(openness, nodes), share = NextShare[family.Index][nodes];
        Line<float> mobility = Mobility[nodes], nextMobility = family.After(Mobility, nodes);
        Line<float> link = family.Link[nodes], perPascal = damping[family.Index][nodes];
        Wide<float> twiceDensity = 2 * state.Density;
        foreach (var i in share.Packs)
        {
            share[i] = nextOpen[i] / (open[i] + nextOpen[i] + Tiny);
            perPascal[i] = twiceDensity * link[i] * mobility[i] * (nextMobility[i] / (mobility[i] + nextMobility[i] + Tiny));
        }

        Line<float> pressure = state.Pressure[nodes], nextPressure = family.After(state.Pressure, nodes), net = rise[family.Index][nodes];
        Line3 force = state.BodyForce[nodes], nextForce = family.After(state.BodyForce, nodes), step = family.Step[nodes];
        foreach (var i in net.Packs)
        {
            net[i] = nextPressure[i] - pressure[i] - 0.5 * step[i].Dot(force[i] + nextForce[i]);
        }
    }

    private void SetDamped(Run nodes, FaceFamily family)
    {
        Line<float> flux = damped[family.Index][nodes], perPascal = damping[family.Index][nodes], net = rise[family.Index][nodes];
        Line3 gradient = Gradient[nodes], nextGradient = family.After(Gradient, nodes), step = family.Step[nodes];
        foreach (var i in flux.Packs)
        {
            flux[i] = perPascal[i] * (0.5 * step[i].Dot(gradient[i] + nextGradient[i]) - net[i]);
        }
    }

    private void SetFlux(Run nodes, FaceFamily family)
    {
        Line<float> flux = state.Fluxes[family.Index][nodes], byPressure = damped[family.Index][nodes];
        Line<float> share = NextShare[family.Index][nodes];
        Line3 velocity = state.Velocity[nodes], nextVelocity = family.After(state.Velocity, nodes), area = family.Area[nodes];
        Wide<float> density = state.Density;
        foreach (var i in flux.Packs)
        {
            var next = area[i].Dot(nextVelocity[i]);
            flux[i] = density * (next + share[i] * (area[i].Dot(velocity[i]) - next)) + byPressure[i];
        }
    }

    private void StartBalance(Column column)
    {
        state.Inflow.Of(column).CopyTo(Residual.Of(column));
        Compliance[column.Nodes].Clear();
        Line<float> gain = Residual[column.TopNode], uptake = state.Uptake[column.Index];
        foreach (var i in gain.Packs)
        {
            gain[i] -= uptake[i];
        }
    }

    // Returns the mass that crosses the faces after the nodes.
    private double AddFluxes(Run nodes)
    {
        Line<float> gain = Residual[nodes], compliance = Compliance[nodes];
        Wide<float> crossing = 0;
        foreach (var family in faces.Families)
        {
            Line<float> leaving = state.Fluxes[family.Index][nodes], entering = family.Before(state.Fluxes[family.Index], nodes);
            Line<float> dampingAfter = damping[family.Index][nodes], dampingBefore = family.Before(damping[family.Index], nodes);
            foreach (var i in gain.Packs)
            {
                gain[i] += entering[i] - leaving[i];
                compliance[i] += dampingAfter[i] + dampingBefore[i];
                crossing += Abs(leaving[i]);
            }
        }

        return Sum(crossing);
    }
}
