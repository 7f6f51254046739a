using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using FvWeld.Analytical;
using FvWeld.Analytical.Estimates;
using FvWeld.FiniteVolume;
using FvWeld.Studies;

namespace FvWeld.IO.Tests;

/// <summary>FvWeld.IO reads and writes, and solves nothing.</summary>
public class LayeringTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    private static readonly string[] SolverNamespaces = ["FvWeld.FiniteVolume", "FvWeld.Analytical", "FvWeld.Grids", "FvWeld.Numerics"];

    /// <summary>Every member of the solvers, and whatever else takes a token to stop it, as all that runs a solver does.</summary>
    private static readonly HashSet<string> EntryPoints =
    [
        .. from type in typeof(WeldSolver).Assembly.GetTypes()
           from method in type.GetMembers(Declared).OfType<MethodBase>()
           where IsOfASolver(type) || method.GetParameters().Any(parameter => parameter.ParameterType == typeof(CancellationToken))
           select $"{type.FullName}.{method.Name}",
    ];

    [Fact]
    public void TheFileLibraryCallsNoSolverAndNoStudy() => Assert.Empty(MembersUsedBy(typeof(CaseFile).Assembly).Intersect(EntryPoints));

    [Theory]
    [InlineData(typeof(FiniteVolumeSolver), nameof(FiniteVolumeSolver.Solve))]
    [InlineData(typeof(AnalyticalSolver), nameof(AnalyticalSolver.Field))]
    [InlineData(typeof(Handbook), nameof(Handbook.Estimate))]
    [InlineData(typeof(WeldSolver), nameof(WeldSolver.Invoke))]
    [InlineData(typeof(Calibration), nameof(Calibration.Fit))]
    [InlineData(typeof(Design), nameof(Design.Search))]
    [InlineData(typeof(Sweep), nameof(Sweep.Solve))]
    [InlineData(typeof(GridStudy), nameof(GridStudy.Run))]
    [InlineData(typeof(SolverComparison), nameof(SolverComparison.Run))]
    [InlineData(typeof(EquivalentSource), nameof(EquivalentSource.Fit))]
    [InlineData(typeof(IdleSettings), nameof(IdleSettings.Warnings))]
    [InlineData(typeof(Mapping.Mapper), nameof(Mapping.Mapper.Map))]
    public void EachSolverAndStudyCountsAsAnEntryPoint(Type type, string method) =>
        Assert.Contains($"{type.FullName}.{method}", EntryPoints);

    [Fact]
    public void ACallOfASolverWouldBeSeen()
    {
        Assert.NotNull(new WeldSolver(AnalyticalSolver.Solve));
        Assert.Contains("FvWeld.Analytical.AnalyticalSolver.Solve", MembersUsedBy(typeof(LayeringTests).Assembly).Intersect(EntryPoints));
    }

    // An estimate's options and results are data, which files hold.
    private static bool IsOfASolver(Type type) => type.Namespace == typeof(Handbook).Namespace
        ? type == typeof(Handbook)
        : Array.Exists(SolverNamespaces, name => $"{type.Namespace}.".StartsWith($"{name}.", StringComparison.Ordinal));

    /// <summary>The members of other assemblies that an assembly's code refers to.</summary>
    private static List<string> MembersUsedBy(Assembly assembly)
    {
        using var file = new PEReader(File.OpenRead(assembly.Location));
        var metadata = file.GetMetadataReader();
        return
        [
            .. from handle in metadata.MemberReferences
               let member = metadata.GetMemberReference(handle)
               where member.Parent.Kind == HandleKind.TypeReference
               let type = metadata.GetTypeReference((TypeReferenceHandle)member.Parent)
               select $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}.{metadata.GetString(member.Name)}",
        ];
    }
}
