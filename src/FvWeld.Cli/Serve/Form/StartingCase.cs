using FvWeld.IO;
using FvWeld.IO.Cases;

namespace FvWeld.Cli.Serve.Form;

/// <summary>The valid case that the command line names.</summary>
internal sealed record StartingCase(CaseDocument Document, LoadedCase Loaded)
{
    public Selection Selection { get; } = Selection.Of(Document);

    /// <summary>What the command line had to add to the reader's warnings: that --set has moved only one of current and feed.</summary>
    public string[] FeedWarnings { get; } = [.. Loaded.Warnings.Except(Document.Read().Warnings)];
}
