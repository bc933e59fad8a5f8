namespace Linewright;

/// <summary>The comparisons, arithmetic and formatting that all quantities share.</summary>
public static class QuantityOperators
{
    /// <summary>The number in a numeric format such as F1, and its unit. With no format, six digits in the invariant culture.</summary>
    public static string ToString<T>(this T quantity, string? format, IFormatProvider? provider = null)
        where T : struct, IQuantity<T>
    {
        var (number, unit) = quantity.Shown;
        return $"{(format is null ? number.Show() : number.ToString(format, provider))} {unit}";
    }

    extension<T>(T)
        where T : struct, IQuantity<T>
    {
        /// <summary>Whether the first is less than the second.</summary>
        public static bool operator <(T left, T right) => left.Si < right.Si;

        /// <summary>Whether the first is greater than the second.</summary>
        public static bool operator >(T left, T right) => left.Si > right.Si;

        /// <summary>Whether the first is at most the second.</summary>
        public static bool operator <=(T left, T right) => left.Si <= right.Si;

        /// <summary>Whether the first is at least the second.</summary>
        public static bool operator >=(T left, T right) => left.Si >= right.Si;
    }

    extension<T>(T)
        where T : struct, IAdditiveQuantity<T>
    {
        /// <summary>The sum.</summary>
        public static T operator +(T left, T right) => T.FromSi(left.Si + right.Si);

        /// <summary>The difference.</summary>
        public static T operator -(T left, T right) => T.FromSi(left.Si - right.Si);

        /// <summary>The opposite.</summary>
        public static T operator -(T value) => T.FromSi(-value.Si);

        /// <summary>A multiple.</summary>
        public static T operator *(T value, double factor) => T.FromSi(value.Si * factor);

        /// <summary>A multiple.</summary>
        public static T operator *(double factor, T value) => T.FromSi(value.Si * factor);

        /// <summary>A part.</summary>
        public static T operator /(T value, double divisor) => T.FromSi(value.Si / divisor);

        /// <summary>The ratio, which has no unit.</summary>
        public static double operator /(T left, T right) => left.Si / right.Si;
    }
}
