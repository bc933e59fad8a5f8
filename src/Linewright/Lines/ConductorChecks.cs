namespace Linewright;

/// <summary>The checks of one conductor.</summary>
internal static class ConductorChecks
{
    public static void Run(Conductor conductor, Checker checker)
    {
        var key = $"conductors.{conductor.Name}";
        var diameter = conductor.Diameter.Millimetres;
        checker.Within($"{key}.diameter", diameter, (0.01, 5000), (1, 200), "mm");
        checker.Within($"{key}.resistance", conductor.Resistance?.OhmsPerKilometre, (1e-9, 1e7), (0.003, 50), "ohm/km");
        checker.Within($"{key}.dc_resistance", conductor.DcResistance?.OhmsPerKilometre, (1e-9, 1e7), (0.003, 50), "ohm/km");
        checker.Within($"{key}.gmr", conductor.Gmr?.Millimetres, 1e-30, 5000, "mm");
        checker.Within($"{key}.inner_diameter", conductor.InnerDiameter?.Millimetres, 0, 5000, "mm");
        checker.Within($"{key}.relative_permeability", conductor.RelativePermeability, 0.99, 1e5);

        if (conductor.Resistance is not null && conductor.DcResistance is not null)
            checker.Error($"{key}.dc_resistance", "stands beside resistance; keep the AC resistance, or the DC one for a computed skin effect");
        if (conductor.Gmr is { } gmr && diameter > 0 && gmr.Millimetres > diameter / 2 * (1 + 1e-12))
        {
            var solid = Physics.SolidGmrRatio * diameter / 2;
            checker.Error($"{key}.gmr", $"{gmr.Millimetres.Show(4)} mm is above the radius of {(diameter / 2).Show(4)} mm; a solid wire has {solid.Show(4)} mm");
        }
        else if (conductor.Gmr?.Millimetres < 0.05 * diameter)
        {
            checker.Warn($"{key}.gmr", "is under a tenth of the radius, which only a steel wire has; check the unit");
        }

        if (diameter > 0 && conductor.InnerDiameter?.Millimetres > 0.9999 * diameter)
            checker.Error($"{key}.inner_diameter", $"leaves no wall; make it less than the diameter of {diameter.Show(4)} mm");
        if (conductor is { AcResistance: not null, Gmr: null } && (conductor.InnerDiameter?.Metres > 0 || conductor.RelativePermeability > 1))
            checker.Warn(key, "has an AC resistance and no gmr, so it takes a solid, non-magnetic wire's GMR; give gmr, or dc_resistance instead");
    }
}
