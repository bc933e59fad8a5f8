namespace Linewright;

/// <summary>The checks of a fields block.</summary>
internal static class FieldsChecks
{
    private const int MostPlaces = 1000;

    public static void Run(LineFields fields, Checker checker)
    {
        checker.Within("fields.height", fields.Height.Metres, 0, 1000, "m");
        checker.Within("fields.current", fields.Current?.Amperes, 0, 1e6, "A");
        checker.Within("fields.electric_limit", fields.ElectricLimit?.KilovoltsPerMetre, 1e-6, 1e4, "kV/m");
        checker.Within("fields.magnetic_limit", fields.MagneticLimit?.Microteslas, 1e-6, 1e7, "uT");
        checker.Within("fields.surface_factor", fields.SurfaceFactor, 0.1, 1);
        checker.Within("fields.relative_air_density", fields.RelativeAirDensity, 0.3, 1.5);
        if (fields.At.Count > MostPlaces)
            checker.Error("fields.at", $"has more than the limit of {MostPlaces} places");
        foreach (var x in fields.At)
            checker.Within("fields.at", x.Metres, -Limits.FieldReachMetres, Limits.FieldReachMetres, "m");
    }
}
