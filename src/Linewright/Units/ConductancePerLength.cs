namespace Linewright;

/// <summary>A conductance per length.</summary>
public readonly record struct ConductancePerLength
{
    private ConductancePerLength(double siemensPerMetre) => SiemensPerMetre = siemensPerMetre;

    /// <summary>The value in siemens per metre.</summary>
    public double SiemensPerMetre { get; }

    /// <summary>The value in microsiemens per kilometre.</summary>
    public double MicrosiemensPerKilometre => SiemensPerMetre * 1e9;

    /// <summary>From a value in siemens per metre.</summary>
    public static ConductancePerLength FromSiemensPerMetre(double value) => new(value);

    /// <summary>From a value in microsiemens per kilometre.</summary>
    public static ConductancePerLength FromMicrosiemensPerKilometre(double value) => new(value / 1e9);

    /// <inheritdoc/>
    public override string ToString() => $"{SiemensPerMetre.Show()} S/m";
}
