namespace Linewright.Formats;

/// <summary>Reads KEY=FROM..TO. The unit may stand at both bounds, or at the last alone.</summary>
internal static class VariationText
{
    public static Variation Parse(string text, LineFile file)
    {
        if (
            text.Split('=', 2) is not [var key, var range]
            || range.Split("..", StringSplitOptions.TrimEntries) is not [var first, var last]
        )
        {
            throw new InputException(
                "--vary",
                $"{Wording.Quote(text)} is not KEY=FROM..TO; write e.g. --vary \"earth.resistivity=10..1000 ohm m\""
            );
        }

        var ((from, fromUnit), (to, unit)) = (Bound(first), Bound(last));
        unit = unit.Length > 0 ? unit : fromUnit;
        if (fromUnit.Length > 0 && UnitSpelling.Normalise(fromUnit) != UnitSpelling.Normalise(unit))
        {
            var dimension = Dimension.All.FirstOrDefault(each => each.Zero is null && each.Knows(fromUnit) && each.Knows(unit))
                ?? throw new InputException("--vary", "write both bounds in the same unit");
            from *= dimension.Factor(UnitSpelling.Normalise(fromUnit)) / dimension.Factor(UnitSpelling.Normalise(unit));
        }

        return new Variation
        {
            Name = key.Trim(),
            Unit = unit,
            From = from,
            To = to,
            LineAt = value => file.With($"{key}={value.ShowExact()} {unit}").Line,
        };
    }

    private static (double Number, string Unit) Bound(string text)
    {
        var length = NumberStyle.LengthOfNumber(text);
        var number = NumberStyle.Parse(text.AsSpan(0, length), DecimalMarks.None, out var mistake);
        return mistake is null
            ? (number, text[length..].Trim())
            : throw new InputException("--vary", length == 0 ? $"{Wording.Quote(text)} does not start with a number" : mistake);
    }
}
