using System.Text;
using System.Text.Unicode;

namespace Linewright.Formats;

/// <summary>Finds out how a text file was saved.</summary>
internal static class TextDecoding
{
    /// <summary>The Unicode encoding that a file's first bytes mark or betray; null if they tell nothing.</summary>
    public static Encoding? Marked(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] or [not 0, _, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    public static Encoding CodePage(int number) =>
        (number is > 0 and < 65536 ? CodePagesEncodingProvider.Instance.GetEncoding(number) : null)
        ?? throw new InputException("--code-page", $"there is no Windows code page {number}; write e.g. 1250 or 1252");

    /// <summary>The text of a file. What is not Unicode is read as Windows-1252, which is a guess.</summary>
    public static string Decode(byte[] bytes, out bool isGuess)
    {
        var encoding = Marked(bytes) ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : null);
        isGuess = encoding is null;
        return (encoding ?? CodePage(1252)).GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
    }
}
