namespace Linewright.Reports;

/// <summary>The units in which a document shows its values. JSON is always metric.</summary>
public enum UnitSystem
{
    /// <summary>Kilometres, metres, newtons and degrees Celsius.</summary>
    Metric,

    /// <summary>Miles, feet, pounds and degrees Fahrenheit.</summary>
    UnitedStates,
}

/// <summary>What a document shows of a result.</summary>
public sealed record ReportOptions
{
    /// <summary>The units of its values.</summary>
    public UnitSystem Units { get; init; }

    /// <summary>Whether it shows the primitive, phase and sequence matrices.</summary>
    public bool Matrices { get; init; }

    /// <summary>Whether it shows the worked solution.</summary>
    public bool Steps { get; init; }

    /// <summary>Whether it shows a profile along or across the line at every point, as its main table.</summary>
    public bool Profile { get; init; }

    /// <summary>Whether a report shows the cross-section and the inputs before its studies.</summary>
    public bool Inputs { get; init; }

    internal DisplayUnits Display => new(Units == UnitSystem.UnitedStates);
}
