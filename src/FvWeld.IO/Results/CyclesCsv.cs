namespace FvWeld.IO.Results;

/// <summary>Writes cycles.csv: one row for each point and time, since each cycle has its own times.</summary>
internal static class CyclesCsv
{
    public static void Write(Stream stream, WeldSolution solution)
    {
        using var csv = new CsvWriter(stream);
        string[] pass = solution.HasSeveralPasses ? ["pass"] : [];
        csv.Row(["name", "x_mm", "y_mm", "z_mm", "time_s", "temperature_K", .. pass]);
        foreach (var cycle in NamedCycle.AllOf(solution))
        {
            pass = cycle.Pass is { } number ? [CsvWriter.Number(number)] : [];
            string name = CsvWriter.Text(cycle.Name);
            string x = CsvWriter.Number(cycle.X * 1e3), y = CsvWriter.Number(cycle.Y * 1e3), z = CsvWriter.Number(cycle.Z * 1e3);
            for (int n = 0; n < cycle.Times.Length; n++)
            {
                if (double.IsFinite(cycle.Temperatures[n]))
                {
                    csv.Row([name, x, y, z, CsvWriter.Number(cycle.Times[n]), CsvWriter.Number(cycle.Temperatures[n]), .. pass]);
                }
            }
        }
    }
}
