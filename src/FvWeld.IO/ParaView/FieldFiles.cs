using System.Text;
using FvWeld.Fields;
using FvWeld.IO.Results;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.IO.ParaView;

/// <summary>Writes a solution's field: fields.h5, fields.xdmf and surface.xdmf that describe it, and the script view.py.</summary>
internal static class FieldFiles
{
    private const string Data = "fields.h5";

    /// <param name="folder">Where to write.</param>
    /// <param name="solution">Whose grid and arrays are written.</param>
    /// <param name="extra">More arrays for the nodes of each block, such as another solver's temperature.</param>
    public static void Write(ResultsFolder folder, WeldSolution solution, Func<FieldBlock, IEnumerable<FieldMap>>? extra = null)
    {
        var (weld, field) = (solution.Case, solution.Field);
        var volumes = new List<NodeGrid>();
        var surfaces = new List<NodeGrid>();
        foreach (var block in field.Blocks())
        {
            var maps = FieldMaps.Of(weld, field, block, solution.Section);
            var volume = NodeGrid.Of(volumes.Count, block, [.. maps, .. extra?.Invoke(block) ?? []]);
            volumes.Add(volume);
            if (block.IsTop)
            {
                surfaces.Add(volume.TopLayer());
            }
        }

        string caseText = CaseFile.Format(weld);
        var attributes = Hdf5File.Attributes(caseText, field.Moment.Time);
        attributes["solver"] = solution.Summary.Solver;
        attributes["solidus_potential_W_m"] = field.PotentialOf(weld.Material.Solidus);
        folder.Write(Data, stream => Hdf5File.Write(stream, [.. volumes, .. surfaces], attributes, withPoints: true));
        Describe("fields.xdmf", volumes);
        Describe("surface.xdmf", surfaces);
        SectionFiles.Write(folder, solution, caseText);
        folder.WriteText("view.py", Script(solution, folder.Location));

        void Describe(string name, List<NodeGrid> grids) => folder.WriteText(name, text =>
        {
            var xdmf = new XdmfWriter(text, weld.Title);
            xdmf.Add(grids, Data, Data, time: null);
            xdmf.End();
        });
    }

    private static string Script(WeldSolution solution, string folder)
    {
        var (weld, field) = (solution.Completed, solution.Field);

        // Every character but the plainest is escaped, so that no folder's name can end the Python string.
        var path = new StringBuilder();
        foreach (var rune in Path.GetFullPath(folder).EnumerateRunes())
        {
            bool plain = rune.Value is >= ' ' and <= '~' and not ('"' or '\\');
            path.Append(plain ? rune.ToString() : Invariant($"\\U{rune.Value:x8}"));
        }

        return BuiltIn.Text("ParaView/Resources/view.py").Replace("# THIS WELD\n", Invariant($"""
            WRITTEN_IN = "{path}"
            INITIAL_TEMPERATURE = {weld.Process.InitialTemperature:R}  # K
            LIQUIDUS = {weld.Material.Liquidus:R}  # K
            SOLIDUS_POTENTIAL = {field.PotentialOf(weld.Material.Solidus):R}  # W/m
            TIME = {field.Moment.Time:R}  # s
            ARC_X, ARC_Y = {field.Moment.X * 1e3:R}, {field.Moment.Y * 1e3:R}  # mm
            TRAVEL_ANGLE, WORK_ANGLE = {weld.Process.TravelAngle:R}, {weld.Process.WorkAngle:R}  # rad
            ARC_Z = {solution.LastPass.Origin.Z * 1e3:R}  # mm
            TILT = {weld.Joint.Tilt:R}  # rad
            # While the arc burns: from when to when (s), from which x and y (mm), how fast (mm/s), and the torch's heading (rad).
            LEGS = [{string.Join(", ", BurningLegs(weld).Select(Row))}]

            """), StringComparison.Ordinal);
    }

    private static IEnumerable<Leg> BurningLegs(WeldCase weld) =>
        weld.Path is { } path ? new Trajectory(weld, path).Legs.Where(leg => leg.Power > 0) : [];

    private static string Row(Leg leg)
    {
        double[] values = [leg.Start, leg.End, 1e3 * leg.X, 1e3 * leg.Y, 1e3 * leg.VelocityX, 1e3 * leg.VelocityY, leg.Heading];
        return $"({string.Join(", ", values.Select(value => Invariant($"{value:G7}")))})";
    }
}
