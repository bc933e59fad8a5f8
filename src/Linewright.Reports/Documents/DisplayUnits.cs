namespace Linewright.Reports;

/// <summary>A unit for display: shown = SI / Size + Offset.</summary>
internal sealed record Unit(string Symbol, double Size = 1, double Offset = 0)
{
    public static readonly Unit None = new("");
    public static readonly Unit Percent = new("%", 0.01);
    public static readonly Unit Degrees = new("°", Math.PI / 180);
    public static readonly Unit Ohms = new("Ω");
    public static readonly Unit Microsiemens = new("µS", 1e-6);
    public static readonly Unit Kilovolts = new("kV", 1e3);
    public static readonly Unit Amperes = new("A");
    public static readonly Unit Megawatts = new("MW", 1e6);
    public static readonly Unit Megavars = new("Mvar", 1e6);
    public static readonly Unit MegavoltAmperes = new("MVA", 1e6);
    public static readonly Unit Hertz = new("Hz");
    public static readonly Unit KilovoltsPerMetre = new("kV/m", 1e3);

    public double Of(double si) => si / Size + Offset;

    public string Show(double si, int digits = 4) => WithSymbol(Of(si).Show(digits));

    public string Show(Complex si, int digits = 5) => WithSymbol((si / Size).Show(digits));

    /// <summary>"Name (unit)", for an axis or a column.</summary>
    public string Label(string name) => Symbol.Length == 0 ? name : $"{name} ({Symbol})";

    private string WithSymbol(string number) => Symbol is "" or "°" ? number + Symbol : $"{number} {Symbol}";
}

/// <summary>The units that differ between the metric and the US system.</summary>
internal sealed class DisplayUnits(bool isUnitedStates)
{
    private const double PoundForce = 0.45359237 * 9.80665;

    public bool IsUnitedStates { get; } = isUnitedStates;

    /// <summary>Along the route.</summary>
    public Unit Distance => IsUnitedStates ? new("mi", 1609.344) : new("km", 1e3);

    /// <summary>On the tower and in the span.</summary>
    public Unit Height => IsUnitedStates ? new("ft", 0.3048) : new("m");

    /// <summary>Across a conductor.</summary>
    public Unit Thickness => IsUnitedStates ? new("in", 0.0254) : new("mm", 1e-3);

    /// <summary>Of a wave.</summary>
    public Unit Speed => Distance with { Symbol = $"{Distance.Symbol}/s" };

    public Unit Impedance => PerDistance("Ω", 1);

    public Unit Admittance => PerDistance("µS", 1e-6);

    public Unit Inductance => PerDistance("mH", 1e-3);

    public Unit Capacitance => PerDistance("nF", 1e-9);

    public Unit Potential => new($"{Distance.Symbol}/µF", Distance.Size * 1e6);

    public Unit Area => IsUnitedStates ? new("in²", 0.0254 * 0.0254) : new("mm²", 1e-6);

    public Unit Mass => IsUnitedStates ? new("lb/kft", 0.45359237 / 304.8) : new("kg/km", 1e-3);

    public Unit Force => IsUnitedStates ? new("lbf", PoundForce) : new("kN", 1e3);

    public Unit Load => IsUnitedStates ? new("lbf/ft", PoundForce / 0.3048) : new("N/m");

    public Unit Stress => IsUnitedStates ? new("psi", PoundForce / (0.0254 * 0.0254)) : new("MPa", 1e6);

    public Unit MagneticField => IsUnitedStates ? new("mG", 1e-7) : new("µT", 1e-6);

    /// <summary>From degrees Celsius.</summary>
    public Unit Temperature => IsUnitedStates ? new("°F", 5.0 / 9, 32) : new("°C");

    public Unit PerDistance(string symbol, double size) => new($"{symbol}/{Distance.Symbol}", size / Distance.Size);
}
