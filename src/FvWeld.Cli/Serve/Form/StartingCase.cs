using FvWeld.IO;
using FvWeld.IO.Cases;

namespace FvWeld.Cli.Serve.Form;

/// <summary>The valid case that the command line names.</summary>
internal sealed record StartingCase(CaseDocument Document, LoadedCase Loaded)
{
    public Selection Selection { get; } = Selection.Of(Document);
}
