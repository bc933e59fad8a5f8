namespace Linewright;

/// <summary>An apparent power.</summary>
public readonly record struct ApparentPower
{
    private ApparentPower(double voltAmperes) => VoltAmperes = voltAmperes;

    /// <summary>The value in volt amperes.</summary>
    public double VoltAmperes { get; }

    /// <summary>The value in megavolt amperes.</summary>
    public double MegavoltAmperes => VoltAmperes / 1e6;

    /// <summary>From a value in volt amperes.</summary>
    public static ApparentPower FromVoltAmperes(double value) => new(value);

    /// <summary>From a value in megavolt amperes.</summary>
    public static ApparentPower FromMegavoltAmperes(double value) => new(value * 1e6);

    /// <inheritdoc/>
    public override string ToString() => $"{VoltAmperes.Show()} VA";
}
