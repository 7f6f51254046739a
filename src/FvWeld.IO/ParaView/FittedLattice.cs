using FvWeld.Measurement;

namespace FvWeld.IO.ParaView;

/// <summary>The cells of a finished section's lattice that hold metal. Their corners in the air are moved onto the surface.</summary>
internal sealed class FittedLattice
{
    private readonly FinishedSection section;
    private readonly double solidus;
    private readonly SectionPoint[] places;
    private readonly bool[] isMetal, isUsed;

    public FittedLattice(WeldSolution solution)
    {
        (section, solidus) = (solution.Section!, solution.Case.Material.Solidus);
        var (extent, survey) = (section.Extent, new Survey(solution.Completed, solution.Field));
        (places, isMetal, isUsed) = (new SectionPoint[extent.Count], new bool[extent.Count], new bool[extent.Count]);
        Points = new float[3 * extent.Count];
        for (int column = extent.FirstColumn; column <= extent.LastColumn; column++)
        {
            double y = column * section.Spacing, top = section.FaceAt(y);
            for (int row = extent.FirstRow; row <= extent.LastRow; row++)
            {
                int n = extent.Index(column, row);
                (places[n], isMetal[n]) = (new(y, row * section.Spacing), section.Joint.Contains(y, row * section.Spacing, top));
            }
        }

        List<float> cells = [];
        for (int n = 0, above = extent.Columns; above < extent.Count; n++, above++)
        {
            if ((n + 1) % extent.Columns != 0 && (isMetal[n] || isMetal[n + 1] || isMetal[above + 1] || isMetal[above]))
            {
                cells.AddRange(n, n + 1, above + 1, above);
                isUsed[n] = isUsed[n + 1] = isUsed[above + 1] = isUsed[above] = true;
            }
        }

        Cells = [.. cells];
        for (int n = 0; n < places.Length; n++)
        {
            places[n] = isUsed[n] && !isMetal[n] ? survey.Nearest(places[n]) : places[n];
            (Points[3 * n + 1], Points[3 * n + 2]) = ((float)(places[n].Y * 1e3), (float)(places[n].Z * 1e3));
        }
    }

    /// <summary>x = 0, y and z of each of the lattice's points in turn, mm.</summary>
    public float[] Points { get; }

    /// <summary>The four corners of each cell in turn. PureHDF would first have to compile a writer for integers.</summary>
    public float[] Cells { get; }

    /// <summary>NaN at the points that no cell has.</summary>
    public List<FieldMap> Arrays()
    {
        List<FieldMap> arrays = [];
        float[] Add(string name, string unit)
        {
            arrays.Add(new(name, unit, new LatticeField(section.Extent, section.Spacing, float.NaN).Values));
            return arrays[^1].Values;
        }

        float[] bead = Add("bead", "1"), zone = Add("zone", "1"), peak = Add("peak_temperature", "K");
        for (int n = 0; n < places.Length; n++)
        {
            if (isUsed[n])
            {
                var (y, z) = places[n];
                var state = section.ZoneAt(y, z);
                (bead[n], zone[n]) = (state.Bead, (int)state.Zone);
                peak[n] = (float)EarlierPasses.PeakAt(section, section.Passes.Count, solidus, y, z);
            }
        }

        if (section.Steel is not { } steel)
        {
            return arrays;
        }

        float[] hardness = Add("hardness", "HV"), martensite = Add("martensite", "1"), bainite = Add("bainite", "1");
        float[] ferrite = Add("ferrite", "1"), pearlite = Add("pearlite", "1"), grain = Add("grain_diameter", "um");
        for (int n = 0; n < places.Length; n++)
        {
            if (isUsed[n])
            {
                var (extent, (y, z)) = (section.Extent, places[n]);
                var at = isMetal[n]
                    ? steel.StructureOf(steel.At(extent.FirstColumn + n % extent.Columns, extent.FirstRow + n / extent.Columns))
                    : SectionReading.StructureAt(section, y, z);
                (hardness[n], martensite[n], bainite[n]) = ((float)at.Hardness, (float)at.Martensite, (float)at.Bainite);
                (ferrite[n], pearlite[n]) = ((float)at.Ferrite, (float)at.Pearlite);
                grain[n] = at.GrainDiameter > 0 ? (float)(at.GrainDiameter * 1e6) : float.NaN;
            }
        }

        return arrays;
    }
}
