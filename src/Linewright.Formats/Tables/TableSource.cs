namespace Linewright.Formats;

/// <summary>A row as a spreadsheet would number it. A cell is a string, a double or null.</summary>
internal sealed record TableRow(int Number, object?[] Cells)
{
    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell is null || (cell is string text && string.IsNullOrWhiteSpace(text)));

    public object? this[int column] => column < Cells.Length ? Cells[column] : null;
}

/// <summary>One way to read a file as a table: a separator for CSV, or a sheet of a workbook. Its rows can be streamed many times.</summary>
internal abstract class TableSource
{
    /// <summary>Every way in which a file might be a table. The caller takes the one in which it finds its header.</summary>
    public static IReadOnlyList<TableSource> Candidates(string path, int? codePage)
    {
        var start = new byte[4];
        using (var file = InputFiles.Open(path))
        {
            if (!file.CanSeek)
                throw InputFiles.Refusal(path, "is a pipe, but a table is read twice; save it to a file first");
            file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        }

        return start switch
        {
            [(byte)'P', (byte)'K', 3, 4] => XlsxSource.Sheets(path),
            [0xD0, 0xCF, 0x11, 0xE0] => throw InputFiles.Refusal(
                path,
                "is an old or password-protected Excel file; save it as xlsx or CSV"
            ),
            _ => CsvSource.Dialects(path, start, codePage),
        };
    }

    public abstract IEnumerable<TableRow> Rows();
}
