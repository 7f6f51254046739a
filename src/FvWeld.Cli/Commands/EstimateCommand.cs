using System.CommandLine;
using System.Globalization;
using System.Text;
using FvWeld.Analytical.Estimates;
using FvWeld.Cli.Terminal;
using FvWeld.IO;
using FvWeld.IO.Results;
using FvWeld.IO.Units;

namespace FvWeld.Cli.Commands;

internal sealed class EstimateCommand : WeldCommand
{
    private readonly Option<string> at = Text("--at", "TEMPERATURE", "Where cooling rates are taken (default: \"550 C\")");
    private readonly Option<string> rate = Text("--cooling-rate", "RATE", "Find the speed and the preheat for a rate: \"6 K/s\"");
    private readonly Option<string> time = Text("--t85", "TIME", "Find the speed and the preheat for a t8/5: \"12 s\"");
    private readonly Option<string> process = Text("--process", "saw|gmaw|gtaw", "Sets EN 1011-2's thermal efficiency");
    private readonly Option<string> hydrogen = Text("--hydrogen", "HD", "Diffusible hydrogen for the preheat, in ml/100 g (default: 5)");
    private readonly Option<string[]> peaks = new("--peak-at")
    {
        HelpName = "DISTANCE",
        Description = "Adams's peak temperature this far from the fusion line: \"1.5 mm\" (repeatable)",
    };

    public EstimateCommand()
        : base("estimate", "Handbook formulas for a case: pool, HAZ and cooling, or the speed and preheat for a wanted cooling")
    {
        foreach (var option in (Option[])[at, rate, time, peaks, process, hydrogen])
        {
            Options.Add(option);
        }
    }

    public override int Run(CommandContext context)
    {
        var options = ReadOptions(context.Parsed);
        var loaded = context.LoadCase();
        var estimate = Handbook.Estimate(loaded.Case, options);
        estimate = estimate with { Warnings = [.. loaded.Warnings, .. estimate.Warnings] };
        using var summary = new MemoryStream();
        EstimateJson.Write(summary, loaded.Case.Title, estimate);

        using var folder = context.OpenResults();
        folder.Write("summary.json", summary.WriteTo);
        folder.WriteText("case.toml", CaseFile.Format(loaded.Case));
        EstimateTables.Print(context, estimate, loaded.Case.Joint);
        foreach (string warning in estimate.Warnings)
        {
            context.Warn(warning);
        }

        context.Commit(folder);
        if (context.Json)
        {
            context.Out.Write(Encoding.UTF8.GetString(summary.ToArray()));
        }

        return ExitCode.Done;
    }

    private static Option<string> Text(string name, string value, string help) => new(name) { HelpName = value, Description = help };

    private EstimateOptions ReadOptions(ParseResult parsed)
    {
        var problems = new List<InputProblem>();
        double Read(Option option, string text, Dimension dimension)
        {
            problems.AddRange(Quantity.Read(option.Name, text, dimension, out double value) is { } problem ? [problem] : []);
            return value;
        }

        double? Optional(Option<string> option, Dimension dimension) =>
            parsed.GetValue(option) is { } text ? Read(option, text, dimension) : null;
        var options = new EstimateOptions
        {
            RateTemperature = Optional(at, Dimension.Temperature),
            WantedCoolingRate = Optional(rate, Dimension.CoolingRate),
            WantedCoolingTime = Optional(time, Dimension.Time),
            PeakDistances = Array.ConvertAll(parsed.GetValue(peaks) ?? [], text => Read(peaks, text, Dimension.Length)),
            Process = parsed.GetValue(process)?.ToUpperInvariant() switch
            {
                "SAW" => ArcProcess.Saw,
                "GMAW" => ArcProcess.Gmaw,
                "GTAW" => ArcProcess.Gtaw,
                _ => null,
            },
        };
        if (options.Process is null && parsed.GetValue(process) is { } unknown)
        {
            problems.Add(new(process.Name, $"the process {Quantity.Quoted(unknown)} is not known", "Give saw, gmaw or gtaw"));
        }

        if (parsed.GetValue(hydrogen) is { } content)
        {
            string number = content.Replace(" ", "").Replace("ml/100g", "", StringComparison.OrdinalIgnoreCase);
            if (!double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
            {
                problems.Add(new(hydrogen.Name, $"{Quantity.Quoted(content)} is not a content of hydrogen", "Write 5 or \"5 ml/100 g\""));
            }

            options = options with { Hydrogen = value };
        }

        return problems.Count == 0 ? options : throw new InvalidCaseException(problems);
    }
}
