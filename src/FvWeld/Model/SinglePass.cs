namespace FvWeld.Model;

/// <summary>Takes one plain weld from a case that may list passes, for what knows nothing of them.</summary>
internal static class SinglePass
{
    extension(WeldCase weld)
    {
        /// <summary>Each pass as a weld by itself; the case alone if it lists none.</summary>
        public WeldCase[] EachPass() => weld.Passes.Count == 0 ? [weld] : [.. weld.Passes.Select((_, n) => weld.Pass(n))];

        /// <summary>The pass whose pool and field a solution holds.</summary>
        public WeldCase LastPass() => weld.Passes.Count == 0 ? weld : weld.Pass(weld.Passes.Count - 1);

        /// <exception cref="InvalidCaseException">The case lists passes, and is wrong.</exception>
        public WeldCase FirstPass() => weld.Passes is not { Count: > 0 } ? weld : weld.ReadyToSolve().Pass(0);

        /// <summary>The case's only pass. <paramref name="who"/> is what cannot take more: "the analytical solver".</summary>
        /// <exception cref="InvalidCaseException">The case has several passes, or lists one and is wrong.</exception>
        public WeldCase OnlyPass(string who) => weld.Passes is not { Count: > 1 } ? weld.FirstPass() : throw new InvalidCaseException(
            "pass",
            Invariant($"{who} takes one pass, and the case has {weld.Passes.Count}"),
            "Use `fvweld run`, or keep one [[pass]]; --set pass= leaves the case's own settings");

        /// <summary>The weld of the case's own settings; of its first pass's, if those are whole only with each pass.</summary>
        public WeldCase WithoutPasses()
        {
            if (weld.Passes.Count == 0)
            {
                return weld;
            }

            var own = weld with { Passes = [], IsOneOfSeveral = true };
            return own.Problems().Count == 0 ? own : weld.Pass(0);
        }
    }
}
