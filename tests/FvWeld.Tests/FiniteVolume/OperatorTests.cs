using FvWeld.FiniteVolume.Energy;
using FvWeld.FiniteVolume.Operators;
using FvWeld.Grids;
using FvWeld.Model;
using static FvWeld.Tests.FiniteVolume.Welds;

namespace FvWeld.Tests.FiniteVolume;

public sealed class OperatorTests
{
    private const double Half = 8 * Mm, Thickness = 6 * Mm;
    private static readonly WeldCase Weld =
        Quick with { Material = LinearSteel with { SurfaceTension = 1 }, Losses = Losses.None, Joint = new CornerJoint(Thickness) };

    [Fact]
    public void ManufacturedSolutionOnAWarpedVeeConvergesAtSecondOrder()
    {
        double coarse = ManufacturedError(24), fine = ManufacturedError(48);
        Assert.InRange(Order(coarse, fine), 1.8, 2.4);
        Assert.True(fine < 0.01, $"{fine}");
    }

    [Fact]
    public void AUniformFieldIsKeptToRounding()
    {
        using var equation = TestGrids.Equation(Weld, Warped(12));
        var solver = new EnergySolver(equation);
        equation.State.Potential.All.Fill(20000);
        solver.Refresh();
        equation.Evaluate();

        // The inlet brings cold metal. Elsewhere the balance is that of single-precision mass fluxes.
        foreach (var (_, node, i) in equation.State.Grid.Nodes().Where(node => node.Station < 12))
        {
            double carried = equation.Advection!.Fluxes.Rearward.At(node, i) * equation.State.Enthalpy.At(node, i);
            Assert.InRange(equation.Residual.At(node, i) / carried, -1e-6, 1e-6);
        }
    }

    [Fact]
    public void ALinearFieldConductsNothingIntoAnInnerVolume()
    {
        var grid = Warped(12);
        using var equation = TestGrids.Equation(Weld with { Process = Weld.Process with { TravelSpeed = 1e-12 } }, grid);
        foreach (var (column, node, i) in grid.Nodes())
        {
            equation.State.Potential.At(node, i) = 1e6 * (grid.X[i] - 2 * column.Y + 3 * grid.Z(column, node, i));
        }

        equation.Evaluate();
        var inner = grid.Nodes().Where(n =>
            n.Station is > 0 and < 12 && n.Column.Index is > 0 and < 12 && n.Node > n.Column.FirstNode && n.Node < n.Column.TopNode);
        Assert.All(inner, n => Assert.InRange(equation.Residual.At(n.Node, n.Station), -1e-5, 1e-5));
        Assert.True(Math.Abs(equation.Residual.At(grid.Section.Tops[3].TopNode, 5)) > 1);
    }

    [Fact]
    public void TheVolumesAddUpToTheMetalUnderTheSurface()
    {
        var grid = Warped(12);
        using var equation = TestGrids.Equation(Weld, grid);
        foreach (var column in grid.Section.Columns)
        {
            for (int i = 0; i < grid.X.Length; i++)
            {
                double prism = column.Width * grid.Length(i) * (grid.Surface(column, i) - grid.Z(column, column.FirstNode, i));
                var nodes = Enumerable.Range(column.FirstNode, column.Count);
                Assert.Equal(1, nodes.Sum(node => new Volumes<double>(equation.State.Metrics, column, node)[i]) / prism, 1e-6);
            }
        }
    }

    [Fact]
    public void ATermCannotChangeTheTrueConductancesThroughTheRoughJacobian()
    {
        double[] even = TestGrids.Even(-Half, Half, 4);
        using var equation = TestGrids.Equation(Weld with { Wire = null }, TestGrids.Of(Weld.Joint, even, even, 2));
        var jacobian = new RoughJacobian(equation.State, equation.Conductances, stirred: false);
        Assert.Throws<InvalidOperationException>(() => jacobian.InColumn(equation.State.Mesh.Columns[0]));
    }

