namespace Linewright.Formats;

/// <summary>Reads per_length: r with x or l, b or c, and g, and the same with 0 for the zero sequence.</summary>
internal sealed class PerLengthReader(Frequency? frequency, Reading reading)
{
    public const string NeedsFrequency = "is missing, and a reactance or susceptance holds at one frequency; add e.g. frequency: 50 Hz";

    public PerLength? Read(Value value) => value.Map("{ r: 0.12 ohm/km, x: 0.39 ohm/km, c: 9.5 nF/km }", keys =>
        {
            var isDistortionless = keys["distortionless"]?.Flag() ?? false;
            var positive = Read(keys, "", isDistortionless);
            var hasZero = "rxlbcg".Select(letter => keys[$"{letter}0"]).OfType<Value>().ToArray().Length > 0;
            return new PerLength { Positive = positive, Zero = hasZero ? Read(keys, "0", isDistortionless) : null };
        });

    private SequenceValues Read(Keys keys, string suffix, bool isDistortionless)
    {
        var r = keys.RequiredQuantity($"r{suffix}", Dimension.ResistancePerLength);
        var l = Either(
            keys,
            $"l{suffix}",
            Dimension.InductancePerLength,
            $"x{suffix}",
            Dimension.ResistancePerLength with
            {
                Example = "0.39 ohm/km",
            }
        );
        var c = Either(keys, $"c{suffix}", Dimension.CapacitancePerLength, $"b{suffix}", Dimension.ConductancePerLength);
        var g = keys[$"g{suffix}"]?.Quantity(Dimension.ConductancePerLength);
        if (isDistortionless && (g is not null || l == 0))
            keys.Error("distortionless", "sets g = r c / l, so it needs an inductance and no g; drop one of them");
        return SequenceValues.Of(r, l, c, isDistortionless && l > 0 ? r * c / l : g ?? 0);
    }

    /// <summary>L or C, given itself or as its product with ω.</summary>
    private double Either(Keys keys, string key, Dimension dimension, string productKey, Dimension productDimension)
    {
        var (own, product) = (keys[key], keys[productKey]);
        if (own is not null && product is not null)
            product.Error($"stands beside {key}, which says the same; keep one of the two");
        if (own is not null)
            return own.Quantity(dimension);
        if (product is null)
        {
            keys.Error(key, $"is missing; add e.g. {key}: {dimension.Example}, or {productKey}: {productDimension.Example}");
            return double.NaN;
        }

        var value = product.Quantity(productDimension);
        if (value < 0)
            product.Error("is negative, which no line's is; put compensation in sections, as series or shunt");
        else if (frequency is null)
            reading.Error("frequency", NeedsFrequency);
        return value >= 0 && frequency is { Hertz: > 0 } given ? value / given.Omega() : double.NaN;
    }
}
