using System.Globalization;
using System.Xml;
using MiniExcelLibs;

namespace Linewright.Formats;

/// <summary>One sheet of a workbook.</summary>
internal sealed class XlsxSource(string path, string sheet) : TableSource
{
    public string Sheet { get; } = sheet;

    public static XlsxSource[] Sheets(string path)
    {
        using var file = InputFiles.Open(path);
        return [.. Guarded(path, () => file.GetSheetNames()).Select(name => new XlsxSource(path, name))];
    }

    public override IEnumerable<TableRow> Rows()
    {
        using var file = InputFiles.Open(path);
        using var rows = Guarded(path, () =>
            file.Query(sheetName: Sheet, excelType: ExcelType.XLSX).Cast<IDictionary<string, object?>>().GetEnumerator()
        );
        for (var number = 1; Guarded(path, rows.MoveNext); number++)
            yield return new TableRow(number, [.. rows.Current.Values.Select(CellOf)]);
    }

    private static object? CellOf(object? value) =>
        value switch
        {
            null or double or string => value,
            DateTime date => date.ToString(date.TimeOfDay == default ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };

    private static T Guarded<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error)
            when (error
                    is InvalidDataException
                        or XmlException
                        or InvalidOperationException
                        or NotSupportedException
                        or NullReferenceException
            )
        {
            throw InputFiles.Refusal(path, "is not a readable xlsx workbook; save it again as xlsx or CSV");
        }
    }
}
