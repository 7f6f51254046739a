namespace FvWeld.Numerics;

/// <summary>Compressed rows of plain numbers.</summary>
internal sealed record SparseMatrix(int[] RowStart, int[] Columns, float[] Values)
{
    public int Rows => RowStart.Length - 1;

    public int Count(int row) => RowStart[row + 1] - RowStart[row];

    public SparseMatrix Transposed(int columnCount)
    {
        var start = new int[columnCount + 1];
        foreach (int column in Columns)
        {
            start[column + 1]++;
        }

        for (int column = 0; column < columnCount; column++)
        {
            start[column + 1] += start[column];
        }

        var next = (int[])start.Clone();
        var transposed = new SparseMatrix(start, new int[Columns.Length], new float[Columns.Length]);
        for (int row = 0; row < Rows; row++)
        {
            for (int n = RowStart[row]; n < RowStart[row + 1]; n++)
            {
                int place = next[Columns[n]]++;
                transposed.Columns[place] = row;
                transposed.Values[place] = Values[n];
            }
        }

        return transposed;
    }

    /// <summary>Builds a matrix row by row.</summary>
    public sealed class Builder
    {
        private readonly List<int> rowStart = [0];
        private readonly List<int> columns = [];
        private readonly List<float> values = [];

        public void Add(int column, float value)
        {
            columns.Add(column);
            values.Add(value);
        }

        public void EndRow() => rowStart.Add(columns.Count);

        public SparseMatrix Build() => new(rowStart.ToArray(), columns.ToArray(), values.ToArray());
    }
}
