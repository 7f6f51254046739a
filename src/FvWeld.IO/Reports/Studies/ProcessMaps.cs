using FvWeld.IO.Reports.Drawing;
using FvWeld.IO.Settings;
using FvWeld.IO.Sweeps;
using FvWeld.Model;

namespace FvWeld.IO.Reports.Studies;

/// <summary>Draws a sweep's main results against its inputs, in the form that the inputs' pattern allows.</summary>
internal sealed class ProcessMaps
{
    /// <summary>Beyond these, a figure would be a smear, and the report too large.</summary>
    private const int MostCells = 2500, MostPoints = 400, MostLines = 6, MostAxes = 3;

    private readonly List<(PlanColumn Column, object[] Values, object[] Levels)> inputs;
    private readonly List<(string Key, string Label, double[] Values)> results;
    private readonly int count;

    public ProcessMaps(SweepTable table)
    {
        var (plan, units) = (table.Plan, table.First.Units);
        count = plan.Count;
        inputs = [.. plan.Columns.Where(column => column.Key is not null).Select(column => column.In(units))
            .Select(column => (column, Values: Enumerable.Range(0, count).Select(column.Value).ToArray()))
            .Select(input => (input.column, input.Values, Levels: input.Values.Distinct().Order().ToArray()))
            .Where(input => input.Levels.Length > 1)];
        var headline = Headline(table.Keys, units);
        results = [.. headline.Select(result => (result.Key, result.Label, new double[count]))];
        foreach (var (weld, outcome) in table.Rows)
        {
            foreach (var (n, result) in headline.Index())
            {
                results[n].Values[weld] = result.Unit.Of(outcome.ValueOf(result.Key));
            }
        }

        results.RemoveAll(result => !Array.Exists(result.Values, double.IsFinite));
    }

    /// <summary>The few results that a welding engineer looks at first, of those that the sweep has.</summary>
    public static (string Key, string Label, ShownUnit Unit)[] Headline(List<string> keys, UnitSystem units)
    {
        (string Key, string Name, string Symbol)[] results =
        [
            keys.Contains("bead.leg_left_mm") ? ("bead.leg_left_mm", "Left leg", "mm") : ("bead.width_mm", "Width", "mm"),
            ("bead.design_throat_mm", "Design throat a", "mm"),
            ("bead.throat_mm", "Throat to deepest fusion", "mm"),
            ("bead.penetration_mm", "Penetration", "mm"),
            ("cooling.t85_s", "t8/5", "s"),
            ("hardness.haz_max_HV", "HAZ hardness", "HV"),
        ];
        return [.. from result in results
                   where keys.Contains(result.Key)
                   let unit = units.For(result.Symbol)
                   select (result.Key, $"{result.Name} ({unit.Symbol})", unit)];
    }

    public void AddTo(ReportPage page)
    {
        var numeric = inputs.Where(input => input.Levels[0] is double).OrderByDescending(input => input.Levels.Length).ToList();
        if (numeric.Count == 0 || results.Count == 0)
        {
            return;
        }

        page.Heading("Process maps");
        bool isGrid = inputs.Aggregate(1.0, (product, input) => product * input.Levels.Length) == count
            && Enumerable.Range(0, count).DistinctBy(weld => string.Join('\n', inputs.Select(input => input.Values[weld]))).Count() == count;
        if (!isGrid)
        {
            numeric.Take(MostAxes).ToList().ForEach(input => AddScatter(page, input.Column, input.Values));
            return;
        }

        // Two inputs span each figure; any others stay at their middle value.
        var across = numeric[0];
        var second = inputs.Where(input => input.Column != across.Column).OrderByDescending(input => input.Levels.Length).FirstOrDefault();
        var held = inputs.Where(input => input.Column != across.Column && input.Column != second.Column).ToList();
        string slice = string.Concat(held.Select(input => $", at {Shown(input.Column, input.Levels[input.Levels.Length / 2])}"));
        var cell = Enumerable.Range(0, count)
            .Where(weld => held.TrueForAll(input => input.Values[weld].Equals(input.Levels[input.Levels.Length / 2])))
            .ToDictionary(weld => (across.Values[weld], second.Values?[weld]));
        bool isMap = second.Levels is [double, _, _, ..];
        object[] columns = Thinned(across.Levels, isMap ? (int)Math.Sqrt(MostCells) : MostPoints);
        object?[] rows = second.Levels is null ? [null] : [.. Thinned(second.Levels, isMap ? MostCells / columns.Length : MostLines)];
        double[] x = [.. columns.Cast<double>()];
        foreach (var (key, label, values) in results)
        {
            if (isMap)
            {
                double[,] map = new double[columns.Length, rows.Length];
                for (int n = 0; n < map.Length; n++)
                {
                    map[n / rows.Length, n % rows.Length] = values[cell[(columns[n / rows.Length], rows[n % rows.Length])]];
                }

                var figure = ColourMap.Draw(Axis(across.Column), Axis(second.Column), label, x, [.. rows.Cast<double>()], map);
                page.Figure("map-" + key, figure, $"{label}{slice}. Each cell is one weld; a grey one has no such result.");
                continue;
            }

            var plot = new LinePlot(Axis(across.Column), label);
            foreach (object? row in rows)
            {
                double[] y = Array.ConvertAll(columns, column => values[cell[(column, row)]]);
                plot.Add(row is null ? "" : Shown(second.Column, row), x, y, Marks.LineAndPoints);
            }

            page.Figure("map-" + key, plot.Draw(), $"{label}{slice}. A gap is a weld with no such result.");
        }
    }

    private void AddScatter(ReportPage page, PlanColumn input, object[] settings)
    {
        var by = inputs.Where(other => other.Column != input && other.Levels.Length <= MostLines)
            .OrderByDescending(other => other.Column.Key!.Name == InputKey.Speed).FirstOrDefault();
        var series = Thinned([.. Enumerable.Range(0, count)], MostPoints)
            .ToLookup(weld => by.Column is null ? "" : Shown(by.Column, by.Values[weld]));
        foreach (var (key, label, values) in results)
        {
            var plot = new LinePlot(Axis(input), label);
            foreach (var welds in series)
            {
                plot.Add(welds.Key, [.. welds.Select(weld => (double)settings[weld])], [.. welds.Select(weld => values[weld])], Marks.Points);
            }

            page.Figure($"map-{key}-{input.Key!.Name}", plot.Draw(), $"{label}. Other inputs change from point to point too.");
        }
    }

    private static T[] Thinned<T>(T[] all, int most) =>
        all.Length <= most ? all : [.. Enumerable.Range(0, most).Select(n => all[(int)Math.Round((double)n * (all.Length - 1) / (most - 1))])];

    private static string Axis(PlanColumn column) => column.Header.Replace('[', '(').Replace(']', ')');

    private static string Shown(PlanColumn column, object value) =>
        $"{column.Key!.Name} = {(value is double number ? Invariant($"{number:G6} {column.Unit}").Trim() : value)}";
}
