using FvWeld.Measurement;

namespace FvWeld.IO.Results;

/// <summary>Writes hardness.csv: a row for each point of a traverse that is in the metal.</summary>
internal static class HardnessCsv
{
    /// <summary>Writes nothing unless the plates are a ferritic steel with a composition.</summary>
    public static void AddTo(ResultsFolder folder, WeldSolution solution)
    {
        if (solution.Section is { Steel: not null, Extent.Count: > 0 })
        {
            folder.Write("hardness.csv", stream => Write(stream, solution));
        }
    }

    private static void Write(Stream stream, WeldSolution solution)
    {
        using var csv = new CsvWriter(stream);
        csv.Row("traverse", "distance_mm", "y_mm", "z_mm", "hardness_HV", "zone", "bead");
        foreach (var traverse in Traverse.AllOf(solution))
        {
            foreach (var (distance, at, state, hardness) in traverse.Indents)
            {
                if (state is { } metal)
                {
                    csv.Row(
                        traverse.Name, CsvWriter.Number(distance * 1e3), CsvWriter.Number(at.Y * 1e3), CsvWriter.Number(at.Z * 1e3),
                        CsvWriter.Number(Math.Round(hardness, 1)), CsvWriter.Number((int)metal.Zone), CsvWriter.Number(metal.Bead));
                }
            }
        }
    }
}
