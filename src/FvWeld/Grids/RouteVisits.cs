using FvWeld.Model;

namespace FvWeld.Grids;

/// <summary>When, and for how long, the arc burns over each slice of x.</summary>
internal sealed class RouteVisits
{
    private readonly double least, width;
    private readonly double[] first, last, burning;

    /// <summary>For legs with the arc on, and slices of a width in m.</summary>
    public RouteVisits(List<Leg> legs, double width)
    {
        double[] ends = [.. legs.SelectMany(leg => (double[])[leg.X, leg.PositionAt(leg.End).X])];
        (least, this.width) = (ends.Min(), width);
        Span = ends.Max() - least;
        int slices = (int)(Span / width) + 1;
        (first, last, burning) = (new double[slices], new double[slices], new double[slices]);
        Array.Fill(first, double.PositiveInfinity);
        legs.ForEach(Add);
    }

    /// <summary>From the route's least x to its greatest, m.</summary>
    public double Span { get; }

    /// <summary>The longest time for which the arc burns over two neighbouring slices, s.</summary>
    public double LongestStay => burning.Zip([.. burning[1..], 0], (one, next) => one + next).Max();

    /// <summary>The longest time from the arc's first coming to a slice until it last leaves it, s.</summary>
    public double LongestReturn => last.Zip(first, (left, came) => left - came).Max();

    /// <summary>When the arc first comes to x; zero if it never does.</summary>
    public double Arrival(double x) => x >= least && x <= least + Span && double.IsFinite(first[Slice(x)]) ? first[Slice(x)] : 0;

    private int Slice(double x) => Math.Clamp((int)((x - least) / width), 0, first.Length - 1);

    private void Add(Leg leg)
    {
        int from = Slice(leg.X), to = Slice(leg.PositionAt(leg.End).X);
        double Crossing(int edge) => Math.Clamp(leg.Start + (least + edge * width - leg.X) / leg.VelocityX, leg.Start, leg.End);
        for (int slice = Math.Min(from, to); slice <= Math.Max(from, to); slice++)
        {
            var (one, other) = from == to ? (leg.Start, leg.End) : (Crossing(slice), Crossing(slice + 1));
            first[slice] = Math.Min(first[slice], Math.Min(one, other));
            last[slice] = Math.Max(last[slice], Math.Max(one, other));
            burning[slice] += Math.Abs(other - one);
        }
    }
}
