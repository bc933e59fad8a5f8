using System.Text;

namespace Linewright;

/// <summary>Undoes what keyboards and word processors do to a word or a number, so that it can be compared or read.</summary>
internal static class TypedText
{
    /// <summary>Without invisible characters, and with the ASCII forms of spaces, full-width characters and the Turkish İ and ı.</summary>
    public static string Plain(string text) =>
        Ascii.IsValid(text) ? text : string.Concat(text.Where(character => !IsInvisible(character)).Select(Plain));

    /// <summary>The form in which words are compared.</summary>
    public static string Lower(string text) => Plain(text).ToLowerInvariant();

    private static bool IsInvisible(char character) => character is (>= '\u200B' and <= '\u200F') or '\u2060' or '\uFEFF' or '\u00AD';

    private static char Plain(char character) =>
        character switch
        {
            '\u0130' => 'I',
            '\u0131' => 'i',
            >= '\uFF01' and <= '\uFF5E' => (char)(character - 0xFEE0),
            _ => char.IsWhiteSpace(character) ? ' ' : character,
        };
}
