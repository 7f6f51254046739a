using FvWeld.IO.Cases;
using FvWeld.IO.Units;
using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Tests.Cases;

/// <summary>These hold for every declared key, so a new key needs no test of its reading, writing or range.</summary>
public class KeyDeclarationTests
{
    /// <summary>The keys that a table's reader takes by name, since one value does not simply set one property.</summary>
    private static readonly string[] ReadByOwnCode =
    [
        "format", "process.type", "process.gas", "process.transfer", "source.type", "wire.material", "joint.type", "joint.file",
        "joint.top", "joint.bottom", "joint.position", "material.name", "material.density", "material.conductivity",
        "material.specific_heat", "material.diffusivity", "material.volumetric_heat_capacity", "path.length", "path.file", "grid.file",
        "grid.cells", "macrograph.outline", "macrograph.picture",
    ];

    private static IEnumerable<(KeyTable Table, Choice? Type, Key Key)> Declared =>
        from table in CaseTables.All
        from type in table.Type?.Choices ?? new Choice?[] { null }
        from key in table.KeysOf(type?.Value ?? table.Blank)
        select (table, type, key);

    [Fact]
    public void EveryKeySaysWhereItsValueGoes() => Assert.All(Declared, use => Assert.True(
        use.Key.Set is null == (ReadByOwnCode.Contains(use.Key.Name) || PassKeys.Inherited.Contains(use.Key)),
        $"{use.Key.Name} needs either .In<...>(get, set), or code of its own."));

    [Fact]
    public void AlternativesNameDeclaredKeys() => Assert.All(
        CaseKeys.Alternatives.SelectMany(set => set), name => Assert.True(CaseKeys.Find(name) is not null || CaseKeys.IsTable(name), name));

    [Fact]
    public void AKeysUnitIsTheOneThatTheReaderKnowsByItsSymbol() => Assert.All(Declared, use =>
    {
        Assert.True(Unit.TryParse(use.Key.Unit.Symbol, out var unit), use.Key.Name);
        Assert.Equal(1, unit.Scale * use.Key.Unit.PerSi, 12);
        Assert.False(unit.Dimension.SiUnit.Contains('^'), $"The unit of {use.Key.Name} needs a line in Dimension.Names.");
    });

    [Fact]
    public void KeysOfOneNameAreOfOneKindAndUnit() => Assert.All(Declared, use =>
    {
        var first = CaseKeys.Find(use.Key.Name.Replace('#', '0'))!;
        Assert.Equal((first.GetType(), first.Dimension), (use.Key.GetType(), use.Key.Dimension));
    });

    [Fact]
    public void EverySourceJointAndMemberOfAnEnumHasAWord()
    {
        foreach (var (table, family) in new[] { (SourceKeys.Table, typeof(HeatSource)), (JointKeys.Table, typeof(Joint)) })
        {
            var kinds = family.Assembly.GetExportedTypes().Where(type => type.IsSubclassOf(family) && !type.IsAbstract);
            Assert.Equal(
                kinds.Select(type => type.Name).Order(),
                table.Type!.Choices.Select(type => type.Value.GetType().Name).Order());
        }

        Assert.All(Declared.Select(use => use.Key).OfType<ChoiceKey>().Where(key => key is not TypeKey), key => Assert.Equal(
            Enum.GetValues(key.Choices[0].Value.GetType()).Cast<object>(), key.Choices.Select(choice => choice.Value).Order()));
    }

    [Fact]
    public void AValueIsReadIntoItsOwnKeyAndNoOther() => Assert.All(Declared.Where(use => use.Key.Set is not null), use =>
    {
        var (table, type, key) = use;
        object blank = type?.Value ?? table.Blank;
        string? member = table.MostMembers > 0 ? table.Member(0) : null;
        var (typed, expected) = Sample(key, blank);
        var reader = new KeyReader(CaseDocument.Parse("").With(key.NameIn(member), typed));

        object part = reader.Over(blank, [key], member);

        Assert.Empty(reader.Problems);
        Assert.All(table.KeysOf(part), other =>
            Assert.Equal(other == key ? expected : CaseValues.Written(other, blank), CaseValues.Written(other, part)));
    });

    [Fact]
    public void ACaseIsRefusedForEveryNumberBeyondItsRange() =>
        Assert.All(Declared.Where(use => HasUpperLimit(use.Key)), use =>
        {
            var (table, type, key) = (use.Table, use.Type, (QuantityKey)use.Key);
            string name = key.Name.Replace('#', '0');
            var document = CaseDocument.Parse(CaseFileTests.Corner);
            document = type is null ? document : document.With(table.Type!.Name, type.Word);

            var error = Assert.Throws<InvalidCaseException>(() => document.With(name, 2 * key.Most).Read());

            var causes = error.Problems.Where(problem => problem.Key == name).Select(problem => problem.Cause);
            Assert.Contains(causes, cause => cause.EndsWith("too large", StringComparison.Ordinal));
        });

    [Fact]
    public void AChoiceThatNoWordStandsForIsRefused()
    {
        var weld = CaseFile.Parse(CaseFileTests.Corner).Case with { Losses = new() { Law = (LossLaw)7 } };
        Assert.Equal("losses.law: it is not known. Give radiation or ghosh.", Assert.Single(weld.Problems()).ToString());
    }

    private static bool HasUpperLimit(Key key) => key is NumberKey or ListKey or CurveKey && double.IsFinite(((QuantityKey)key).Most);

    /// <summary>A value other than the default, as it is typed and as it is written.</summary>
    private static (string Typed, object Written) Sample(Key key, object blank)
    {
        const double Number = 0.123;
        object? usual = CaseValues.Written(key, blank);
        string otherWord = (key as ChoiceKey)?.Words.First(word => !word.Equals(usual)) ?? "some text";
        return key switch
        {
            NumberKey => (Quantity.Format(Number, key.Dimension), Number),
            ListKey => (Quantity.Format(Number, key.Dimension), new[] { Number }),
            SubsetKey subset => (subset.Members[^1], subset.Members[^1..]),
            FlagKey => usual is true ? ("false", false) : ("true", true),
            _ => (otherWord, otherWord),
        };
    }
}
