using FvWeld.IO.Reports;
using FvWeld.Mapping;

namespace FvWeld.IO.Results;

/// <summary>A map's small files, and its table for the terminal.</summary>
internal static class MapFiles
{
    public static void WriteTables(ResultsFolder folder, WeldMap map)
    {
        var mesh = map.Mesh;
        if (map.Births.Count > 0)
        {
            folder.Write("births.csv", stream =>
            {
                using var csv = new CsvWriter(stream);
                csv.Row("element", "pass", "time_s", "step");
                foreach (var birth in map.Births)
                {
                    string name = CsvWriter.Text(mesh.NameOf(mesh.Elements[birth.Element].Label));
                    csv.Row(name, CsvWriter.Number(birth.Pass + 1), CsvWriter.Number(birth.Time), CsvWriter.Number(map.StepOf(birth)));
                }
            });
        }

        if (map.Outside.Count > 0)
        {
            folder.Write("outside.csv", stream =>
            {
                using var csv = new CsvWriter(stream);
                csv.Row("node", "x_mm", "y_mm", "z_mm", "distance_mm");
                foreach (var (node, distance) in map.Outside)
                {
                    var at = 1e3 * PlacedNodes.Place(mesh.Points[node], map.Placement);
                    string[] numbers = Array.ConvertAll([at.X, at.Y, at.Z, 1e3 * distance], CsvWriter.Number);
                    csv.Row([CsvWriter.Text(mesh.NameOf(mesh.Nodes[node])), .. numbers]);
                }
            });
        }
    }

    public static void WriteJson(Stream stream, WeldMap map, string lengthUnit, IEnumerable<string> warnings) =>
        StudyJson.Write(stream, map.Solution.Case.Title, map.Solution.Summary.Solver, warnings, json =>
        {
            void WritePoint(string name, Point3 point)
            {
                json.WriteStartArray(name);
                Array.ForEach([point.X + 0, point.Y + 0, point.Z + 0], json.WriteNumberValue);
                json.WriteEndArray();
            }

            json.WriteNumber("nodes", map.Mesh.Nodes.Length);
            json.WriteNumber("elements", map.Mesh.Elements.Length);
            json.WriteNumber("filler_elements", map.Births.Count);
            json.WriteNumber("nodes_outside", map.Outside.Count);
            json.WriteNumber("times", map.Times.Length);
            json.WriteFigure("peak_temperature_K", map.Peaks.Max());
            json.WriteFigure("missed_peak", map.MissedPeak);
            json.WriteFigure("cap_K", map.Cap ?? double.NaN);
            json.WriteString("unit", lengthUnit);
            WritePoint("start", map.Placement.Start);
            WritePoint("along", map.Placement.Along);
            WritePoint("up", map.Placement.Up);
            json.WriteEach("passes", map.Passes, pass =>
            {
                json.WriteFigure("arc_at_start_s", pass.Arc);
                json.WriteFigure("first_time_s", pass.First);
                json.WriteFigure("last_time_s", pass.Last);
            });
        });

    public static TextGrid Table(WeldMap map) => new("Mapped", ["", ""],
    [
        ["Nodes", Invariant($"{map.Mesh.Nodes.Length}")],
        ["Nodes outside the metal", Invariant($"{map.Outside.Count}")],
        ["Elements", Invariant($"{map.Mesh.Elements.Length}")],
        ["Filler elements", Invariant($"{map.Births.Count}")],
        ["Times", Invariant($"{map.Times.Length}")],
        ["First time (s)", TextGrid.Figure(map.Times[0])],
        ["Last solved time (s)", TextGrid.Figure(map.Times[^2])],
        ["Hottest node (K)", TextGrid.Figure(map.Peaks.Max())],
        ["Worst miss of a peak (% of its rise)", TextGrid.Figure(100 * map.MissedPeak, 2)],
    ]);
}
