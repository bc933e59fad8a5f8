namespace Linewright;

/// <summary>A difference of two temperatures.</summary>
public readonly record struct TemperatureDifference
{
    private TemperatureDifference(double kelvins) => Kelvins = kelvins;

    /// <summary>The value in kelvins.</summary>
    public double Kelvins { get; }

    /// <summary>From a value in kelvins.</summary>
    public static TemperatureDifference FromKelvins(double value) => new(value);

    /// <inheritdoc/>
    public override string ToString() => $"{Kelvins.Show()} K";
}
