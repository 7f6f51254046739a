using FvWeld.Fields;
using FvWeld.Model;

namespace FvWeld.Measurement;

/// <summary>Adds what the earlier passes did to the maps of the last pass's field.</summary>
internal static class EarlierPasses
{
    /// <summary>
    /// Raises <paramref name="peak"/> to the peak of all passes. Gives a map that is positive in the earlier beads, as far as the last pass
    /// has not yet melted them again, and that passes smoothly through zero at their edge.
    /// </summary>
    public static FieldMap AddTo(float[] peak, FinishedSection section, Material metal, FieldBlock block)
    {
        ReadOnlySpan<float> z = block.Z.Span, temperature = block.Temperature.Span;
        var (stations, beads) = (block.X.Length, new float[peak.Length]);
        for (int line = 0; line < peak.Length / stations; line++)
        {
            double y = block.Y.Span[line % block.Y.Length], earlier = 0, soFar = 0, height = double.NaN;
            for (int n = (line + 1) * stations - 1; n >= line * stations; n--)
            {
                (earlier, height) = z[n] == height ? (earlier, height) : (PeakAt(section, y, z[n]), z[n]);
                soFar = Math.Max(soFar, temperature[n]);
                peak[n] = (float)double.MaxNumber(peak[n], earlier);
                beads[n] = (float)Math.Min(earlier - metal.Solidus, metal.Solidus - soFar);
            }
        }

        return new("earlier_beads", "K", beads);
    }

    private static double PeakAt(FinishedSection section, double y, double z)
    {
        double peak = 0;
        for (int n = 0; n < section.Passes.Count - 1; n++)
        {
            var heat = section.Passes[n].Heat;
            peak = double.MaxNumber(peak, heat.At(heat.PeakTemperature, y, z));
        }

        return peak;
    }
}
