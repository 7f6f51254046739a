using FvWeld.Model;

namespace FvWeld.Measurement;

/// <summary>The settings and model inputs that were used, whether the case gave them or they followed from others. SI units.</summary>
public sealed record ProcessSummary
{
    /// <summary>A.</summary>
    public double? Current { get; init; }

    /// <summary>V.</summary>
    public double? Voltage { get; init; }

    /// <summary>m/s. A stick electrode has none.</summary>
    public double? FeedSpeed { get; init; }

    /// <summary>Of a wire that melts under gas.</summary>
    public TransferMode? Transfer { get; init; }

    /// <summary>The heat absorbed, over I V or the measured electrical power.</summary>
    public double? TotalEfficiency { get; init; }

    /// <summary>Of a Gaussian source, m.</summary>
    public double? Sigma { get; init; }

    /// <summary>On the pool, N.</summary>
    public double? ArcForce { get; init; }

    /// <summary>The share of the pool's heat from the source that is carried to the toes.</summary>
    public double? ToeShare { get; init; }

    /// <summary>The share of the source's power that falls far outside the pool.</summary>
    public double? HaloShare { get; init; }

    /// <summary>The electrical power over the travel speed, J/m.</summary>
    public double? ArcEnergy { get; init; }

    /// <summary>The power absorbed through source and filler over the travel speed, J/m.</summary>
    public double HeatInput { get; init; }
}
