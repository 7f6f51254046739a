using System.Text;

namespace FvWeld.Benchmarks;

/// <summary>
/// OpenFOAM's scalarTransportFoam making one linear solve (GAMG, DILU smoother, tolerance 1e-6) of a Gaussian source moving over a
/// graded 72 × 66 × 47 box. Its mesh is built beforehand, and it reads and writes binary files, which is its faster way.
/// </summary>
internal sealed class Yardstick
{
    private const double Power = 4000, Sigma = 2.5e-3, Speed = 5e-3, Conductivity = 30, HeatCapacity = 7800 * 700;
    private static readonly string[] Sides = ["inlet", "outlet", "walls", "top"];
    private readonly FoamCase foam;

    public Yardstick(Bench bench)
    {
        foam = new(bench, "openfoam");
        WriteControls();
        WriteMesh();
        Bench.Run(foam.Folder, "blockMesh");
        WriteFields();
    }

    public Usage Run()
    {
        var usage = Usage.Of(foam.Folder, "scalarTransportFoam");
        string solve = usage.Output.Split('\n').Single(line => line.Contains("Solving for T", StringComparison.Ordinal));
        double residual = double.Parse(solve.Split("Final residual = ")[1].Split(',')[0], null);
        return residual <= 1e-6 ? usage : throw new BenchmarkException($"OpenFOAM did not converge: {solve}");
    }

    // The centres of cells that grow by `ratio` from the first to the last.
    private static IEnumerable<double> Centres(double length, int cells, double ratio)
    {
        double growth = Math.Pow(ratio, 1.0 / (cells - 1));
        double Edge(int n) => length * (Math.Pow(growth, n) - 1) / (Math.Pow(growth, cells) - 1);
        return Enumerable.Range(0, cells).Select(n => (Edge(n) + Edge(n + 1)) / 2);
    }

    private void WriteControls()
    {
        foam.Write("system/controlDict", "dictionary", """
            application scalarTransportFoam; startFrom startTime; startTime 0; stopAt endTime; endTime 1; deltaT 1;
            writeControl timeStep; writeInterval 1; writeFormat binary;
            """);
        foam.Write("system/fvSchemes", "dictionary", """
            ddtSchemes { default steadyState; } gradSchemes { default Gauss linear; } divSchemes { default Gauss upwind; }
            laplacianSchemes { default Gauss linear orthogonal; } interpolationSchemes { default linear; } snGradSchemes { default orthogonal; }
            """);
        foam.Write("system/fvSolution", "dictionary", """
            solvers { T { solver GAMG; smoother DILU; tolerance 1e-6; relTol 0; } } SIMPLE { nNonOrthogonalCorrectors 0; }
            """);
        foam.Write("constant/transportProperties", "dictionary", $"DT [0 2 -1 0 0 0 0] {Conductivity / HeatCapacity};");
    }

    private void WriteMesh() => foam.Write("system/blockMeshDict", "dictionary", """
        scale 0.001;
        vertices ((-400 -54 -15) (50 -54 -15) (50 54 -15) (-400 54 -15) (-400 -54 0) (50 -54 0) (50 54 0) (-400 54 0));
        blocks (hex (0 1 2 3 4 5 6 7) (72 66 47) simpleGrading (((400 52 0.02) (50 20 10)) ((54 33 0.1) (54 33 10)) 0.25));
        boundary (
            inlet { type patch; faces ((1 2 6 5)); } outlet { type patch; faces ((0 4 7 3)); }
            walls { type wall; faces ((0 1 5 4) (3 7 6 2) (0 3 2 1)); } top { type wall; faces ((4 5 6 7)); });
        """);

    private void WriteFields()
    {
        // blockMesh numbers the top's faces with y running fastest.
        double[] along = [.. Centres(0.4, 52, 50).Reverse().Select(x => -x), .. Centres(0.05, 20, 10)];
        double[] across = [.. Centres(0.054, 33, 10).Reverse().Select(y => -y), .. Centres(0.054, 33, 10)];
        var gradient = new StringBuilder();
        foreach (var (x, y) in along.SelectMany(x => across.Select(y => (x, y))))
        {
            gradient.Append(Power / (2 * Math.PI * Sigma * Sigma * Conductivity) * Math.Exp(
                -Math.Min((x * x + y * y) / (2 * Sigma * Sigma), 200))).Append(' ');
        }

        foam.Write("0/T", "volScalarField", $$"""
            dimensions [0 0 0 1 0 0 0]; internalField uniform 300;
            boundaryField {
                inlet { type fixedValue; value uniform 300; } outlet { type zeroGradient; } walls { type zeroGradient; }
                top { type fixedGradient; gradient nonuniform List<scalar> {{along.Length * across.Length}} ({{gradient}}); } }
            """);
        string moving = string.Join(' ', Sides.Select(side => $"{side} {{ type fixedValue; value uniform ({-Speed} 0 0); }}"));
        foam.Write("0/U", "volVectorField", $"dimensions [0 1 -1 0 0 0 0]; internalField uniform ({-Speed} 0 0); boundaryField {{ {moving} }}");
    }
}
