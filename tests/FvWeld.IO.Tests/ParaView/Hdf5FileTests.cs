using FvWeld.IO.ParaView;
using PureHDF;

namespace FvWeld.IO.Tests.ParaView;

public class Hdf5FileTests
{
    /// <summary>The check with h5py names a folder in this variable, and reads the files that are left there.</summary>
    private const string KeepIn = "FVWELD_HDF5_SAMPLES";

    [Fact]
    public void ArraysAndTextsOfEverySizeReadBack()
    {
        using var temp = new TempFolder();
        string folder = Environment.GetEnvironmentVariable(KeepIn) ?? temp.Path;
        foreach (int size in Sizes())
        {
            float[] values = [.. Enumerable.Range(0, size).Select(n => (float)n)];
            string text = new('x', size), path = Path.Combine(folder, FormattableString.Invariant($"{size}.h5"));
            using (var stream = File.Create(path))
            {
                NodeGrid grid = new("surface0", null!, [1, size], [new("count", "1", values)]);
                Hdf5File.Write(stream, [grid], Hdf5File.Attributes(text, time: 0), withPoints: false);
            }

            using var file = H5File.OpenRead(path);
            Assert.True(values.AsSpan().SequenceEqual(file.Dataset("surface0/count").Read<float[]>()), path);
            Assert.Equal(text, file.Attribute("case").Read<string>());
        }
    }

    /// <summary>Around each power of two, where counts overflow; just under 4096, where texts fill a heap; and some between.</summary>
    private static IEnumerable<int> Sizes()
    {
        var random = new Random(1);
        var nearPowers = Enumerable.Range(1, 17).SelectMany(power => Enumerable.Range((1 << power) - 6, 10));
        var between = Enumerable.Range(0, 20).Select(_ => random.Next(1, 40_000));
        return nearPowers.Concat(Enumerable.Range(490, 22).Select(n => 8 * n)).Concat(between).Where(size => size > 0).Distinct();
    }
}
