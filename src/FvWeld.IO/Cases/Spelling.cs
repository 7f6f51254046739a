namespace FvWeld.IO.Cases;

internal static class Spelling
{
    /// <summary>The fewest letters to add, drop or change to turn one word into the other (Levenshtein), of their first 100.</summary>
    public static int Distance(string a, string b)
    {
        int rows = Math.Min(a.Length, 100), columns = Math.Min(b.Length, 100);
        Span<int> row = stackalloc int[columns + 1];
        for (int j = 0; j <= columns; j++)
        {
            row[j] = j;
        }

        for (int i = 0; i < rows; i++)
        {
            int diagonal = row[0]++;
            for (int j = 0; j < columns; j++)
            {
                (diagonal, row[j + 1]) = (row[j + 1], Math.Min(Math.Min(row[j], row[j + 1]) + 1, diagonal + (a[i] == b[j] ? 0 : 1)));
            }
        }

        return row[columns];
    }
}
