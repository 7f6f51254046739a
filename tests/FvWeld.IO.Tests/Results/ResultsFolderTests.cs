using FvWeld.IO.Results;

namespace FvWeld.IO.Tests.Results;

public sealed class ResultsFolderTests : IDisposable
{
    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void ARerunReplacesItsOwnFilesAndKeepsTheUsers()
    {
        Commit(ResultsFolder.OneWeld, "old", "summary.json", "fields.h5", "frames/0.h5");
        temp.Write("notes.txt", "mine");
        Commit(ResultsFolder.OneWeld, "new", "summary.json");
        Assert.Equal("notes.txt=mine summary.json=new", Contents());
        Assert.Empty(Directory.GetDirectories(temp.Path));
    }

    [Fact]
    public void AUsersFileInTheWayIsKeptUnderAnotherName()
    {
        temp.Write("report.html", "mine");
        Assert.Single(Commit(ResultsFolder.OneWeld, "new", "report.html"));
        Commit(ResultsFolder.OneWeld, "newer", "report.html");
        Assert.Equal("report.html=newer report.kept.html=mine", Contents());
    }

    [Fact]
    public void TheInputIsNeverReplaced()
    {
        string input = temp.Write("case.toml", "mine");
        foreach (string text in (string[])["new", "newer"])
        {
            using var folder = new ResultsFolder(temp.Path) { Inputs = input is null ? [] : [input] };
            folder.WriteText("case.toml", text);
            folder.Commit();
        }

        Assert.Equal("case.stored.toml=newer case.toml=mine", Contents());
    }

    [Fact]
    public void AStudysFilesOutliveARunButARunsFilesGoTogether()
    {
        Commit(ResultsFolder.OneWeld, "run", "summary.json", "report.html");
        Commit("sweep", "sweep", "sweep.csv", "report.html");
        Assert.Equal("report.html=sweep sweep.csv=sweep", Contents());
        Commit(ResultsFolder.OneWeld, "run", "summary.json", "report.html");
        Assert.Equal("report.html=run summary.json=run sweep.csv=sweep", Contents());
    }

    [Fact]
    public void AWriteThatFailsLeavesTheEarlierResultsAndNothingElse()
    {
        Commit(ResultsFolder.OneWeld, "old", "summary.json", "fields.h5");
        Assert.Throws<IOException>(() =>
        {
            using var folder = new ResultsFolder(temp.Path);
            folder.WriteText("summary.json", "new");
            folder.Write("fields.h5", stream =>
            {
                stream.WriteByte(1);
                throw new IOException("No space left on device");
            });
            folder.Commit();
        });
        Assert.Equal("fields.h5=old summary.json=old", Contents());
    }

    [Fact]
    public void ASwapThatFailsHalfwayIsUndone()
    {
        Commit(ResultsFolder.OneWeld, "old", "summary.json");
        Directory.CreateDirectory(temp["report.html"]);
        Assert.ThrowsAny<IOException>(() => Commit(ResultsFolder.OneWeld, "new", "summary.json", "report.html"));
        Assert.Equal("summary.json=old", Contents());
    }

    [Fact]
    public void AFolderMadeForNothingGoesAgain()
    {
        new ResultsFolder(temp["results/weld"]).Dispose();
        Assert.Empty(Directory.GetFileSystemEntries(temp.Path));
    }

    [Fact]
    public void WhatAKilledRunLeftIsClearedButNotWhatALiveOneHolds()
    {
        temp.Write($".fvweld-partial-{Environment.MachineName}.killed/.lock", "");
        temp.Write($".fvweld-partial-{Environment.MachineName}.killed/fields.h5", "half");
        using (var live = new ResultsFolder(temp.Path))
        {
            live.WriteText("summary.json", "second");
            Commit(ResultsFolder.OneWeld, "first", "summary.json");
            live.Commit();
        }

        Assert.Equal("summary.json=second", Contents());
    }

    [Fact]
    public void AListThatPointsOutsideTheFolderRemovesNothing()
    {
        temp.Write("outside.txt", "mine");
        temp.Write("results/" + Manifest.Name, $"weld\t../outside.txt\nweld\t{temp["outside.txt"]}\n");
        using var folder = new ResultsFolder(temp["results"]);
        folder.Commit();
        Assert.True(File.Exists(temp["outside.txt"]));
    }

    private List<string> Commit(string owner, string text, params string[] names)
    {
        using var folder = new ResultsFolder(temp.Path, owner);
        Array.ForEach(names, name => folder.WriteText(name, text));
        return folder.Commit();
    }

    private string Contents() => string.Join(' ', Directory.GetFiles(temp.Path, "*", SearchOption.AllDirectories)
        .Where(path => Path.GetFileName(path) != Manifest.Name).Order(StringComparer.Ordinal)
        .Select(path => $"{Path.GetRelativePath(temp.Path, path)}={File.ReadAllText(path)}"));
}
