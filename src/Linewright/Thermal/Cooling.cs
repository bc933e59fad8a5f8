namespace Linewright;

/// <summary>What leaves one conductor at one temperature, in W/m, with the air's properties in SI.</summary>
internal sealed record Cooling(double Density, double Viscosity, double Conductivity, double Reynolds)
{
    public required double Natural { get; init; }

    public required double Forced { get; init; }

    public required double Radiation { get; init; }

    /// <summary>The method's own intermediate values, by name.</summary>
    public required IReadOnlyList<(string Name, double Value)> Terms { get; init; }

    /// <summary>Each correlation that is used outside its range.</summary>
    public required IEnumerable<string> Doubts { get; init; }

    /// <summary>The stronger of the two. Both are negative while the conductor is colder than the air.</summary>
    public double Convection => Math.MaxMagnitude(Natural, Forced);
}
