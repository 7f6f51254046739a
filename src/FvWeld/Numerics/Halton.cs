namespace FvWeld.Numerics;

/// <summary>Halton's points, which fill the unit cube evenly and are the same in every run.</summary>
internal static class Halton
{
    public static double[][] Points(int count, int dimensions)
    {
        int[] primes = [.. Enumerable.Range(2, int.MaxValue - 2).Where(IsPrime).Take(dimensions)];
        return [.. Enumerable.Range(1, count).Select(index => Array.ConvertAll(primes, prime => MirroredDigits(index, prime)))];
    }

    private static bool IsPrime(int n) => Enumerable.Range(2, n - 2).All(factor => n % factor != 0);

    private static double MirroredDigits(int index, int radix) =>
        index == 0 ? 0 : (index % radix + MirroredDigits(index / radix, radix)) / radix;
}
