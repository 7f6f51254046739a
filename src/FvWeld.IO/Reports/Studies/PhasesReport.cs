using FvWeld.IO.Reports.Figures;
using FvWeld.IO.Results;
using FvWeld.Metallurgy;
using FvWeld.Studies;

namespace FvWeld.IO.Reports.Studies;

/// <summary>The report of `phases`, and its tables, which the terminal shows too.</summary>
internal sealed class PhasesReport(PhaseStudy study)
{
    private static readonly double[] ListedTimes = [2, 3, 5, 8, 12, 20, 40, 100];
    private static readonly string[] PhaseHeaders = ["HV", "Martensite", "Bainite", "Ferrite", "Pearlite"];

    private readonly ShownUnit unit = study.Case.Units.Temperature;

    public TextGrid Temperatures => new(
        $"The steel: {study.Case.Material.Composition}",
        [.. PhasesFiles.Temperatures(study.Diagram.Steel).Select(one => $"{one.Name}, {unit.Symbol}")],
        [[.. PhasesFiles.Temperatures(study.Diagram.Steel).Select(one => Digits.Fixed(unit.Of(one.Value), 0))]]);

    public TextGrid Hardness => new("At the fusion line", ["t8/5, s", .. PhaseHeaders, "Yurioka, HV"],
        study.Diagram.Curves.FindAll(curve => ListedTimes.Contains(curve.CoolingTime)).ConvertAll<string[]>(curve =>
            [Invariant($"{curve.CoolingTime}"), .. Cells(curve.Cold), TextGrid.Figure(curve.Yurioka, 3)]));

    public TextGrid Cycles => new("The weld's cycles", CycleHeaders, study.Cycles.ConvertAll(Cells));

    public TextGrid Records => new("The record's curves", [.. CycleHeaders, .. PhaseHeaders],
        study.Records.ConvertAll<string[]>(record => [.. Cells(record.Curve), .. Cells(record.Cold)]));

    private string[] CycleHeaders => ["Name", $"Peak, {unit.Symbol}", "t8/5, s"];

    public ReportPage Page(string caseToml)
    {
        var page = new ReportPage(study.Case, "Phases and hardness of the steel");
        page.Warnings(study.Warnings);
        Temperatures.AddTo(page);
        page.Heading("Continuous cooling");
        page.Figure("cct", PhaseFigures.Cct(study),
            $"The calculated CCT diagram of the plates' steel, after a peak of {unit.Text(study.Diagram.Peak, "0")}. Each field starts "
            + "where 1 % of its phase has formed, and is drawn for t8/5 from 1 to 1000 s. Grey curves are those of a thick plate. "
            + "A curve with a lower peak has finer grains, and transforms sooner than the fields show.");
        Cycles.AddTo(page);
        Records.AddTo(page);
        Hardness.AddTo(page);
        page.Figure("hardness", PhaseFigures.Hardness(study),
            "The hardness at the fusion line. Yurioka's empirical formula is an independent check. "
            + "The model has not been compared with the measured hardness of any heat-affected zone.");
        page.Figure("phases", PhaseFigures.Fractions(study.Diagram), "The phases at the fusion line, once the steel is cold.");
        page.Listing("Inputs", caseToml);
        return page;
    }

    private static string[] Cells(Microstructure cold) =>
    [
        Digits.Fixed(cold.Hardness, 0), TextGrid.Percent(cold.Martensite), TextGrid.Percent(cold.Bainite), TextGrid.Percent(cold.Ferrite),
        TextGrid.Percent(cold.Pearlite),
    ];

    private string[] Cells(RecordedCurve curve) =>
        [curve.Name, Digits.Fixed(unit.Of(curve.Peak), 0), TextGrid.Figure(curve.CoolingTime, 3)];
}
