using System.Text;

namespace Linewright;

/// <summary>Keeps a user's text as text in HTML, SVG and XML.</summary>
internal static class Markup
{
    /// <summary>Safe between tags and in a quoted attribute. What XML forbids becomes a space.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            escaped.Append(
                rune.Value switch
                {
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '&' => "&amp;",
                    '"' => "&quot;",
                    '\'' => "&#39;",
                    < 0x20 or 0xFFFE or 0xFFFF => " ",
                    _ => rune.ToString(),
                }
            );
        }

        return escaped.ToString();
    }
}
