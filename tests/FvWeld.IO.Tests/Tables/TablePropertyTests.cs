using FvWeld.IO.Measurements;
using FvWeld.IO.Tables;
using static System.FormattableString;

namespace FvWeld.IO.Tests.Tables;

/// <summary>Seeded tables in every layout: a record of two probes for an even seed, and a conductivity for an odd one.</summary>
public sealed class TablePropertyTests : IDisposable
{
    private const int Seeds = 400;

    private static readonly Scale[] Times = [new("s", 1), new("ms", 1e-3), new("min", 60)];
    private static readonly Scale[] Temperatures = [new("K", 1), new("°C", 1, 273.15), new("degF", 5.0 / 9, 459.67 * 5 / 9)];
    private static readonly Scale[] Conductivities = [new("W/(m K)", 1), new("W/cmK", 100), new("W/m/K", 1)];
    private static readonly string[] Factors = ["{0} per 10", "{0} factor 10", "{0} x10", "{0} ×10^1", "{0}*10", "{0} (x 10)", "10·{0}", "{0} x 1e1", "{0}/0.1"];

    private readonly TempFolder temp = new();

    public enum Damage
    {
        ColumnDropped,
        NameDropped,
        ValuesDropped,
        Doubled,
        Rescaled,
    }

    public void Dispose() => temp.Dispose();

    [Fact]
    public void ATableInAnyLayoutReadsBackEqual() => Assert.All(Enumerable.Range(0, Seeds), seed =>
    {
        var random = new Random(seed);
        var (columns, truth) = Make(seed, random);
        var (read, _) = Read(seed, new Layout(random).Write(temp[Invariant($"{seed}.dat")], columns));
        Assert.Equal(truth.Keys.Order(), read.Keys.Order());
        Assert.All(read, pair => AssertEqual(truth[pair.Key], pair.Value));
    });

    [Theory]
    [InlineData(Damage.ColumnDropped)]
    [InlineData(Damage.NameDropped)]
    [InlineData(Damage.ValuesDropped)]
    [InlineData(Damage.Doubled)]
    [InlineData(Damage.Rescaled)]
    public void ADamagedTableNeverReadsAsSomethingElseInSilence(Damage damage) => Assert.All(Enumerable.Range(0, Seeds), seed =>
    {
        var random = new Random(seed);
        var (columns, truth) = Make(seed, random);
        Apply(damage, columns, random);
        string path = new Layout(random).Write(temp[Invariant($"{seed}.dat")], columns);
        try
        {
            var (read, warnings) = Read(seed, path);
            Assert.All(warnings.Exists(NamesTheDamage) ? [] : read, pair => AssertEqual(truth[pair.Key], pair.Value));
        }
        catch (InvalidCaseException refusal)
        {
            Assert.Equal(path, Assert.Single(refusal.Problems).File);
        }
    });

    private static bool NamesTheDamage(string warning) =>
        ((string[])["stands under its name", "factor", "give different times", "is taken for probe"]).Any(warning.Contains);

    /// <summary>The columns, and what they say in SI units. A decoy has the right unit under the name of something else.</summary>
    private static (List<Series> Columns, Dictionary<string, double[]> Truth) Make(int seed, Random random)
    {
        int rows = random.Next(3, 9);
        double[] Any(double least, double most) => [.. Enumerable.Range(0, rows).Select(_ => least + (most - least) * random.NextDouble())];
        Series Column(string name, Scale[] scales, double[] si) => Layout.Pick(random, scales).Of(name, si);
        bool isRecord = seed % 2 == 0;
        Dictionary<string, double[]> truth = isRecord
            ? new() { ["Time"] = [.. Any(0, 60).Order()], ["TC1"] = Any(300, 1500), ["TC2"] = Any(300, 1500) }
            : new() { ["Temperature"] = [.. Any(300, 1500).Order()], ["Conductivity"] = Any(10, 60) };
        static Scale[] ScalesOf(string name) => name switch { "Time" => Times, "Conductivity" => Conductivities, _ => Temperatures };
        List<Series> columns = [.. truth.Select(pair => Column(pair.Key, ScalesOf(pair.Key), pair.Value))];
        Series[] decoys =
            [new("Current", "A", Any(150, 400)), Column("Ambient", Temperatures, Any(290, 300)), Column("Error", Conductivities, Any(1, 2))];
        columns.AddRange(decoys.Where(_ => random.Next(3) == 0));
        return ([.. random.Next(2) == 0 ? columns : columns.OrderBy(_ => random.Next()).ToList()], truth);
    }

    private static void Apply(Damage damage, List<Series> columns, Random random)
    {
        int n = random.Next(columns.Count);
        var column = columns[n];
        switch (damage)
        {
            case Damage.ColumnDropped:
                columns.RemoveAt(n);
                break;
            case Damage.NameDropped:
                columns[n] = column with { Name = null };
                break;
            case Damage.ValuesDropped:
                columns[n] = column with { Values = null };
                break;
            case Damage.Doubled:
                // A second column of times before a channel would be that channel's own, which is a layout and no damage.
                int place = column.Name == "Time" ? n + random.Next(2) : random.Next(columns.Count + 1);
                columns.Insert(place, column with { Values = Array.ConvertAll(column.Values!, value => 1.3 * value) });
                break;
            default:
                string name = string.Format(null, Layout.Pick(random, Factors), column.Name);
                columns[n] = column with { Name = name, Values = Array.ConvertAll(column.Values!, value => 10 * value) };
                break;
        }
    }

    private static (Dictionary<string, double[]> Values, List<string> Warnings) Read(int seed, string path)
    {
        if (seed % 2 == 1)
        {
            List<string> warnings = [];
            var curve = PropertyTable.Conductivity(new(path), warnings);
            return (new() { ["Temperature"] = [.. curve.Temperatures], ["Conductivity"] = [.. curve.Values] }, warnings);
        }

        var reader = new ThermocoupleTable(new(["TC1", "TC2"], []));
        var table = Table.Read(path, reader.Knows);
        var log = reader.Read(table, 0);
        var values = log.Channels.ToDictionary(pair => pair.Key, pair => pair.Value.ToArray());
        values["Time"] = [.. log.Times];
        return (values, table.Warnings);
    }

    // Eight decimals of a minute are written.
    private static void AssertEqual(double[] expected, double[] actual) => Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) < 1e-6);

    private sealed record Scale(string Unit, double Size, double Zero = 0)
    {
        public Series Of(string name, double[] si) => new(name, Unit, Array.ConvertAll(si, value => (value - Zero) / Size));
    }
}
