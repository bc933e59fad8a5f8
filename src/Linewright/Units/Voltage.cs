namespace Linewright;

/// <summary>A voltage.</summary>
public readonly record struct Voltage
{
    private Voltage(double volts) => Volts = volts;

    /// <summary>The value in volts.</summary>
    public double Volts { get; }

    /// <summary>The value in kilovolts.</summary>
    public double Kilovolts => Volts / 1e3;

    /// <summary>From a value in volts.</summary>
    public static Voltage FromVolts(double value) => new(value);

    /// <summary>From a value in kilovolts.</summary>
    public static Voltage FromKilovolts(double value) => new(value * 1e3);

    /// <inheritdoc/>
    public override string ToString() => $"{Volts.Show()} V";
}
