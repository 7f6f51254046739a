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
            double y = block.Y.Span[line % block.Y.Length], before = section.Passes[^1].Before.At(y);
            double earlier = 0, soFar = 0, height = double.NaN;
            for (int n = (line + 1) * stations - 1; n >= line * stations; n--)
            {
                if (z[n] != height)
                {
                    (earlier, height) = (double.MaxNumber(PeakAt(section, section.Passes.Count - 1, metal.Solidus, y, z[n]), 0), z[n]);
                }

                soFar = Math.Max(soFar, temperature[n]);
                peak[n] = peak[n] >= metal.Solidus && z[n] > before ? peak[n] : (float)double.MaxNumber(peak[n], earlier);
                beads[n] = (float)Math.Min(earlier - metal.Solidus, metal.Solidus - soFar);
            }
        }

        return new("earlier_beads", "K", beads);
    }

    /// <summary>Of the first <paramref name="count"/> passes, K; NaN beyond their maps.</summary>
    public static double PeakAt(FinishedSection section, int count, double solidus, double y, double z)
    {
        double peak = double.NaN;
        for (int n = 0; n < count; n++)
        {
            // Maps go on into the air, but a deposit has no history before its own pass.
            var pass = section.Passes[n];
            double own = pass.Heat.At(pass.Heat.PeakTemperature, y, z);
            peak = own >= solidus && z > pass.Before.At(y) ? own : double.MaxNumber(peak, own);
        }

        return peak;
    }
}
