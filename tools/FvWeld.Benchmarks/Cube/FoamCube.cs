using System.Runtime.InteropServices;

namespace FvWeld.Benchmarks;

/// <summary>
/// The lid-driven cube in OpenFOAM's simpleFoam, from rest: SIMPLEC, central differences, and GAMG for the pressure. Its mesh is built
/// beforehand, and its files are binary.
/// </summary>
internal sealed class FoamCube
{
    // Of 0.95, 0.97, 0.98 and 0.99, the last two need the fewest steps.
    private const double Relaxation = 0.98;
    private readonly FoamCase foam;
    private readonly double[] centres;

    public FoamCube(Bench bench, int cells, double ratio)
    {
        foam = new(bench, "cube");
        double[] edges = CubeFlow.Edges(cells, ratio);
        centres = [.. edges.Zip(edges[1..], (low, high) => (low + high) / 2)];
        string grading = $"((1 1 {ratio}) (1 1 {1 / ratio}))";
        foam.Write("system/blockMeshDict", "dictionary", $$"""
            vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 1) (1 0 1) (1 1 1) (0 1 1));
            blocks (hex (0 1 2 3 4 5 6 7) ({{cells}} {{cells}} {{cells}}) simpleGrading ({{grading}} {{grading}} {{grading}}));
            boundary (
                lid { type wall; faces ((4 5 6 7)); } walls { type wall; faces ((1 2 6 5) (0 4 7 3) (0 1 5 4) (3 7 6 2) (0 3 2 1)); });
            """);
        foam.Write("system/fvSchemes", "dictionary", """
            ddtSchemes { default steadyState; } gradSchemes { default Gauss linear; }
            divSchemes { default Gauss linear; div(phi,U) bounded Gauss linear; } laplacianSchemes { default Gauss linear orthogonal; }
            interpolationSchemes { default linear; } snGradSchemes { default orthogonal; }
            """);
        foam.Write("system/fvSolution", "dictionary", $$"""
            solvers {
                p { solver GAMG; smoother GaussSeidel; tolerance 1e-9; relTol 0.1; }
                U { solver smoothSolver; smoother symGaussSeidel; tolerance 1e-9; relTol 0.1; } }
            SIMPLE { consistent yes; nNonOrthogonalCorrectors 0; pRefCell 0; pRefValue 0; }
            relaxationFactors { equations { U {{Relaxation}}; } }
            """);
        foam.Write("constant/transportProperties", "dictionary", $"transportModel Newtonian; nu {1 / CubeFlow.Reynolds};");
        foam.Write("constant/turbulenceProperties", "dictionary", "simulationType laminar;");
        foam.Write("0/U", "volVectorField", """
            dimensions [0 1 -1 0 0 0 0]; internalField uniform (0 0 0);
            boundaryField { lid { type fixedValue; value uniform (0 1 0); } walls { type noSlip; } }
            """);
        foam.Write("0/p", "volScalarField", """
            dimensions [0 2 -2 0 0 0 0]; internalField uniform 0; boundaryField { lid { type zeroGradient; } walls { type zeroGradient; } }
            """);
        WriteControls(1, 1);
        Bench.Run(foam.Folder, "blockMesh");
    }

    /// <summary>
    /// Runs so many steps from rest, keeping the flow after every <paramref name="interval"/>, and returns the seconds taken.
    /// </summary>
    public double Run(int steps, int interval)
    {
        WriteControls(steps, interval);
        return Bench.Seconds(() => Bench.Run(foam.Folder, "simpleFoam"));
    }

    /// <summary>A flow that was kept.</summary>
    public CubeFlow After(int steps)
    {
        int cells = centres.Length;
        ReadOnlySpan<byte> file = File.ReadAllBytes(Path.Combine(foam.Folder, $"{steps}", "U"));
        file = file[file.IndexOf("internalField"u8)..];
        double[] u = MemoryMarshal.Cast<byte, double>(file.Slice(file.IndexOf((byte)'(') + 1, 3 * sizeof(double) * cells * cells * cells))
            .ToArray();
        return new(centres, (i, j, k) => (u[3 * (i + cells * (j + cells * k)) + 1], u[3 * (i + cells * (j + cells * k)) + 2]));
    }

    private void WriteControls(int steps, int interval) => foam.Write("system/controlDict", "dictionary", $"""
        application simpleFoam; startFrom startTime; startTime 0; stopAt endTime; endTime {steps}; deltaT 1;
        writeControl timeStep; writeInterval {interval}; writeFormat binary;
        """);
}
