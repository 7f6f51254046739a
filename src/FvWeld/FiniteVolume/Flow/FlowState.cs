using FvWeld.FiniteVolume.Operators;
using FvWeld.Grids;
using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>Which sides of a grid let the liquid slip. Every other side is a wall, whose nodes keep the velocity that they have.</summary>
internal sealed record Sides(bool MirrorOnRight, bool MirrorOnLeft, bool FreeTop, bool FreeUnderside)
{
    public static Sides Walls { get; } = new(false, false, false, false);
}

/// <summary>
/// The velocity and the pressure on their grid, and what acts on the liquid. Its owner fills the loads; the solver does the rest.
/// </summary>
internal sealed class FlowState : GridLines
{
    private readonly Sides sides;

    public FlowState(WeldGrid grid, Sides sides, bool deforms, Workers workers)
        : base(grid, workers)
    {
        this.sides = sides;
        (Faces, Conductances) = (new(this), new(this, contact: null, deforms));
        (Velocity, BodyForce) = (Faces.NewVectors(), Faces.NewVectors());
        (Pressure, IsLiquid, Drag, Inflow, IsInside) =
            (Faces.NewField(), Faces.NewField(), Faces.NewField(), Faces.NewField(), Faces.NewField());
        Fluxes = Faces.NewFaceFields();
        int columns = Mesh.Columns.Length;
        Top = new(Faces.Top, new(Arena, columns), new(Arena, columns), IsTop: true);
        Underside = new(Faces.Underside, new(Arena, columns), new(Arena, columns), IsTop: false);
        Uptake = Arena.Lines<float>(columns);
        ForNodes(MarkInside);
    }

    public Faces Faces { get; }

    public Conductances Conductances { get; }

    /// <summary>kg/m³.</summary>
    public double Density { get; init; }

    /// <summary>At which the work moves towards −x, m/s.</summary>
    public double TravelSpeed { get; init; }

    /// <summary>Pa s.</summary>
    public double Viscosity { get; set; }

    /// <summary>Relative to the work, m/s.</summary>
    public Lines3 Velocity { get; }

    /// <summary>Beyond the still liquid's own, Pa. Only its differences within the liquid mean anything.</summary>
    public Lines<float> Pressure { get; }

    /// <summary>The velocity's parts, then the pressure.</summary>
    public Lines<float>[] Unknowns => field ??= [Velocity.X, Velocity.Y, Velocity.Z, Pressure];

    /// <summary>Through each family of faces, relative to the work, kg/s.</summary>
    public Lines<float>[] Fluxes { get; }

    /// <summary>0 where the metal is solid, and nothing moves or passes; else 1.</summary>
    public Lines<float> IsLiquid { get; }

    /// <summary>0 on a wall; else 1.</summary>
    public Lines<float> IsInside { get; }

    /// <summary>The force that holds a control volume back, over its velocity, kg/s.</summary>
    public Lines<float> Drag { get; }

    /// <summary>N/m³.</summary>
    public Lines3 BodyForce { get; }

    /// <summary>The mass that enters each control volume from outside, kg/s.</summary>
    public Lines<float> Inflow { get; }

    /// <summary>The mass that leaves each column through its top, relative to the work, kg/s. Its sum equals the inflow's.</summary>
    public Lines<float> Uptake { get; }

    public FreeFace Top { get; }

    public FreeFace Underside { get; }

    /// <summary>Whether a column lies on a plane of symmetry, so that nothing in it moves sideways.</summary>
    public bool IsMirror(Column column) =>
        (sides.MirrorOnRight && column.Index == 0) || (sides.MirrorOnLeft && column.Index == Mesh.Columns.Length - 1);

    /// <summary>The free face that a node lies on, if any.</summary>
    public FreeFace? FreeFaceAt(Column column, int node) =>
        node == column.TopNode && sides.FreeTop ? Top : node == column.FirstNode && sides.FreeUnderside ? Underside : null;

