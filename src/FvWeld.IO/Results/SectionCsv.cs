using FvWeld.Measurement;

namespace FvWeld.IO.Results;

/// <summary>Writes section.csv: the face, the joint's original surface, and the outline of every measured zone and every bead.</summary>
internal static class SectionCsv
{
    private const int FacePieces = 200;

    public static void Write(Stream stream, WeldSolution solution)
    {
        using var csv = new CsvWriter(stream);
        csv.Row("curve", "peak_temperature_K", "part", "y_mm", "z_mm");
        void Curve(string name, double temperature, int part, IEnumerable<SectionPoint> points)
        {
            foreach (var point in points)
            {
                string y = CsvWriter.Number(point.Y * 1e3), z = CsvWriter.Number(point.Z * 1e3);
                csv.Row(name, CsvWriter.Number(temperature), CsvWriter.Number(part), y, z);
            }
        }

        var (field, material) = (solution.Field, solution.Case.Material);
        var survey = new Survey(solution.Completed, field);
        var (right, left) = Span(solution, survey);
        Curve("face", double.NaN, 0, survey.Line(right, left, FacePieces, field.FaceAt));
        Curve("original_surface", double.NaN, 0, survey.Line(right, left, 1, field.Section.Top.At));
        foreach (var zone in solution.Summary.Zones)
        {
            string name = zone.Temperature == material.Solidus ? "fusion_line" : zone.Temperature == material.Ac1 ? "haz" : "isotherm";
            var curves = zone.IsCut ? [] : zone.Zone.Curves();
            for (int part = 0; part < curves.Count; part++)
            {
                Curve(name, zone.Temperature, part, curves[part]);
            }
        }

        foreach (var pass in solution.HasSeveralPasses ? solution.Section!.Passes : [])
        {
            var outlines = ZoneOutlines.InMetal(new ZoneOutlines(solution.Section!).Bead(pass), survey);
            for (int part = 0; part < outlines.Count; part++)
            {
                Curve(Invariant($"bead_{pass.Number}"), material.Solidus, part, [.. outlines[part], outlines[part][0]]);
            }
        }
    }

    /// <summary>As far as any zone reaches on the face; the source's reach if there is none.</summary>
    private static (double Right, double Left) Span(WeldSolution solution, Survey survey)
    {
        double right = solution.Field.Moment.Y - survey.Reach, left = solution.Field.Moment.Y + survey.Reach;
        foreach (var zone in solution.Summary.Zones)
        {
            (right, left) = (double.MinNumber(right, zone.RightToe.Y), double.MaxNumber(left, zone.LeftToe.Y));
        }

        return (Math.Max(right, survey.MinY), Math.Min(left, survey.MaxY));
    }
}
