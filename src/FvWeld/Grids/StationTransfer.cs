using FvWeld.Numerics;

namespace FvWeld.Grids;

/// <summary>
/// Carries a line of values to other stations that nest with its own, and keeps its sum over the control volumes. That sum is the
/// trapezoid rule, so a new station on the straight line between its neighbours changes nothing. A station that goes hands what it
/// holds above that line to the two that stay, the nearer getting more.
/// </summary>
internal sealed class StationTransfer
{
    private readonly WeldGrid from, to;
    private readonly Lagrange[] sources;
    private readonly (int Station, Lagrange Heirs)[] dropped;

    public StationTransfer(WeldGrid from, WeldGrid to)
    {
        (this.from, this.to) = (from, to);
        sources = Array.ConvertAll(to.X, x => Lagrange.At(from.X, x, order: 2));
        var gone = Enumerable.Range(0, from.X.Length).Where(station => Array.BinarySearch(to.X, from.X[station]) < 0);
        dropped = [.. gone.Select(station => (station, Lagrange.At(to.X, from.X[station], order: 2)))];
    }

    public void Carry(Line<double> source, Line<double> target)
    {
        double Straight(int station) => sources[station].Of(source);
        for (int station = 0; station < sources.Length; station++)
        {
            target[station] = Straight(station);
        }

        foreach (var (station, heirs) in dropped)
        {
            int behind = heirs.First, ahead = behind + 1;
            double excess = source[station] - heirs[0] * Straight(behind) - heirs[1] * Straight(ahead);
            double amount = excess * from.Length(station);
            target[behind] += heirs[0] * amount / to.Length(behind);
            target[ahead] += heirs[1] * amount / to.Length(ahead);
        }
    }
}
