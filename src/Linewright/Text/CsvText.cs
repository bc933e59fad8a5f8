namespace Linewright;

/// <summary>Text for a CSV file that a spreadsheet will open.</summary>
internal static class CsvText
{
    /// <summary>A leading apostrophe keeps text that looks like a formula from being run.</summary>
    public static string Field(string text, char separator = ',')
    {
        if (text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..])
            text = "'" + text;
        return text.AsSpan().IndexOfAny([separator, ';', '\t', '"', '\n', '\r']) < 0
            ? text
            : $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }
}
