namespace Linewright;

/// <summary>A frequency.</summary>
public readonly record struct Frequency
{
    private Frequency(double hertz) => Hertz = hertz;

    /// <summary>The value in hertz.</summary>
    public double Hertz { get; }

    /// <summary>From a value in hertz.</summary>
    public static Frequency FromHertz(double value) => new(value);

    /// <inheritdoc/>
    public override string ToString() => $"{Hertz.Show()} Hz";
}
