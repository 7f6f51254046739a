using FvWeld.IO.Results;
using FvWeld.Measurement;
using PureHDF;

namespace FvWeld.IO.ParaView;

/// <summary>Writes the finished cross-section, and each pass's heating of it: section.h5, and section.xdmf that describes it.</summary>
internal static class SectionFiles
{
    private const string Data = "section.h5", Group = "section";

    private const string ZoneLegend =
        "0 unaffected, 1 intercritical (above Ac1), 2 fine-grained (above Ac3), 3 coarse-grained (above 1100 C), "
        + "4 fused, 5 reheated HAZ, 6 intercritically reheated coarse-grained, 7 reheated weld metal";

    /// <summary>Writes nothing for a weld that keeps no section.</summary>
    public static void Write(ResultsFolder folder, WeldSolution solution, string caseText)
    {
        if (solution.Section is not { Extent.Count: > 0 } section)
        {
            return;
        }

        var mesh = new FittedLattice(solution);
        var (extent, arrays) = (section.Extent, mesh.Arrays());
        int[] shape = [extent.Rows, extent.Columns];
        var whole = new H5Group
        {
            ["points"] = Hdf5File.Dataset(mesh.Points, [.. shape, 3], "mm"),
            ["cells"] = Hdf5File.Dataset(mesh.Cells, [mesh.Cells.Length / 4, 4], "1"),
        };
        arrays.ForEach(array => whole[array.Name] = Hdf5File.Dataset(array.Values, shape, array.Unit));

        var file = new H5File { Attributes = Hdf5File.Attributes(caseText, solution.Field.Moment.Time), [Group] = whole };
        (file.Attributes["zones"], file.Attributes["spacing_mm"]) = (ZoneLegend, section.Spacing * 1e3);
        foreach (var pass in section.Passes)
        {
            file[Invariant($"pass{pass.Number}")] = History(section, pass);
        }

        folder.Write(Data, stream => Hdf5File.Write(stream, file));
        folder.WriteText("section.xdmf", text =>
        {
            var xdmf = new XdmfWriter(text, solution.Case.Title);
            xdmf.AddQuadrilaterals(Data, Group, shape, mesh.Cells.Length / 4, arrays);
            xdmf.End();
        });
    }

    private static H5Group History(FinishedSection section, LaidPass pass)
    {
        var (map, peak, cooling) = (pass.Heat.Extent, (float[])pass.Heat.PeakTemperature.Clone(), (float[])pass.Heat.CoolingTime.Clone());
        for (int column = map.FirstColumn; column <= map.LastColumn; column++)
        {
            double y = column * section.Spacing, top = pass.After(y);
            for (int row = map.FirstRow; row <= map.LastRow; row++)
            {
                if (!section.Joint.Contains(y, row * section.Spacing, top))
                {
                    peak[map.Index(column, row)] = cooling[map.Index(column, row)] = float.NaN;
                }
            }
        }

        return map.Count == 0 ? [] : new()
        {
            ["peak_temperature"] = Hdf5File.Dataset(peak, [map.Rows, map.Columns], "K"),
            ["t85"] = Hdf5File.Dataset(cooling, [map.Rows, map.Columns], "s"),
            Attributes =
            {
                ["first_row"] = map.FirstRow - section.Extent.FirstRow,
                ["first_column"] = map.FirstColumn - section.Extent.FirstColumn,
            },
        };
    }
}
