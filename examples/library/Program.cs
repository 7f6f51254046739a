using FvWeld;
using FvWeld.FiniteVolume;
using FvWeld.Model;

var weld = new WeldCase
{
    Process = new() { Current = 312, Voltage = 31, TravelSpeed = 4.2e-3, ArcEfficiency = 0.54 },
    Wire = new() { Diameter = 1.32e-3, FeedSpeed = 0.1693 },
    Joint = new CornerJoint(Thickness: 12.7e-3),
    Material = MaterialLibrary.A36.Material,
};
using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(5));
var options = new SolveOptions { Progress = new Progress<SolveProgress>(step => Console.Error.WriteLine(step.Stage)) };
Console.WriteLine($"Leg: {FiniteVolumeSolver.Solve(weld, options, timeout.Token).Summary.Bead.LegLeft * 1e3:F2} mm");
