using System.Globalization;
using FvWeld.Analytical;
using FvWeld.Model;

namespace FvWeld.Benchmarks;

/// <summary>
/// A million points of a 50 mm ellipsoid track on a half-space as the arc goes out, beside ORNL's 3DThesis, each on one thread.
/// </summary>
internal sealed class AnalyticalSection : ISection
{
    private const double Power = 4000, Speed = 5e-3, Length = 50e-3, End = Length / Speed, Initial = 300;
    private const double HalfLength = 4e-3, HalfWidth = 6e-3, Depth = 3e-3, Conductivity = 30, Density = 7800, SpecificHeat = 700;

    /// <summary>The peer writes six digits. Beyond this share of the peak rise, the two did not solve the same weld.</summary>
    private const double Agreement = 1e-4;

    private static readonly double[] X = Axis(-10e-3, 60e-3, 200), Y = Axis(-20e-3, 20e-3, 100), Z = Axis(-15e-3, 0, 50);

    private static readonly WeldCase Weld = new()
    {
        Process = new() { Power = Power, TravelSpeed = Speed, InitialTemperature = Initial },
        Source = new EllipsoidSource(HalfLength, HalfWidth, Depth),
        Joint = new PlateJoint(),
        Material = new() { Density = Density, SpecificHeat = SpecificHeat, Conductivity = Conductivity, Solidus = 1745, Liquidus = 1785 },
        Losses = Losses.None,
        Path = WeldPath.Straight(Length),
    };

    public string Name => "analytical";

    public string? Missing(Bench bench) => bench.Thesis is null ? "--thesis PATH" : null;

    public IEnumerable<Row> Run(Bench bench)
    {
        // Scattered points come in no order, so that nothing is gained from the box.
        int[] order = [.. Enumerable.Range(0, X.Length * Y.Length * Z.Length)];
        new Random(1).Shuffle(order);
        double[] x = Array.ConvertAll(order, n => X[n % X.Length]), y = Array.ConvertAll(order, n => Y[n / X.Length % Y.Length]);
        double[] z = Array.ConvertAll(order, n => Z[n / X.Length / Y.Length]);
        static AnalyticalField Field() => AnalyticalSolver.Field(Weld, new() { Threads = 1 });
        double[] Box() => Field().TemperaturesOnBox(X, Y, Z, End);
        double[] Scattered() => Field().TemperaturesAt(x, y, z, End);

        string folder = bench.Folder(Name);
        double[] peer = PeerField(bench.Thesis!, folder);
        double boxGap = Gap(peer, Box()), scatteredGap = Gap(Array.ConvertAll(order, n => peer[n]), Scattered());

        // Turn about, so that a busy spell on the machine falls on both sides.
        double peerTime = double.MaxValue, boxTime = peerTime, scatteredTime = peerTime;
        for (int round = 0; round < 7; round++)
        {
            peerTime = Math.Min(peerTime, RunPeer(bench.Thesis!, folder, output: false));
            boxTime = Math.Min(boxTime, Bench.Best(3, () => Bench.Seconds(() => Box())));
            scatteredTime = Math.Min(scatteredTime, Bench.Seconds(() => Scattered()));
        }

        string Detail(double time, double gap) =>
            $"{order.Length / time / 1e6:0.0} against {order.Length / peerTime / 1e6:0.0} million points a second; "
            + $"fields within {gap:0.0e0} of the peak rise";
        yield return Row.AtLeast("Analytical box field against 3DThesis", peerTime / boxTime, 15, Detail(boxTime, boxGap));
        yield return Row.AtLeast(
            "Analytical scattered points against 3DThesis", peerTime / scatteredTime, 1, Detail(scatteredTime, scatteredGap));
    }

    private static double[] Axis(double from, double to, int count) =>
        [.. Enumerable.Range(0, count).Select(n => from + (to - from) * n / (count - 1))];

    private static double Gap(double[] peer, double[] ours)
    {
        double gap = peer.Zip(ours, (theirs, mine) => Math.Abs(theirs - mine)).Aggregate(Math.Max) / (ours.Max() - Initial);
        return gap < Agreement ? gap : throw new BenchmarkException($"the fields differ by {gap:G3} of the peak rise.");
    }

    /// <summary>The peer's temperatures, in the order of our box.</summary>
    private static double[] PeerField(string program, string folder)
    {
        RunPeer(program, folder, output: true);
        string path = Directory.GetFiles(folder, "*.csv", SearchOption.AllDirectories) is [var only] ? only
            : throw new BenchmarkException("3DThesis did not write one snapshot.");
        var temperatures = new double[X.Length * Y.Length * Z.Length];
        static int Index(double[] axis, double at) => (int)Math.Round((at - axis[0]) / (axis[1] - axis[0]));
        foreach (string line in File.ReadLines(path).Skip(1))
        {
            double[] cells = Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture));
            temperatures[(Index(Z, cells[2]) * Y.Length + Index(Y, cells[1])) * X.Length + Index(X, cells[0])] = cells[3];
        }

        return temperatures;
    }

    /// <summary>
    /// Gives the time that the peer reports for its solve, which leaves out its start-up, and without output all writing.
    /// </summary>
    private static double RunPeer(string program, string folder, bool output)
    {
        static string Group(string name, params string[] lines) =>
            $"{name}\n{{\n{string.Concat(lines.Select(line => $"\t{line.Replace(' ', '\t')}\n"))}}}\n";
        static string Range(string name, double[] axis) => Group(name, $"Min {axis[0]}", $"Max {axis[^1]}", $"Num {axis.Length}");
        int on = output ? 1 : 0;
        var files = new Dictionary<string, string>
        {
            ["Input"] = Group("Simulation", "Name track", "Mode Mode.txt", "Material Material.txt", "Beam Beam.txt", "Path Path.txt")
                + Group("Options", "Domain Domain.txt", "Output Output.txt", "Settings Settings.txt"),
            ["Mode"] = Group("Snapshots", $"Times {End}", "Tracking None"),
            ["Material"] = Group("Constants", $"T_0 {Initial}", "T_L 1785", $"k {Conductivity}", $"c {SpecificHeat}", $"p {Density}"),
            ["Beam"] = Group("Shape", $"Width_X {HalfLength}", $"Width_Y {HalfWidth}", $"Depth_Z {Depth}")
                + Group("Intensity", $"Power {Power}", "Efficiency 1"),
            ["Path"] = $"Mode\tX(mm)\tY(mm)\tZ(mm)\tPmod\tVel(m/s)\n0\t{Length * 1e3}\t0\t0\t1\t{Speed}\n",
            ["Domain"] = Range("X", X) + Range("Y", Y) + Range("Z", Z),
            ["Output"] = Group("Grid", $"x {on}", $"y {on}", $"z {on}") + Group("Temperature", $"T {on}"),
            ["Settings"] = Group("Compute", "MaxThreads 1"),
        };
        foreach (var (name, text) in files)
        {
            File.WriteAllText(Path.Combine(folder, name + ".txt"), text);
        }

        const string Label = "Execution time (s):";
        Directory.CreateDirectory(Path.Combine(folder, "Data"));
        return Array.Find(
            Bench.Run(folder, program, "Input.txt").Split('\n'), line => line.StartsWith(Label, StringComparison.Ordinal)) is { } found
            ? double.Parse(found[Label.Length..], CultureInfo.InvariantCulture)
            : throw new BenchmarkException("3DThesis did not report its time.");
    }
}
