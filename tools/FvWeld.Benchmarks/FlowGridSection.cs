using FvWeld.FiniteVolume;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.Benchmarks;

/// <summary>The default grid's error with flow, against cells three times smaller.</summary>
internal sealed class FlowGridSection : ISection
{
    public string Name => "flow-grids";

    public string? Missing(Bench bench) => null;

    public IEnumerable<Row> Run(Bench bench)
    {
        (string Name, WeldCase Weld)[] welds =
        [
            ("outward", Pool(FlowForces.Marangoni, slope: -4e-4)),
            ("inward", Pool(FlowForces.Marangoni, slope: 2e-4)),
            ("Lorentz", Pool(FlowForces.Lorentz, slope: 0)),
            ("sulphur", Pool(FlowForces.All, slope: null) with { Flow = new() }),
            ("case 1", WeldSamples.Paper[0] with { Flow = new() }),
            ("case 5", WeldSamples.Paper[4] with { Flow = new() }),
        ];
        var pairs = Array.ConvertAll(welds, weld => (weld.Name, Usual: FiniteVolumeSolver.Solve(weld.Weld).Summary,
            Finest: FiniteVolumeSolver.Solve(weld.Weld with { Grid = new() { Refinement = 3 } }).Summary));
        Row Errors(string work, double? target, Func<WeldSummary, double> value)
        {
            double[] errors = Array.ConvertAll(pairs, pair => value(pair.Usual) / value(pair.Finest) - 1);
            string each = string.Join(", ", errors.Select((error, n) => $"{pairs[n].Name} {100 * error:+0.0;-0.0;0.0}")) + " %";
            return new(work, errors.Max(Math.Abs), null, target, each);
        }

        yield return Errors("With flow, the default grid's worst error in the width", 0.03, summary => summary.Bead.Width);
        yield return Errors("In the penetration", 0.08, summary => summary.Bead.Penetration);
        yield return Errors("In the mean speed", null, summary => summary.Flow!.MeanSpeed);
    }

    // 1.4 kW on a steel plate with 150 ppm of sulphur.
    private static WeldCase Pool(FlowForces forces, double? slope) => new()
    {
        Process = new() { Power = 1400, Current = 150, TravelSpeed = 2.5e-3 },
        Source = new GaussianSource(2e-3),
        Joint = new PlateJoint(10e-3),
        Material = MaterialLibrary.Stainless304L.Material with { SurfaceTensionSlope = slope, Composition = Composition.Empty.With("S", 150e-6) },
        Flow = new() { Forces = forces, EffectiveViscosity = 0.06, EffectiveConductivity = 80 },
    };
}
