using System.Text.RegularExpressions;
using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Cases;

/// <summary>The names that procedure sheets give to processes, transfer modes and positions.</summary>
internal static partial class ProcessNames
{
    public const string Types = "gmaw (MIG, MAG), fcaw, mcaw, gtaw (TIG), saw or smaw (MMA, stick), or a number of ISO 4063 such as 135";
    public const string Positions =
        "PA to PG; 1F, 2F, 3F up, 3F down, 4F, or likewise with G; or flat, horizontal, overhead, vertical up, vertical down";

    public static string Transfers => ProcessKeys.Transfer.Listed;

    public static string Of(ProcessType type) => ProcessKeys.Type.WordOf(type);

    public static string Of(TransferMode mode) => ProcessKeys.Transfer.WordOf(mode);

    /// <summary>The process, and the transfer that a name such as GMAW-P or 135-D holds; null if the name is not known.</summary>
    public static (ProcessType Type, TransferMode? Transfer)? Type(string name) => Plain(name) switch
    {
        "gmaws" or "131d" or "135d" => (ProcessType.Gmaw, TransferMode.ShortCircuit),
        "131g" or "135g" => (ProcessType.Gmaw, TransferMode.Globular),
        "131s" or "135s" => (ProcessType.Gmaw, TransferMode.Spray),
        "gmawp" or "pgmaw" or "pulsedmig" or "pulsedmag" or "131p" or "135p" => (ProcessType.Gmaw, TransferMode.Pulsed),
        "gmaw" or "gma" or "mig" or "mag" or "migmag" or "13" or "131" or "135" => (ProcessType.Gmaw, null),
        "fcaw" or "fcawg" or "fluxcored" or "fluxcore" or "132" or "136" => (ProcessType.Fcaw, null),
        "mcaw" or "gmawc" or "metalcored" or "metalcore" or "133" or "138" => (ProcessType.Mcaw, null),
        "gtaw" or "gta" or "tig" or "wig" or "14" or "141" or "142" => (ProcessType.Gtaw, null),
        "saw" or "submergedarc" or "subarc" or "12" or "121" => (ProcessType.Saw, null),
        "smaw" or "mma" or "mmaw" or "stick" or "111" => (ProcessType.Smaw, null),
        _ => null,
    };

    public static TransferMode? Transfer(string name) => Plain(name) switch
    {
        "shortcircuit" or "shortcircuiting" or "short" or "shortarc" or "dip" => TransferMode.ShortCircuit,
        "globular" => TransferMode.Globular,
        "spray" => TransferMode.Spray,
        "pulsed" or "pulse" or "pulsedspray" => TransferMode.Pulsed,
        _ => null,
    };

    /// <summary>A word such as "horizontal" means one position for a fillet and another for a butt.</summary>
    public static WeldPosition? Position(string name, bool fillet) => Plain(name) switch
    {
        "pa" or "1f" or "1g" or "flat" or "downhand" => WeldPosition.PA,
        "pb" or "2f" => WeldPosition.PB,
        "pc" or "2g" => WeldPosition.PC,
        "pd" or "4f" => WeldPosition.PD,
        "pe" or "4g" => WeldPosition.PE,
        "pf" or "3fup" or "3gup" or "3fuphill" or "3guphill" or "3fu" or "3gu" or "verticalup" => WeldPosition.PF,
        "pg" or "3fdown" or "3gdown" or "3fdownhill" or "3gdownhill" or "3fd" or "3gd" or "verticaldown" => WeldPosition.PG,
        "horizontal" => fillet ? WeldPosition.PB : WeldPosition.PC,
        "overhead" => fillet ? WeldPosition.PD : WeldPosition.PE,
        _ => null,
    };

    /// <summary>An alloy of the library, or the one nearest to a filler's classification.</summary>
    public static Alloy? Filler(string name) => MaterialLibrary.Find(name) ?? Plain(name) switch
    {
        var plain when Stainless().Match(plain) is { Success: true } grade =>
            grade.Value.Contains("316", StringComparison.Ordinal) ? MaterialLibrary.Stainless316L : MaterialLibrary.Stainless304L,
        var plain when Aluminium().IsMatch(plain) => MaterialLibrary.Al6061,
        var plain when Steel().IsMatch(plain) => MaterialLibrary.CarbonSteel,
        _ => null,
    };

    private static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    [GeneratedRegex("^(er?|ec)?(30[4789]|31[0267]|347)(?![0-9])")]
    private static partial Regex Stainless();

    [GeneratedRegex("^(er|r|al)?(1100|404[37]|4943|5087|5183|5356|555[46])$")]
    private static partial Regex Aluminium();

    [GeneratedRegex("^(er[789]0s|e[6-9][01][tc]|e[6-9]0[12][0-8]|e[mlh]1[0-4]|g[234]si|sg[23]$|(mild)?steel$)")]
    private static partial Regex Steel();
}
