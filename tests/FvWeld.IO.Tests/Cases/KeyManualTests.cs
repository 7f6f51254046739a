using FvWeld.Model.Keys;

namespace FvWeld.IO.Tests.Cases;

public class KeyManualTests
{
    private const string Page = "docs/reference/case-file.md";

    /// <summary>tools/manual/key-tables sets this variable, and the test then writes the page before it compares.</summary>
    private const string Rewrite = "FVWELD_WRITE_KEY_TABLES";

    [Fact]
    public void TheManualsTablesAreThoseOfTheDeclarations()
    {
        string path = Path.Combine(Checkout(), Page);
        if (Environment.GetEnvironmentVariable(Rewrite) is "1")
        {
            File.WriteAllText(path, KeyManual.Updated(File.ReadAllText(path)));
        }

        string page = File.ReadAllText(path);
        Assert.All(CaseTables.All, table => Assert.True(
            page.Contains(KeyManual.Opening(table), StringComparison.Ordinal),
            $"{Page} has no place for {KeyManual.Heading(table)}. Add the lines {KeyManual.Opening(table)} and <!-- End of keys -->."));
        Assert.True(page == KeyManual.Updated(page), $"The tables of keys in {Page} are stale. Run tools/manual/key-tables.");
    }

    private static string Checkout()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "FvWeld.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests do not run in a checkout.");
        }

        return folder.FullName;
    }
}
