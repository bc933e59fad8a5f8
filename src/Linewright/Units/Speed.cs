namespace Linewright;

/// <summary>A speed.</summary>
public readonly record struct Speed
{
    private Speed(double metresPerSecond) => MetresPerSecond = metresPerSecond;

    /// <summary>The value in metres per second.</summary>
    public double MetresPerSecond { get; }

    /// <summary>From a value in metres per second.</summary>
    public static Speed FromMetresPerSecond(double value) => new(value);

    /// <inheritdoc/>
    public override string ToString() => $"{MetresPerSecond.Show()} m/s";
}
