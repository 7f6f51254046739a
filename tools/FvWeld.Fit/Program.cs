using FvWeld.Fit;
using FvWeld.IO.Cases;
using FvWeld.IO.Validation;
using FvWeld.Processes;
using FvWeld.Studies;
using MathNet.Numerics.Distributions;

const string Folder = "validation/real-welds/", Table = Folder + "welds.csv", Values = "src/FvWeld/Processes/FittedConstants.Values.cs";
if (args is not ([] or ["--quick" or "--flow"]) || !File.Exists(Values))
{
    Console.Error.WriteLine($"""
        Usage, from the checkout's root: dotnet run --project tools/FvWeld.Fit [-- --quick | -- --flow]

        Fits the process model's constants to {Table}, and then again without each source in turn.
        Writes the constants and the ranges' spreads to {Values},
        and each weld's sizes by the fit that had not seen its source to {Folder}held-out.csv.
          --quick  only prints the first fit, and writes nothing
          --flow   fits nothing, and writes each weld's sizes with flow, by the present constants, to {Folder}with-flow.csv
        """);
    return 2;
}

var welds = RealWeld.Parse(File.ReadAllText(Table), Table, CaseDocument.Parse("")).FindAll(weld => weld.Sizes.Count > 0);
if (args is ["--flow"])
{
    var flowing = Miss.Of(welds, FittedConstants.Usual, refinement: 1, flow: new());
    Print("With flow", null, flowing);
    WriteSizes("with-flow.csv", flowing);
    return 0;
}

var fitted = Descent.Fit(welds);
Print("All sources", fitted, Miss.Of(welds, Unknown.Constants(fitted), refinement: 1));
if (args is ["--quick"])
{
    return 0;
}

var heldOut = new List<Miss>();
var sources = welds.GroupBy(weld => weld.Source).ToList();
foreach (var source in sources)
{
    var without = Descent.Fit(welds.FindAll(weld => weld.Source != source.Key));
    var misses = Miss.Of(source, Unknown.Constants(without), refinement: 1);
    Print($"{source.Key}, left out", without, misses);
    heldOut.AddRange(misses);
}

Print("Each source left out", null, heldOut);

// Nine in ten, by Student's t: it is the sources that are independent, not the welds.
double reach = StudentT.InvCDF(0, 1, sources.Count - 1, 0.95);
var spreads = BeadSize.All.Where(size => heldOut.Exists(miss => miss.Size == size.Name)).Select(size =>
    $"{char.ToUpperInvariant(size.Name[0])}{size.Name[1..]}: {reach * Math.Sqrt(Miss.Mean(heldOut, size.Name, miss => miss.Error * miss.Error)):0.00}");
File.WriteAllText(Values, $$"""
    namespace FvWeld.Processes;

    // Written by tools/FvWeld.Fit.
    internal sealed partial record FittedConstants
    {
        public static FittedConstants Usual { get; } = new(
            {{string.Join(",\n        ", Named(fitted))}});

        public static ErrorSpreads Spreads { get; } = new({{string.Join(", ", spreads)}});
    }

    """);
WriteSizes("held-out.csv", heldOut);
return 0;

static void WriteSizes(string file, List<Miss> misses) => File.WriteAllText(Folder + file, "source,weld,size,value\n" + string.Concat(
    misses.Where(miss => miss.Size != Miss.Current).Select(miss => $"{miss.Weld.Source},{miss.Weld.Name},{miss.Size},{miss.Ours:G4}\n")));

static IEnumerable<string> Named(IList<double> steps) =>
    Unknown.All.Zip(Unknown.Values(steps), (unknown, value) => $"{unknown.Name}: {value}");

static void Print(string heading, IList<double>? steps, List<Miss> misses)
{
    var errors = misses.Select(miss => miss.Size).Distinct().Select(size =>
        $"{size} {100 * Miss.Mean(misses, size, miss => Math.Abs(Math.Exp(miss.Error) - 1)):0.0} %");
    Console.WriteLine($"{heading}: {string.Join(", ", errors)}{(steps is null ? "" : "\n    " + string.Join(", ", Named(steps)))}");
}
