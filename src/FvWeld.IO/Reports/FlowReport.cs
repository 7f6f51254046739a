using FvWeld.IO.Reports.Figures;

namespace FvWeld.IO.Reports;

/// <summary>A report's three figures of the flow. The isotherms' figures show the pool too small to hold arrows.</summary>
internal static class FlowReport
{
    private const string Ahead = "Distance ahead of the arc";

    private const string Arrows = " Arrows give the velocity's part in this view, relative to the work. Their length grows as the square "
        + "root of the speed, up to that of the longer reference arrow.";

    /// <summary>Adds nothing to the report of a weld without flow, or without a pool.</summary>
    public static void AddTo(ReportPage page, WeldSolution solution)
    {
        var (weld, pool) = (solution.Completed, solution.Summary.Pool);
        if (solution.Summary.Flow is null || !(pool.Front + pool.Tail > 0 && solution.Summary.Bead.Width > 0))
        {
            return;
        }

        string last = solution.HasSeveralPasses ? " This is the last pass." : "";
        void Add(string name, PoolPlane plane, string rightwards, string upwards, string caption, bool fromAbove = false)
        {
            if (FlowFigure.Of(weld, plane) is { } figure)
            {
                page.Figure(name, figure.Draw(rightwards, upwards, pool.PeakTemperature, fromAbove), caption + last + Arrows);
            }
        }

        page.Heading("Flow in the pool");
        Add("flow-longitudinal", PoolPlane.Along(solution, fromAbove: false), Ahead, "z",
            "The flow in the longitudinal section through the arc, which moves right.");
        Add("flow-top", PoolPlane.Along(solution, fromAbove: true), Ahead, weld.Process.Offset == 0 ? "y" : "Left of the arc",
            "The flow on the pool's surface, from above. The arc moves right.", fromAbove: true);

        double station = PoolPlane.DeepestStation(solution);
        string distance = $"{Digits.Of(weld.Units.Length.Of(Math.Abs(station)), 2)} {weld.Units.Length.Symbol}";
        Add("flow-section", PoolPlane.Across(solution, station), "Distance to the right", "Height",
            $"The flow in the cross-section where the pool is deepest, {distance} {(station > 0 ? "ahead of" : "behind")} the arc, "
            + "seen along the travel and turned as the macrograph is.");
    }
}
