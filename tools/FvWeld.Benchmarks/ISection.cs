namespace FvWeld.Benchmarks;

/// <summary>A group of measurements that is chosen by name.</summary>
internal interface ISection
{
    string Name { get; }

    /// <summary>What the section needs and was not given; null if it can run.</summary>
    string? Missing(Bench bench);

    /// <exception cref="BenchmarkException">A program failed, or the two sides did not do the same work.</exception>
    IEnumerable<Row> Run(Bench bench);
}

/// <summary>A measurement could not be made.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);
