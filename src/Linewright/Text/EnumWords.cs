using System.Text;

namespace Linewright;

/// <summary>The words by which files, options and JSON name the values of an enum.</summary>
internal static class EnumWords
{
    /// <summary>The name in lower case with hyphens: ExactPi is exact-pi.</summary>
    public static string Word<T>(this T value)
        where T : struct, Enum
    {
        var word = new StringBuilder();
        foreach (var letter in value.ToString())
            word.Append(word.Length > 0 && char.IsUpper(letter) ? "-" : "").Append(char.ToLowerInvariant(letter));
        return word.ToString();
    }

    /// <summary>The words of all values, in their order.</summary>
    public static string[] All<T>()
        where T : struct, Enum => Array.ConvertAll(Enum.GetValues<T>(), Word);
}
