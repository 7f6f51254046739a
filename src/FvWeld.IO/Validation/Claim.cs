using FvWeld.IO.Reports;
using FvWeld.Studies;

namespace FvWeld.IO.Validation;

internal enum Verdict
{
    Agrees,
    Differs,

    /// <summary>An input was fitted to this result, so it shows nothing.</summary>
    Fitted,
}

/// <summary>A claim beside our result. The numbers are in the reading's unit, and NaN where the claim has none.</summary>
internal sealed record Finding(Verdict Verdict, string Theirs, string Ours, string Difference)
{
    public double TheirValue { get; init; } = double.NaN;

    public double OurValue { get; init; } = double.NaN;

    public double RelativeDifference => OurValue / TheirValue - 1;
}

/// <summary>Something that a source says, and the readings that test it.</summary>
internal abstract record Claim(string What, IReadOnlyList<Reading> Readings)
{
    /// <summary>The name of the note that explains it, or an empty text.</summary>
    public string Note { get; init; } = "";

    /// <summary>Takes each reading's value in the unit of its key.</summary>
    public abstract Finding Judge(Func<Reading, double> valueOf, Evidence evidence);

    protected static Verdict VerdictOf(bool holds) => holds ? Verdict.Agrees : Verdict.Differs;
}

/// <summary>A number as it is printed. <paramref name="Divisor"/> turns a width into the source's half-width.</summary>
internal sealed record ValueClaim(string What, Reading Reading, string Printed, double Value, double Divisor = 1) : Claim(What, [Reading])
{
    /// <summary>Half a unit in the last printed digit.</summary>
    private double Rounding => Math.Pow(10, Printed.Split('.') is [_, var decimals] ? -decimals.Length : 0) / 2;

    public override Finding Judge(Func<Reading, double> valueOf, Evidence evidence)
    {
        double ours = Reading.Shown(valueOf(Reading)) / Divisor;
        bool holds = Math.Abs(ours - Value) <= evidence.Limit * Math.Abs(Value) + Rounding;
        bool exact = evidence == Evidence.Exact;
        string difference = exact ? Digits.Change(ours / Value - 1) : TextGrid.Percent(ours / Value - 1, signed: true);
        return new(VerdictOf(holds), Reading.WithUnit(Printed), Reading.Text(ours, exact ? 5 : 4), difference)
        {
            TheirValue = Value,
            OurValue = ours,
        };
    }
}

/// <summary>That a result is above or below a number.</summary>
internal sealed record BoundClaim(string What, Reading Reading, bool IsAbove, double Bound) : Claim(What, [Reading])
{
    public override Finding Judge(Func<Reading, double> valueOf, Evidence evidence)
    {
        double ours = Reading.Shown(valueOf(Reading));
        string theirs = Reading.WithUnit(Invariant($"{(IsAbove ? "over" : "under")} {Bound}"));
        string difference = TextGrid.Percent(ours / Bound - 1, signed: true);
        return new(VerdictOf(IsAbove ? ours > Bound : ours < Bound), theirs, Reading.Text(ours), difference)
        {
            TheirValue = Bound,
            OurValue = ours,
        };
    }
}

/// <summary>A trend: that the readings of every chain rise.</summary>
internal sealed record OrderClaim(string What, Reading[][] Chains) : Claim(What, [.. Chains.SelectMany(chain => chain)])
{
    public override Finding Judge(Func<Reading, double> valueOf, Evidence evidence)
    {
        int steps = 0, rising = 0;
        var texts = new List<string>();
        foreach (var chain in Chains)
        {
            string text = Digits.Of(chain[0].Shown(valueOf(chain[0])));
            for (int n = 1; n < chain.Length; n++, steps++)
            {
                bool rises = valueOf(chain[n - 1]) < valueOf(chain[n]);
                rising += rises ? 1 : 0;
                text += (rises ? " < " : " ≥ ") + Digits.Of(chain[n].Shown(valueOf(chain[n])));
            }

            texts.Add(text);
        }

        string ours = Readings[0].WithUnit(string.Join("; ", texts));
        return new(VerdictOf(rising == steps), "rising", ours, Invariant($"{rising} of {steps} rise"));
    }
}
