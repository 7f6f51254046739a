using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>Where a sweep keeps its finished welds, so that a later run, or another process, need not solve them again.</summary>
internal interface ISweepJournal
{
    /// <summary>The same for two welds only if all that decides their numbers is.</summary>
    UInt128 KeyOf(WeldCase weld, string solver);

    /// <summary>Takes in what any process has added since the last call.</summary>
    void Refresh();

    /// <summary>Whether the weld has an outcome that <see cref="WeldOutcome.IsFinal"/>.</summary>
    bool IsFinished(UInt128 key);

    WeldOutcome? Find(UInt128 key);

    /// <summary>Adds a weld, from any thread. <see cref="Find"/> has it after the next <see cref="Refresh"/>.</summary>
    void Add(UInt128 key, WeldOutcome outcome);
}
