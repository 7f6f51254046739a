using FvWeld.FiniteVolume.Energy;
using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.Tests.FiniteVolume;

/// <summary>Plain grids and equations, for the exact solutions that no weld case describes.</summary>
internal static class TestGrids
{
    public static readonly Workers Serial = new(1);

    public static double[] Even(double from, double to, int cells) =>
        [.. Enumerable.Range(0, cells + 1).Select(n => from + (to - from) * n / cells)];

    public static WeldGrid Of(Joint joint, double[] x, double[] y, int layers) =>
        new(x, new SectionMesher(joint.Section(), new Grading(0, 0, 1), 1).Mesh(y, layers, null), isHalf: false);

    public static EnergyEquation Equation(WeldCase weld, WeldGrid grid)
    {
        var equation =
            new EnergyEquation(weld, grid, new(weld.Material, weld.Process.InitialTemperature, weld.Process.AmbientTemperature), Serial);
        equation.Regrid();
        return equation;
    }

    public static IEnumerable<(Column Column, int Node, int Station)> Nodes(this WeldGrid grid) =>
        from column in grid.Section.Columns
        from node in Enumerable.Range(column.FirstNode, column.Count)
        from station in Enumerable.Range(0, grid.X.Length)
        select (column, node, station);

    /// <summary>Spreads the arc evenly over the section at one station.</summary>
    public static void HeatPlane(this EnergyEquation equation, int station)
    {
        var mesh = equation.State.Grid.Section;
        foreach (var (column, node, _) in equation.State.Grid.Nodes().Where(node => node.Station == 0))
        {
            equation.Arc.Add(node, station, mesh.AreaAtRest(column, node));
        }
    }

    public static ref double At(this Lines<double> field, int node, int station) => ref field[node][station];

    public static double At(this Lines<float> field, int node, int station) => field[node][station];
}
