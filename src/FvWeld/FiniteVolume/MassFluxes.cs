using System.Numerics;
using FvWeld.Grids;
using FvWeld.Numerics;
using static System.Numerics.Vector;

namespace FvWeld.FiniteVolume;

/// <summary>
/// The mass that crosses each control volume's faces as the work moves under the arc, kg/s. The flux through a sloping face comes from
/// continuity, so a uniform field stays uniform; through the top it is the filler.
/// </summary>
internal sealed unsafe class MassFluxes(Arena arena, GridMetrics metrics, double massSpeed)
{
    private readonly SectionMesh mesh = metrics.Grid.Section;

    /// <summary>Through the front face, towards −x.</summary>
    public Lines<float> Rearward { get; } = arena.Lines<float>(metrics.Grid.Section.Nodes);

    /// <summary>Through the upper face; zero unless the column is lifted.</summary>
    public Lines<float> Upward { get; } = arena.Lines<float>(metrics.Grid.Section.Nodes);

    public void Update(Workers workers)
    {
        var columns = Array.FindAll(mesh.Columns, column => metrics.Changed[column.Index]);
        workers.For(columns.Length, n => Update(columns[n]));
    }

    private void Update(Column column)
    {
        double perHeight = massSpeed * column.Width;
        float* faceLift = metrics.FaceLift[column.Index], sinking = metrics.Sinking[column.Index];
        bool lifted = metrics.IsLifted(column);
        for (int p = column.FirstNode; p <= column.TopNode; p++)
        {
            float rest = (float)(perHeight * SectionMesh.HalfSpan(mesh.Z, column, p));
            float perLift = (float)(perHeight * SectionMesh.HalfSpan(mesh.Follow, column, p));
            float perSinking = (float)(perHeight * (mesh.Follow[p] + mesh.Follow[Math.Min(p + 1, column.TopNode)]) / 2);
            for (nint i = 0; i < arena.Stride; i += Vector<float>.Count)
            {
                (new Vector<float>(rest) + perLift * Load(faceLift + i)).Store(Rearward[p] + i);
                if (lifted)
                {
                    (perSinking * Load(sinking + i)).Store(Upward[p] + i);
                }
            }
        }
    }
}
