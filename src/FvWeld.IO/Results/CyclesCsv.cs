namespace FvWeld.IO.Results;

/// <summary>Writes cycles.csv: one row for each point and time, since each cycle has its own times.</summary>
internal static class CyclesCsv
{
    public static void Write(Stream stream, WeldSolution solution)
    {
        using var csv = new CsvWriter(stream);
        csv.Row("name", "x_mm", "y_mm", "z_mm", "time_s", "temperature_K");
        foreach (var cycle in NamedCycle.AllOf(solution))
        {
            string name = CsvWriter.Text(cycle.Name);
            string x = CsvWriter.Number(cycle.X * 1e3), y = CsvWriter.Number(cycle.Y * 1e3), z = CsvWriter.Number(cycle.Z * 1e3);
            for (int n = 0; n < cycle.Times.Length; n++)
            {
                if (double.IsFinite(cycle.Temperatures[n]))
                {
                    csv.Row(name, x, y, z, CsvWriter.Number(cycle.Times[n]), CsvWriter.Number(cycle.Temperatures[n]));
                }
            }
        }
    }
}
