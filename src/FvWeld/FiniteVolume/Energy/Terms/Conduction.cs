using FvWeld.FiniteVolume.Operators;
using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>∇²u, which in Kirchhoff's potential depends on the grid alone.</summary>
internal sealed class Conduction(EnergyState state, Conductances conductances) : EnergyTerm
{
    public override void Regrid() => conductances.Regrid();

    public override void AddHeat(Column column, Lines<double> gain) => Conduct(column, state.Potential, gain);

    public override void AddChange(Column column, Change change, Lines<float> gain) => Conduct(column, change.Potential, gain);

    private void Conduct<T>(Column column, Lines<T> potential, Lines<T> gain)
        where T : unmanaged
    {
        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            conductances.Laplacian.AddDifferences(node, potential, gain[node]);
        }
    }
}
