using FvWeld.IO.Units;
using static FvWeld.IO.Units.Dimension;

namespace FvWeld.IO.Cases;

internal enum KeyKind
{
    /// <summary>A quantity, or a plain number.</summary>
    Number,

    /// <summary>A quantity, or a table of it against the temperature.</summary>
    Curve,

    /// <summary>A list of quantities, counts or points.</summary>
    List,
    Text,
    Flag,
}

/// <summary>A key of the case file. In the name of a key of a repeated table, # stands for the index.</summary>
internal sealed record CaseKey(string Name, KeyKind Kind, Dimension Dimension = default)
{
    public bool IsNumeric => Kind is KeyKind.Number or KeyKind.Curve;
}

/// <summary>Every key of the case file. Repeated tables count from 0: probe.0.y, path.segment.1.speed.</summary>
internal static class CaseKeys
{
    public const int Format = 1;

    private static readonly Dictionary<string, CaseKey> ByName = Catalogue();

    public static IReadOnlyCollection<CaseKey> All => ByName.Values;

    /// <summary>Sets of keys of which a case gives one. An override of one takes the place of the file's others.</summary>
    public static string[][] Alternatives { get; } =
    [
        ["process.arc_efficiency", "process.total_efficiency", "process.power"],
        ["path.length", "path.segment"],
        ["grid.resolution", "grid.cells", "grid.file"],
        ["joint.file", "joint.top"],
        ["joint.file", "joint.bottom"],
    ];

    public static CaseKey? Find(string key) => key.Contains('#') ? null : ByName.GetValueOrDefault(Pattern(key));

    /// <summary>Whether there is a table of this name, such as "wire", "probe" or "probe.0".</summary>
    public static bool IsTable(string name)
    {
        string prefix = Pattern(name) + ".";
        return ByName.Keys.Any(key => key.StartsWith(prefix, StringComparison.Ordinal));
    }

    /// <summary>Whether a key is <paramref name="table"/> itself or lies in it.</summary>
    public static bool IsWithin(string key, string table) =>
        key.StartsWith(table, StringComparison.Ordinal) && (key.Length == table.Length || key[table.Length] == '.');

    /// <summary>The known key that was most likely meant: one spelt nearly the same, or the same word in another table.</summary>
    public static string Nearest(string key)
    {
        string pattern = Pattern(key.ToLowerInvariant());
        int dot = pattern.LastIndexOf('.');
        string table = pattern[..(dot + 1)], word = pattern[(dot + 1)..];
        double Distance(string known)
        {
            int end = known.LastIndexOf('.') + 1;
            string knownWord = known[end..];
            bool partly = Math.Min(word.Length, knownWord.Length) > 2 && (knownWord.Contains(word) || word.Contains(knownWord));
            double spelling = Spelling.Distance(word, knownWord);
            return (partly ? Math.Min(spelling, 1 + spelling / 100) : spelling) + Math.Min(Spelling.Distance(table, known[..end]), 3) * 0.8;
        }

        return ByName.Keys.MinBy(Distance)!.Replace("#", Array.Find(key.Split('.'), IsIndex) ?? "0");
    }

    public static bool IsIndex(string word) => word.Length is > 0 and < 7 && word.All(char.IsAsciiDigit) && (word == "0" || word[0] != '0');

    private static string Pattern(string key) =>
        ByName.ContainsKey(key) ? key : string.Join('.', Array.ConvertAll(key.Split('.'), word => IsIndex(word) ? "#" : word));

    private static Dictionary<string, CaseKey> Catalogue()
    {
        var keys = new Dictionary<string, CaseKey>();
        string table = "";
        void Add(KeyKind kind, Dimension dimension, string words)
        {
            foreach (string word in words.Split(' '))
            {
                keys.Add(table + word, new(table + word, kind, dimension));
            }
        }

        void Numbers(Dimension dimension, string words) => Add(KeyKind.Number, dimension, words);
        void Texts(string words) => Add(KeyKind.Text, None, words);

        Texts("title format");

        table = "process.";
        Texts("type gas transfer");
        Numbers(Speed, "travel_speed");
        Numbers(Current, "current");
        Numbers(Voltage, "voltage");
        Numbers(None, "arc_efficiency total_efficiency toe_share halo_share");
        Numbers(Power, "power electrical_power");
        Numbers(Temperature, "initial_temperature ambient_temperature");
        Numbers(Angle, "travel_angle work_angle");
        Numbers(Length, "offset");
        Numbers(Force, "arc_force");

        table = "source.";
        Texts("type");
        Numbers(Length, "sigma front rear half_length half_width depth radius");
        Numbers(None, "front_share");

        table = "wire.";
        Texts("material");
        Numbers(None, "metal_share");
        Numbers(Length, "diameter contact_tip_distance source_height arc_length");
        Numbers(Speed, "feed_speed impact_speed");
        Numbers(Temperature, "droplet_temperature");
        Numbers(Frequency, "droplet_frequency");
        Numbers(Density, "plasma_density");
        Numbers(Viscosity, "plasma_viscosity");

        table = "bead.";
        Texts("outline");
        Numbers(Length, "width height depth");

        table = "joint.";
        Texts("type file position");
        Numbers(Length, "thickness web_thickness width root_face overlap");
        Numbers(Angle, "angle tilt slope");
        Numbers(HeatTransfer, "contact_conductance");
        Add(KeyKind.List, Length, "top bottom");

        table = "material.";
        Texts("name");
        Numbers(Density, "density");
        Add(KeyKind.Curve, Conductivity, "conductivity");
        Add(KeyKind.Curve, SpecificHeat, "specific_heat");
        Texts("conductivity.file conductivity.column conductivity.sheet specific_heat.file specific_heat.column specific_heat.sheet");
        Numbers(Diffusivity, "diffusivity");
        Numbers(VolumetricHeatCapacity, "volumetric_heat_capacity");
        Numbers(Temperature, "solidus liquidus ac1 ac3");
        Numbers(SpecificEnergy, "latent_heat");
        Numbers(Conductivity, "liquid_conductivity");
        Numbers(SpecificHeat, "liquid_specific_heat");
        Numbers(SurfaceTension, "surface_tension");

        table = "losses.";
        Numbers(None, "emissivity");
        Numbers(HeatTransfer, "convection");
        Texts("law");

        table = "path.";
        Numbers(Length, "length weave.amplitude segment.#.x segment.#.y");
        Numbers(Frequency, "weave.frequency");
        Numbers(Speed, "segment.#.speed");
        Numbers(Power, "segment.#.power");
        Numbers(Time, "segment.#.dwell");
        Add(KeyKind.Flag, None, "segment.#.arc_on");

        table = "grid.";
        Texts("resolution file");
        Add(KeyKind.List, None, "cells");
        Numbers(None, "refinement");
        Numbers(Length, "length width");
        Add(KeyKind.Flag, None, "symmetry");

        table = "probe.#.";
        Texts("name");
        Numbers(Length, "x y z");
        Add(KeyKind.List, Time, "times");

        table = "output.";
        Add(KeyKind.List, Temperature, "isotherms");
        Texts("units");
        return keys;
    }
}
