using System.Text.Json.Serialization;

namespace Linewright;

/// <summary>A length, height or distance.</summary>
public readonly record struct Length : IAdditiveQuantity<Length>
{
    [JsonConstructor]
    private Length(double metres) => Metres = metres;

    /// <summary>The value in metres.</summary>
    public double Metres { get; }

    /// <summary>The value in kilometres.</summary>
    public double Kilometres => Metres / 1e3;

    /// <summary>The value in millimetres.</summary>
    public double Millimetres => Metres * 1e3;

    /// <summary>The value in feet.</summary>
    public double Feet => Metres / 0.3048;

    /// <summary>The value in inches.</summary>
    public double Inches => Metres / 0.0254;

    /// <summary>The value in miles.</summary>
    public double Miles => Metres / 1609.344;

    /// <summary>From a value in metres.</summary>
    public static Length FromMetres(double value) => new(value);

    /// <summary>From a value in kilometres.</summary>
    public static Length FromKilometres(double value) => new(value * 1e3);

    /// <summary>From a value in millimetres.</summary>
    public static Length FromMillimetres(double value) => new(value / 1e3);

    /// <summary>From a value in feet.</summary>
    public static Length FromFeet(double value) => new(value * 0.3048);

    /// <summary>From a value in inches.</summary>
    public static Length FromInches(double value) => new(value * 0.0254);

    /// <summary>From a value in miles.</summary>
    public static Length FromMiles(double value) => new(value * 1609.344);

    /// <summary>The value in metres, with its unit.</summary>
    public override string ToString() => this.ToString(null);

    double IQuantity<Length>.Si => Metres;

    (double, string) IQuantity<Length>.Shown => (Metres, "m");

    static Length IAdditiveQuantity<Length>.FromSi(double value) => new(value);
}
