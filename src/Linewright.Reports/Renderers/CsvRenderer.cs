using System.Text;

namespace Linewright.Reports;

/// <summary>Writes a document's tables as CSV, with commas, decimal points and every digit.</summary>
internal static class CsvRenderer
{
    public static string Render(Document document)
    {
        var tables = document.Blocks.OfType<Table>().Where(table => table.Rows.Count > 0).ToArray();
        if (tables.FirstOrDefault(table => table.IsMain) is { } main)
            return Render(main);
        return string.Join("\n", tables.Select(table => $"{CsvText.Field(table.Title)}\n{Render(table)}"));
    }

    public static string Render(Table table)
    {
        var text = new StringBuilder(Header(table.Columns));
        foreach (var row in table.Rows)
            text.Append(Row(row));
        return text.ToString();
    }

    public static string Header(Column[] columns) => string.Join(',', columns.Select(column => CsvText.Field(column.Label))) + "\n";

    public static string Row(IEnumerable<Cell> cells) => string.Join(',', cells.Select(cell => cell.Number?.ShowExact() ?? CsvText.Field(cell.Text))) + "\n";
}
