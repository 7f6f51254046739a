using System.Text.Json;
using FvWeld.Metallurgy;
using FvWeld.Studies;

namespace FvWeld.IO.Results;

/// <summary>The files of `phases`.</summary>
internal static class PhasesFiles
{
    /// <summary>The temperatures that describe a steel, K.</summary>
    public static (string Name, double Value)[] Temperatures(Steel steel) =>
        [("Ac1", steel.Ac1), ("Ac3", steel.Ac3), ("Bs", steel.BainiteStart), ("Ms", steel.MartensiteStart)];

    public static void WriteJson(Stream stream, PhaseStudy study) =>
        StudyJson.Write(stream, study.Case.Title, NamedSolver.FiniteVolume.Name, study.Warnings, json =>
        {
            json.WriteStartObject("steel");
            foreach (var (name, value) in Temperatures(study.Diagram.Steel))
            {
                json.WriteFigure(name.ToLowerInvariant() + "_K", value);
            }

            json.WriteFigure("as_delivered_HV", study.Diagram.Steel.AsDelivered.Hardness);
            json.WriteEndObject();
            json.WriteEach("cycles", study.Cycles, cycle => WriteCycle(json, cycle));
            json.WriteEach("records", study.Records, record =>
            {
                WriteCycle(json, record.Curve);
                Array.ForEach(Figures(record.Cold), figure => json.WriteFigure(figure.Key, figure.Value));
            });
            json.WriteEach("curves", study.Diagram.Curves, curve =>
                Array.ForEach(Figures(curve), figure => json.WriteFigure(figure.Key, figure.Value)));
        });

    public static void WriteTable(Stream stream, CctDiagram diagram)
    {
        using var csv = new CsvWriter(stream);
        csv.Row(Array.ConvertAll(Row(diagram.Curves[0]), figure => figure.Key));
        diagram.Curves.ForEach(curve => csv.Row(Array.ConvertAll(Row(curve), figure => CsvWriter.Number(figure.Value))));
    }

    private static void WriteCycle(Utf8JsonWriter json, RecordedCurve curve)
    {
        json.WriteString("name", curve.Name);
        json.WriteFigure("peak_temperature_K", curve.Peak);
        json.WriteFigure("t85_s", curve.CoolingTime);
    }

    private static (string Key, double Value)[] Figures(Microstructure cold) =>
    [
        ("hardness_HV", cold.Hardness), ("martensite", cold.Martensite), ("bainite", cold.Bainite), ("ferrite", cold.Ferrite),
        ("pearlite", cold.Pearlite), ("grain_size", Grains.Number(cold.GrainDiameter)),
    ];

    private static (string Key, double Value)[] Figures(CctCurve curve) =>
        [("t85_s", curve.CoolingTime), .. Figures(curve.Cold), ("yurioka_HV", curve.Yurioka)];

    private static (string Key, double Value)[] Row(CctCurve curve) =>
    [
        .. Figures(curve),
        .. CctDiagram.Lines.Zip(curve.Crossings)
            .SelectMany(line => new[] { (line.First + "_s", line.Second.Time), (line.First + "_K", line.Second.Temperature) }),
    ];
}
