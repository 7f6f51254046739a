using System.Globalization;
using FvWeld.IO.Cases;
using FvWeld.IO.Tables;
using FvWeld.IO.Units;

namespace FvWeld.IO.Settings;

/// <summary>A key of the case that a study sets, found from its full name or a plain one such as "Current".</summary>
internal sealed record InputKey(string Name, bool IsNumeric, Dimension Dimension)
{
    public const string Current = "process.current", Speed = "process.travel_speed", Feed = "wire.feed_speed";

    /// <summary>These words could head a measured size or a note as well as a setting, so they need their table: "source.depth".</summary>
    private static readonly string[] Vague =
        ["name", "type", "file", "width", "depth", "height", "length", "angle", "radius", "front", "rear", "format", "top", "bottom", "units"];

    private static readonly Dictionary<string, string> PlainNames = Catalogue();

    /// <summary>The key with the unit in which studies show it: "process.current [A]".</summary>
    public string Header => Dimension == Dimension.None ? Name : $"{Name} [{Dimension.UsualUnit}]";

    public static InputKey? Find(string name, CaseDocument document)
    {
        string plain = Column.Plain(name), key = document.Resolve(name);
        if (CaseKeys.Find(key) is null && CaseKeys.Find(key = document.Resolve(name.ToLowerInvariant())) is null)
        {
            key = plain == "efficiency"
                ? IsByTotalEfficiency(document) ? "process.total_efficiency" : "process.arc_efficiency"
                : PlainNames.GetValueOrDefault(plain, "");
        }

        return CaseKeys.Find(key) is { } known ? new(key, known.IsNumeric, known.IsNumeric ? known.Dimension : Dimension.None) : null;
    }

    /// <summary>The key that a column sets, and the reading of its header that names it.</summary>
    public static (InputKey Key, Heading Heading)? Of(Column column, CaseDocument document)
    {
        foreach (var heading in column.Headings())
        {
            if (Find(heading.Name, document) is { } key && !NamesMeasuredBead(key, column, document) && !IsNote(key, heading, document))
            {
                return (key, heading);
            }
        }

        return null;
    }

    /// <summary>The key of an option such as --fit.</summary>
    public static InputKey Named(string name, CaseDocument document) => Find(name, document)
        ?? throw new InvalidCaseException(name, "there is no such key", $"Did you mean {CaseKeys.Nearest(name)}? Give it in full");

    /// <summary>
    /// The key that an unknown header was surely meant to be: it is dotted as keys are, or is one slip away from a plain name.
    /// </summary>
    public static string? Misspelt(Column column)
    {
        foreach (string name in column.Headings().Select(heading => heading.Name))
        {
            string plain = Column.Plain(name);
            if (name.ToLowerInvariant().Split('.') is [var table, _, ..] && CaseKeys.IsTable(table) && table != "bead")
            {
                return CaseKeys.Nearest(name);
            }

            if (plain.Length > 5 && !PlainNames.ContainsKey(plain)
                && PlainNames.Keys.FirstOrDefault(known => known.Length > 5 && Spelling.Distance(plain, known) == 1) is { } near)
            {
                return PlainNames[near];
            }
        }

        return null;
    }

    /// <summary>A value in SI, in the unit of <see cref="Header"/>.</summary>
    public double Shown(double si) => UnitText.Read(Dimension.UsualUnit)?.FromSi(si) ?? si;

    /// <summary>A value in SI that has few digits in the usual unit, so that a case file shows it plainly.</summary>
    public double Rounded(double si, int digits) =>
        Quantity.Parse(Name, $"{Shown(si).ToString(Invariant($"G{digits}"), CultureInfo.InvariantCulture)} {Dimension.UsualUnit}", Dimension);

    // "Bead width" is what was measured, unless the case gives the bead as an input. "bead.width_mm" is the summary's key in any case.
    private static bool NamesMeasuredBead(InputKey key, Column column, CaseDocument document) => CaseKeys.IsWithin(key.Name, "bead")
        && (column.Header == key.Name + "_mm" || !document.Entries.Keys.Any(given => CaseKeys.IsWithin(given, "bead")));

    // Tables of welds often note these. They are settings under their whole key, or if the case has a process type or gives the key.
    private static bool IsNote(InputKey key, Heading heading, CaseDocument document) =>
        Column.Plain(heading.Name) is "gas" or "transfer" or "position" or "electricalpower" or "units"
        && !document.Entries.ContainsKey(key.Name) && (key.Name == "output.units" || !document.Entries.ContainsKey("process.type"));

    private static Dictionary<string, string> Catalogue()
    {
        string[] keys = [.. CaseKeys.All.Select(key => key.Name).Where(key => !key.Contains('#') && key != "format")];
        var names = keys.ToDictionary(Column.Plain);

        // A column "Picture" or "Rotation" is a note, unless it stands beside a calibration's outlines.
        bool HasPlainName(string key) => !CaseKeys.IsElement(key) && !CaseKeys.IsWithin(key, "macrograph");
        foreach (var word in keys.Where(HasPlainName).GroupBy(key => Column.Plain(key[(key.IndexOf('.') + 1)..]))
            .Where(word => word.Count() == 1 && !Vague.Contains(word.Key)))
        {
            names.TryAdd(word.Key, word.Single());
        }

        (string Key, string Words)[] others =
        [
            (Current, "amperage weldingcurrent weldcurrent arccurrent"),
            ("process.voltage", "arcvoltage weldingvoltage"),
            (Speed, "speed weldingspeed weldspeed"),
            (Feed, "feed feedrate wirefeed wirefeedrate wirefeedingrate wirespeed wfs"),
            ("process.initial_temperature", "preheat preheattemperature"),
            ("wire.contact_tip_distance", "ctwd"),
            ("joint.thickness", "platethickness"),
            ("joint.type", "joint"),
            ("material.name", "material alloy"),
        ];
        foreach (var (key, words) in others)
        {
            Array.ForEach(words.Split(' '), word => names[word] = key);
        }

        return names;
    }

    private static bool IsByTotalEfficiency(CaseDocument document) => document.Entries.ContainsKey("process.total_efficiency")
        || (document.Entries.ContainsKey("process.type") && !document.Entries.ContainsKey("process.arc_efficiency"));
}
