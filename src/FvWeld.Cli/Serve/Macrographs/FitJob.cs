using System.Text.Json.Nodes;
using FvWeld.Cli.Serve.Form;
using FvWeld.Cli.Serve.Http;
using FvWeld.IO.Cases;
using FvWeld.IO.Reports;
using FvWeld.IO.Settings;
using FvWeld.IO.Units;
using FvWeld.Model;
using FvWeld.Studies;

namespace FvWeld.Cli.Serve.Macrographs;

/// <summary>Fits chosen inputs to the traced fusion line, on the case's full grid, as <c>fvweld calibrate</c> does.</summary>
internal static class FitJob
{
    /// <summary>One line cannot tell more inputs apart.</summary>
    private const int MostInputs = 6;

    /// <summary>More than a fit determines, and few enough for a field.</summary>
    private const int FittedDigits = 4;

    public static void Run(Welds welds, PageRequest request, Exchange exchange)
    {
        var edited = new EditedCase(welds.Start, request.Edits);
        var macrograph = Tracing.Of(request, edited.Weld) is { Outline.Count: > 0 } traced
            ? traced
            : throw new InvalidCaseException("", "there is no line to fit to", "Set the scale and the origin, and trace the fusion line");
        var free = request.Fit.Length is > 0 and <= MostInputs
            ? Array.ConvertAll(request.Fit, range => RangeText.Free("fit", range, edited.Document))
            : throw new InvalidCaseException("", "that is too few or too many inputs", Invariant($"Choose from 1 to {MostInputs}"));

        // A trial is edited as the page would be, so that the fitted values give the same weld there.
        WeldCase Trial(IReadOnlyList<double> values)
        {
            var tried = free.Zip(values, (one, value) => new Edit(one.Key.Name, Quantity.Format(value, one.Key.Dimension)));
            return new EditedCase(welds.Start, [.. request.Edits, .. tried]).Weld with { Macrograph = macrograph };
        }

        var result = Fit(welds, edited.Solver, [.. free.Select(one => one.Input)], new("The weld", Trial) { FitsOutline = true }, exchange);
        var units = edited.Weld.Units;
        string distance = $"{Digits.Of(units.Length.Of(result.Outlines[0].MeanDistance), 2)} {units.Length.Symbol}";
        exchange.SendEvent("fitted", new()
        {
            ["inputs"] = result.Inputs.ToJson(input => JsonOf(input, units)),
            ["verdict"] = Invariant($"After {result.Solves} solves the fitted line lies {distance} from the traced one, on average. ")
                + "The intervals cover the trace's scatter, not an error of the model or its grid.",
            ["warnings"] = result.Warnings.ToJson(),
        });
    }

    private static CalibrationResult Fit(Welds welds, NamedSolver solver, FreeInput[] inputs, MeasuredWeld measured, Exchange exchange)
    {
        if (!welds.Fitting.Wait(0, exchange.Cancellation))
        {
            exchange.SendEvent("progress", new() { ["text"] = "Waiting for another fit to end", ["fraction"] = 0 });
            welds.Fitting.Wait(exchange.Cancellation);
        }

        try
        {
            return Calibration.Fit(
                inputs,
                [measured],
                (weld, options, cancellation) => solver.Solve(weld, (options ?? new()) with { MostNodes = Welds.MostNodes }, cancellation),
                new() { Threads = welds.Threads, Progress = new EventProgress(exchange, "Fit") },
                exchange.Cancellation);
        }
        finally
        {
            welds.Fitting.Release();
        }
    }

    private static JsonObject JsonOf(FittedInput input, UnitSystem units)
    {
        var unit = FieldUnit.Of(CaseKeys.Find(input.Name)!, units);
        string Text(double si) => FieldUnit.Text(unit.Of(si), FittedDigits);
        return new()
        {
            ["key"] = input.Name,
            ["value"] = $"{Text(input.Value)} {unit.Symbol}".TrimEnd(),
            ["interval"] = !input.IsDetermined ? "not determined"
                : $"{Text(input.Lower)} to {Text(input.Upper)}{(input.IsAtBound ? ", at a bound" : "")}",
        };
    }
}
