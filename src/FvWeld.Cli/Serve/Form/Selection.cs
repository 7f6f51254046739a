using FvWeld.IO.Cases;
using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.Cli.Serve.Form;

/// <summary>The choices of a case that decide which other keys it has. It can be read from a case that is not valid.</summary>
internal sealed record Selection(ProcessType? Process, Choice? Joint, Choice? Source, string? Alloy, bool HasWire, bool HasFlow)
{
    public const string ProcessKey = "process.type", JointKey = "joint.type", SourceKey = "source.type", AlloyKey = "material.name";
    public const string Wire = "wire", Flow = "flow";

    public static string[] Keys { get; } = [ProcessKey, JointKey, SourceKey, AlloyKey, Wire, Flow];

    /// <summary>Processes of one family take the same wire and much the same settings.</summary>
    public ProcessType Family => Process switch
    {
        null => HasWire ? ProcessType.Gmaw : ProcessType.Gtaw,
        ProcessType.Fcaw or ProcessType.Mcaw => ProcessType.Gmaw,
        var own => own.Value,
    };

    public bool IsFillet => Joint?.Value is FilletJoint or LapJoint;

    public bool NeedsWire => Process is not (null or ProcessType.Gtaw);

    public static Selection Of(CaseDocument document)
    {
        var keys = new KeyReader(document);
        var sources = SourceKeys.Table.Type!;
        return new(
            ProcessNames.Type(keys.Text(ProcessKey) ?? "")?.Type,
            keys.Choice(JointKey, JointKeys.Table.Type!),
            keys.Choice(SourceKey, sources) ?? sources.ChoiceOf(SourceKeys.Table.Blank),
            MaterialLibrary.Find(keys.Text(AlloyKey) ?? "")?.Name,
            keys.Has(Wire),
            keys.Has(Flow));
    }

    /// <summary>The word that stands for the choice of one of the <see cref="Keys"/>; empty if there is none.</summary>
    public string WordOf(string key) => key switch
    {
        ProcessKey => Process is { } type ? ProcessNames.Of(type) : "",
        JointKey => Joint?.Word ?? "",
        SourceKey => Source?.Word ?? "",
        AlloyKey => Alloy ?? "",
        _ => (key == Wire ? HasWire : HasFlow) ? Edit.On : Edit.Off,
    };

    /// <summary>Whether a case of these choices can have a key. <paramref name="document"/> gives a pass's own process.</summary>
    public bool Allows(string key, CaseDocument document)
    {
        if (key.Split('.') is ["pass", var index, var word])
        {
            var own = ProcessNames.Type(document.Entries.GetValueOrDefault($"pass.{index}.type")?.Text ?? "")?.Type;
            return (this with { Process = own ?? Process }).Allows(PassKeys.InCase(word), document);
        }

        // Passes may name processes of their own, for which the case's keys then stand.
        bool passesDecide = Process is null && document.Entries.Keys.Any(other => other.Split('.') is ["pass", _, "type"]);
        return key switch
        {
            "process.gas" => passesDecide || Process is not (null or ProcessType.Saw or ProcessType.Smaw),
            "process.transfer" => passesDecide || (Process is not null && Family == ProcessType.Gmaw),
            "wire.material" => HasWire && (passesDecide || Process is not null),
            "wire.feed_speed" => HasWire && Process != ProcessType.Smaw,
            "process.toe_share" => HasWire,
            _ when CaseKeys.IsWithin(key, Wire) || CaseKeys.IsWithin(key, "bead") => HasWire,
            _ when CaseKeys.IsWithin(key, Flow) => HasFlow,
            _ => IsOfType(key, JointKeys.Table, Joint) && IsOfType(key, SourceKeys.Table, Source),
        };
    }

    private static bool IsOfType(string key, KeyTable table, Choice? type) => type is null || !CaseKeys.IsWithin(key, table.Name)
        || Array.Exists(type.Keys, own => own.Name == key) || !Array.Exists(table.Type!.Inner, other => other.Name == key);
}
