using System.Globalization;
using System.Text.RegularExpressions;
using FvWeld.Model;

namespace FvWeld.IO.Cases;

/// <summary>Reads a shielding gas as it is written on cylinders and procedure sheets.</summary>
internal static partial class GasNames
{
    public const string Forms =
        "Write it like \"Ar\", \"CO2\", \"Ar + 18% CO2\", \"75Ar/25CO2\" or \"M21\", with shares that add up to 100 %";

    private const int LongestName = 100;

    /// <summary>Null unless every part of the text is understood.</summary>
    public static ShieldingGas? Parse(string name)
    {
        string text = string.Concat(name.Where(letter => !char.IsWhiteSpace(letter))).ToLowerInvariant();
        text = text.Replace('₂', '2').Replace(',', '.');
        text = Group(text) ?? text.Replace("argon", "ar").Replace("helium", "he").Replace("carbondioxide", "co2").Replace("oxygen", "o2");
        if (text.Length > LongestName
            || (SharesBefore().Match(text) is { Success: true } before ? before : SharesAfter().Match(text)) is not { Success: true } match)
        {
            return null;
        }

        var shares = new Dictionary<string, double>();
        var (given, withoutShare) = (0.0, 0);
        foreach (var (gas, digits) in match.Groups["gas"].Captures.Zip(match.Groups["share"].Captures))
        {
            double share = digits.Length == 0 ? double.NaN : double.Parse(digits.Value, CultureInfo.InvariantCulture);
            if (!shares.TryAdd(gas.Value, share))
            {
                return null;
            }

            given += double.IsNaN(share) ? 0 : share;
            withoutShare += double.IsNaN(share) ? 1 : 0;
        }

        // One gas may go without a share, and is then the rest.
        double rest = 100 - given;
        double Percent(string gas) => shares.GetValueOrDefault(gas) is var share && double.IsNaN(share) ? rest : share;
        double Share(string gas) => Math.Round(Percent(gas) / 100, 12);
        if ((withoutShare, rest) is not ((0, > -1e-6 and < 1e-6) or (1, > 0)))
        {
            return null;
        }

        return new()
        {
            CarbonDioxide = Share("co2"),
            Oxygen = Share("o2"),
            Helium = Share("he"),
            Hydrogen = Share("h2"),
            Nitrogen = Share("n2"),
        };
    }

    // ISO 14175's groups are ranges, so each stands for a common mix within it. C25 and 75/25 are trade shorthand.
    private static string? Group(string text) => text switch
    {
        "i1" => "ar",
        "i2" => "he",
        "i3" => "ar+30he",
        "m12" => "ar+2.5co2",
        "m13" => "ar+2o2",
        "m14" => "ar+3co2+1o2",
        "m20" => "ar+10co2",
        "m21" => "ar+18co2",
        "m22" => "ar+5o2",
        "m23" => "ar+5co2+4o2",
        "m24" => "ar+12co2+2o2",
        "m26" => "ar+20co2+2o2",
        "r1" => "ar+5h2",
        "c1" or "c100" => "co2",
        "c25" or "75/25" => "ar+25co2",
        "c20" or "80/20" => "ar+20co2",
        "82/18" => "ar+18co2",
        "c15" or "85/15" => "ar+15co2",
        "c10" or "90/10" => "ar+10co2",
        _ => null,
    };

    [GeneratedRegex(@"^(?:(?<share>[0-9]+(?:\.[0-9]+)?|)%?(?<gas>ar|he|co2|o2|h2|n2)(?:[-+/.&](?=.))?)+$")]
    private static partial Regex SharesBefore();

    [GeneratedRegex(@"^(?:(?<gas>ar|he|co2|o2|h2|n2)(?<share>[0-9]+(?:\.[0-9]+)?|)%?(?:[-+/.&](?=.)|$))+$")]
    private static partial Regex SharesAfter();
}
