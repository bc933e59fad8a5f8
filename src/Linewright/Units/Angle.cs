namespace Linewright;

/// <summary>An angle.</summary>
public readonly record struct Angle
{
    private Angle(double radians) => Radians = radians;

    /// <summary>The value in radians.</summary>
    public double Radians { get; }

    /// <summary>The value in degrees.</summary>
    public double Degrees => Radians * (180 / Math.PI);

    /// <summary>From a value in radians.</summary>
    public static Angle FromRadians(double value) => new(value);

    /// <summary>From a value in degrees.</summary>
    public static Angle FromDegrees(double value) => new(value / (180 / Math.PI));

    /// <inheritdoc/>
    public override string ToString() => $"{Radians.Show()} rad";
}