    /// <summary>Takes the <see cref="Unknowns"/> from the fields of a grid that holds this one. The walls stay at rest.</summary>
    public void Load(NodalField[] fields, Func<int, int> nodeInFields, int firstStation) => ForNodes((_, node) =>
    {
        for (int n = 0; n < fields.Length; n++)
        {
            var source = fields[n].Line(nodeInFields(node))[firstStation..];
            Line<float> target = Unknowns[n][node], isInside = IsInside[node];
            for (int i = 0; i < Grid.X.Length; i++)
            {
                target[i] = n == Unknowns.Length - 1 || isInside[i] > 0 ? source[i] : 0;
            }
        }
    });

    public void ClearLoads()
    {
        BodyForce.Clear();
        Top.Stress.Clear();
        Underside.Stress.Clear();
    }

    /// <summary>Runs a body on all the nodes, a run at a time.</summary>
    public void ForRuns(Action<Run> body) => ForColumns((_, column) =>
    {
        foreach (var nodes in Faces.RunsOf(column))
        {
            body(nodes);
        }
    });

    /// <summary>Likewise, on their faces in each family.</summary>
    public void ForFaces(Action<Run, FaceFamily> body) => ForRuns(nodes =>
    {
        foreach (var family in Faces.Families)
        {
            body(nodes, family);
        }
    });

    /// <summary>Takes from a column's vectors what points through a plane of symmetry or a free face.</summary>
    public void KeepToBoundaries(Column column, Lines3 vectors)
    {
        if (IsMirror(column))
        {
            vectors.Y[column.Nodes].Clear();
        }

        Top.KeepTo(column, vectors[column.TopNode]);
        Underside.KeepTo(column, vectors[column.FirstNode]);
    }

    /// <summary>Follows the grid's surface.</summary>
    public void Regrid()
    {
        Metrics.Update();
        Conductances.Regrid();
        Faces.Regrid(Conductances);
        ForColumns((_, column) =>
        {
            SetNormal(column, column.TopNode);
            SetNormal(column, column.FirstNode);
        });
    }

    private void SetNormal(Column column, int node)
    {
        if (FreeFaceAt(column, node) is { } face)
        {
            Line3 areas = face.Area[column.Index], normal = face.Normal[column.Index];
            Wide<float> sideways = IsMirror(column) ? 0 : 1;
            foreach (var i in normal.X.Packs)
            {
                var area = new Wide3(areas.X[i], sideways * areas.Y[i], areas.Z[i]);
                normal[i] = 1 / Max(area.Length(), Tiny) * area;
            }
        }
    }

    // At a tee's heel, the corner behind the web is a wall too.
    private void MarkInside(Column column, int node)
    {
        bool Flanked(int at) => Faces.Across.IsInner[at][0] > 0;
        bool walledSide = !IsMirror(column) && !(Flanked(node) && Flanked(Math.Max(node - 1, column.FirstNode)));
        bool walledEnd = (node == column.FirstNode || node == column.TopNode) && FreeFaceAt(column, node) is null;
        for (int i = 1; !walledSide && !walledEnd && i < Grid.X.Length - 1; i++)
        {
            IsInside[node][i] = 1;
        }
    }
}

/// <summary>The top or the underside, where the liquid slips. Each field has a line for each column.</summary>
/// <param name="Area">Outwards, m².</param>
/// <param name="Normal">Outwards; zero where the face is a wall.</param>
/// <param name="Stress">What pulls at it, Pa. Only the part along the face counts.</param>
/// <param name="IsTop">Whether it is the welded side.</param>
internal sealed record FreeFace(Lines3 Area, Lines3 Normal, Lines3 Stress, bool IsTop)
{
    public int NodeOf(Column column) => IsTop ? column.TopNode : column.FirstNode;

    /// <summary>Takes from the vectors of a column's node on this face what points through it.</summary>
    public void KeepTo(Column column, Line3 vectors)
    {
        var normal = Normal[column.Index];
        foreach (var i in normal.X.Packs)
        {
            vectors[i] = vectors[i].Across(normal[i]);
        }
    }
}