    [Fact]
    public void EveryTermIsInADerivativesTest()
    {
        IEnumerable<Type> TermsOf(bool transient)
        {
            using var equation = WithEveryTerm(transient);
            return [.. equation.Terms.Select(term => term.GetType())];
        }

        var terms = typeof(EnergyTerm).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(EnergyTerm)));
        Assert.Empty(terms.Except(TermsOf(transient: false)).Except(TermsOf(transient: true)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheDerivativeMatchesTheResidual(bool transient)
    {
        using var equation = WithEveryTerm(transient);
        var grid = equation.State.Grid;
        var solver = new EnergySolver(equation);
        var (change, loss) = (equation.State.NewField<float>(), equation.State.NewField<float>());
        var random = new Random(5);
        double[] Residual(double step)
        {
            foreach (var (_, node, i) in grid.Nodes())
            {
                equation.State.Potential.At(node, i) += step * change.At(node, i);
            }

            solver.Refresh();
            equation.Evaluate();
            return [.. grid.Nodes().Select(n => equation.Residual.At(n.Node, n.Station))];
        }

        foreach (var (_, node, i) in grid.Nodes())
        {
            (equation.State.Potential.At(node, i), change[node][i]) = (random.Next(2) == 0 ? 20000 : 60000, random.NextSingle());
        }

        double[] before = Residual(-50), after = Residual(100);
        _ = Residual(-50);
        equation.Derivative(change, loss);
        Assert.All(grid.Nodes().Select((n, index) => (before[index] - after[index]) / 100 - loss.At(n.Node, n.Station)), miss =>
            Assert.InRange(miss, -2e-6, 2e-6));
    }

    // A term that is off by default must be switched on here.
    private static EnergyEquation WithEveryTerm(bool transient)
    {
        var (grid, weld) = (Warped(8), Quick with { Joint = Weld.Joint });
        var equation = TestGrids.Equation(transient ? weld with { Path = WeldPath.Straight(Half) } : weld with { Flow = new() }, grid);
        if (transient)
        {
            equation.Storage!.Rate = 2;
        }
        else
        {
            new DropletHeat(grid, new(300, 2 * Mm, 1, 2 * Mm), Weld.Process).Spread(equation.Filler!.Cylinder);
            equation.Filler.Power = 3000;
            equation.Stirring!.Follow(RandomCurrents(equation.State));
        }

        return equation;
    }

    // They do not balance, so they bring heat in, as the filler's mass does. They live in the energy's memory, on a box that is its whole
    // grid.
    private static Currents RandomCurrents(EnergyState state)
    {
        var (faces, conductances, random) = (new Faces(state), new Conductances(state, null, deforms: true), new Random(7));
        conductances.Regrid();
        faces.Regrid(conductances);
        var fluxes = faces.NewFaceFields();
        foreach (var (family, (_, node, i)) in faces.Families.SelectMany(family => state.Grid.Nodes().Select(node => (family, node))))
        {
            fluxes[family.Index][node][i] = 0.1f * family.Link[node][i] * (random.NextSingle() - 0.5f);
        }

        return new(new(state.Grid, GridRange.Whole(state.Grid)), state, faces, fluxes, faces.NewField());
    }

    // A right-angled V with a crater and a bead of its own.
    internal static WeldGrid Warped(int cells)
    {
        var grid = TestGrids.Of(Weld.Joint, TestGrids.Even(-Half, Half, cells), TestGrids.Even(-Half, Half, cells), cells / 2);
        foreach (var (column, _, i) in grid.Nodes().Where(node => node.Node == node.Column.TopNode))
        {
            double x = grid.X[Math.Clamp(i, 1, cells - 1)] / Half;
            grid.Lift(column)[i] = 1.5 * Mm * Math.Sin(Math.PI * x / 2) * Math.Cos(Math.PI * column.Y / (2 * Half));
        }

        return grid;
    }

    // u = (1 − r²/R²)⁴ in a ball that lies inside the metal, under the root, so that it meets the insulated boundaries exactly.
    private static double ManufacturedError(int cells)
    {
        const double Radius = 2.8 * Mm, Centre = -4.3 * Mm, Peak = 1e4;
        var grid = Warped(cells);
        using var equation = TestGrids.Equation(Weld, grid);
        double perLength = Weld.Process.TravelSpeed * 7800 * 700 / 30;
        (double Value, double Source) Exact(double x, double y, double z)
        {
            double s = (x * x + y * y + (z - Centre) * (z - Centre)) / (Radius * Radius), rest = Math.Max(1 - s, 0);
            double laplacian = (48 * s * rest * rest - 24 * rest * rest * rest) / (Radius * Radius),
                slope = -8 * x * rest * rest * rest / (Radius * Radius);
            return (Peak * Math.Pow(rest, 4), -Peak * (laplacian + perLength * slope));
        }

        foreach (var (column, node, i) in grid.Nodes())
        {
            double height =
                (grid.Z(column, Math.Min(node + 1, column.TopNode), i) - grid.Z(column, Math.Max(node - 1, column.FirstNode), i)) / 2;
            equation.Arc.Add(node, i, Exact(grid.X[i], column.Y, grid.Z(column, node, i)).Source * grid.Length(i) * column.Width * height);
        }

        equation.Arc.Power = 1;
        var solver = new EnergySolver(equation);
        solver.Refresh();
        Assert.True(solver.Solve(new(1e-5, 0, 20), default) <= 1e-5);
        return Math.Sqrt(grid.Nodes().Average(n =>
            Math.Pow(equation.State.Potential.At(n.Node, n.Station)
                - Exact(grid.X[n.Station], n.Column.Y, grid.Z(n.Column, n.Node, n.Station)).Value, 2))) / Peak;
    }
}
