using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace Linewright.Formats;

/// <summary>A text table with one separator. A quote counts only at the start of a cell, so an inch mark cannot swallow the next rows.</summary>
internal sealed class CsvSource(string path, Encoding encoding, char separator, bool isPlainUtf8, bool isGuess) : TableSource
{
    private const int LongestCell = 32_767;

    public char Separator { get; } = separator;

    /// <summary>Whether the file is UTF-8 with no mark, which says that it is not meant for a Windows spreadsheet.</summary>
    public bool IsPlainUtf8 { get; } = isPlainUtf8;

    /// <summary>Whether its code page was guessed.</summary>
    public bool IsGuess { get; } = isGuess;

    public static CsvSource[] Dialects(string path, byte[] start, int? codePage)
    {
        var marked = TextDecoding.Marked(start);
        var isPlainUtf8 = marked is null && IsUtf8(path);
        var encoding = marked ?? (isPlainUtf8 ? Encoding.UTF8 : TextDecoding.CodePage(codePage ?? 1252));
        return
        [
            .. ",;\t|".Select(separator => new CsvSource(
                path,
                encoding,
                separator,
                isPlainUtf8,
                marked is null && !isPlainUtf8 && codePage is null
            )),
        ];
    }

    public override IEnumerable<TableRow> Rows()
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = Separator.ToString(),
            IgnoreBlankLines = false,
            BadDataFound = null,
            MaxFieldSize = LongestCell,
        };
        using var parser = new CsvParser(new StreamReader(InputFiles.Open(path), encoding), configuration);
        for (var number = 1; Read(parser, number); number++)
            yield return new TableRow(number, [.. parser.Record!.Select(cell => cell.Length == 0 || cell == "\u001A" ? null : cell)]);
    }

    private static bool IsUtf8(string path)
    {
        using var reader = new StreamReader(InputFiles.Open(path), new UTF8Encoding(false, throwOnInvalidBytes: true));
        try
        {
            for (var buffer = new char[16384]; !reader.EndOfStream;)
                reader.Read(buffer);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }

    private bool Read(CsvParser parser, int number)
    {
        try
        {
            return parser.Read();
        }
        catch (CsvHelperException)
        {
            throw InputFiles.Refusal(path, $"a cell is longer than {LongestCell} characters; is a quote left open?", number);
        }
    }
}
