using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>
/// The mass that crosses each control volume's faces as the work moves under the arc, kg/s. The flux through a sloping face comes from
/// continuity, so a uniform field stays uniform; through the top it is the filler.
/// </summary>
internal sealed class MassFluxes(EnergyState state, double massSpeed)
{
    /// <summary>Through the front face, towards −x.</summary>
    public Lines<float> Rearward { get; } = state.NewField<float>();

    /// <summary>Through the upper face; to be read only in a lifted column.</summary>
    public Lines<float> Upward { get; } = state.NewField<float>();

    public void Update()
    {
        var columns = Array.FindAll(state.Mesh.Columns, state.Metrics.HasChanged);
        state.Workers.For(columns.Length, n => Update(columns[n]));
    }

    private void Update(Column column)
    {
        var mesh = state.Mesh;
        double perHeight = massSpeed * column.Width;
        Line<float> faceLift = state.Metrics.FaceLift[column.Index], sinking = state.Metrics.Sinking[column.Index];
        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            Wide<float> atRest = massSpeed * mesh.AreaAtRest(column, node), perLift = massSpeed * mesh.AreaPerLift(column, node);
            Wide<float> perSinking = perHeight * (mesh.Follow[node] + mesh.Follow[Math.Min(node + 1, column.TopNode)]) / 2;
            Line<float> rearward = Rearward[node], upward = Upward[node];
            foreach (var i in rearward.Packs)
            {
                rearward[i] = atRest + perLift * faceLift[i];
            }

            if (state.Metrics.IsLifted(column))
            {
                foreach (var i in upward.Packs)
                {
                    upward[i] = perSinking * sinking[i];
                }
            }
        }
    }
}
