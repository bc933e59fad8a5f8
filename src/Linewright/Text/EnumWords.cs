namespace Linewright;

/// <summary>The words by which files, options and JSON name the values of an enum.</summary>
internal static class EnumWords
{
    /// <summary>The name in lower case with hyphens: ExactPi is exact-pi.</summary>
    public static string Word<T>(this T value)
        where T : struct, Enum
    {
        var name = value.ToString();
        return string.Concat(
            name.Select((letter, index) => (index > 0 && char.IsUpper(letter) ? "-" : "") + char.ToLowerInvariant(letter))
        );
    }

    /// <summary>The words of all values, in their order.</summary>
    public static string[] All<T>()
        where T : struct, Enum => Array.ConvertAll(Enum.GetValues<T>(), Word);
}
