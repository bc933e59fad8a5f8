using System.Text.Json.Serialization;

namespace Linewright;

/// <summary>cos φ, and whether the current lags or leads the voltage.</summary>
public readonly record struct PowerFactor
{
    [JsonConstructor]
    private PowerFactor(double value, bool isLeading) => (Value, IsLeading) = (value, isLeading);

    /// <summary>cos φ = 1.</summary>
    public static PowerFactor Unity => new(1, false);

    /// <summary>cos φ, from 0 to 1.</summary>
    public double Value { get; }

    /// <summary>True when the reactive power is negative.</summary>
    public bool IsLeading { get; }

    /// <summary>sin φ, with the sign of the reactive power.</summary>
    private double Sine => (IsLeading ? -1 : 1) * Math.Sqrt(1 - Value * Value);

    /// <summary>An inductive load, with cos φ from 0 to 1.</summary>
    public static PowerFactor Lagging(double value) => new(value, false);

    /// <summary>A capacitive load, with cos φ from 0 to 1.</summary>
    public static PowerFactor Leading(double value) => new(value, true);

    /// <summary>The reactive power that goes with an active power at this power factor.</summary>
    public ReactivePower ReactivePowerAt(ActivePower power) => ReactivePower.FromVars(Math.Abs(power.Watts) * Sine / Value);

    /// <inheritdoc/>
    public override string ToString() => Math.Abs(Value - 1) < 1e-12 ? "1" : $"{Value.Show(4)} {(IsLeading ? "leading" : "lagging")}";

    internal static PowerFactor Of(Complex power) =>
        power == Complex.Zero ? Unity : new(Math.Abs(power.Real) / power.Magnitude, power.Imaginary < 0);
}
