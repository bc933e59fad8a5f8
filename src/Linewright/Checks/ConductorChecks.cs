namespace Linewright;

/// <summary>The checks of one conductor.</summary>
internal static class ConductorChecks
{
    private const int MostResistances = 50;

    /// <summary>In Ω·m, over the whole circle. Clad steel has 1.1e-7, and galvanised steel about twice that.</summary>
    private const double SteelResistivity = 1.6e-7;

    public static void Run(Conductor conductor, Checker checker)
    {
        var key = $"conductors.{conductor.Name}";
        if (conductor.ResistanceAt.Count > MostResistances)
        {
            checker.Error($"{key}.resistance_at", $"has more than the limit of {MostResistances} temperatures");
            return;
        }

        var diameter = conductor.Diameter.Millimetres;
        checker.Within($"{key}.diameter", diameter, (0.01, 5000), (1, 200), "mm");
        checker.Within($"{key}.resistance", conductor.Resistance?.OhmsPerKilometre, (1e-9, 1e7), (0.003, 50), "ohm/km");
        checker.Within($"{key}.dc_resistance", conductor.DcResistance?.OhmsPerKilometre, (1e-9, 1e7), (0.003, 50), "ohm/km");
        checker.Within($"{key}.gmr", conductor.Gmr?.Millimetres, 1e-30, 5000, "mm");
        checker.Within($"{key}.inner_diameter", conductor.InnerDiameter?.Millimetres, 0, 5000, "mm");
        checker.Within($"{key}.relative_permeability", conductor.RelativePermeability, 0.99, 1e5);

        if (conductor.Resistance is not null && conductor.DcResistance is not null)
        {
            checker.Error(
                $"{key}.dc_resistance",
                "stands beside resistance; keep the AC resistance, or the DC one for a computed skin effect"
            );
        }

        if (conductor.Gmr is { } gmr && diameter > 0 && gmr.Millimetres > diameter / 2 * (1 + 1e-12))
        {
            var solid = Physics.SolidGmrRatio * diameter / 2;
            checker.Error(
                $"{key}.gmr",
                $"{gmr.Millimetres.Show(4)} mm is above the radius of {(diameter / 2).Show(4)} mm; a solid wire has {solid.Show(4)} mm"
            );
        }
        else if (conductor.Gmr?.Millimetres < 0.05 * diameter)
        {
            checker.Warn($"{key}.gmr", "is under a tenth of the radius, which only a steel wire has; check the unit");
        }

        if (diameter > 0 && conductor.InnerDiameter?.Millimetres > 0.9999 * diameter)
            checker.Error($"{key}.inner_diameter", $"leaves no wall; make it less than the diameter of {diameter.Show(4)} mm");
        if (
            conductor is { AcResistance: not null, Gmr: null }
            && (conductor.InnerDiameter?.Metres > 0 || conductor.RelativePermeability > 1)
        )
        {
            checker.Warn(
                key,
                "has an AC resistance and no gmr, so it takes a solid, non-magnetic wire's GMR; give gmr, or dc_resistance instead"
            );
        }

        if (
            conductor is { Gmr: null, RelativePermeability: null, InnerDiameter: null }
            && conductor.DcResistance?.OhmsPerMetre * Math.PI * conductor.Radius * conductor.Radius > SteelResistivity
        )
        {
            checker.Warn(
                key,
                "has the resistance of steel, but is taken as non-magnetic; give its relative_permeability, or its AC resistance and gmr"
            );
        }

        if (conductor is { DcResistance: not null, ResistanceAt.Count: > 0, Temperature: null })
        {
            checker.Warn(
                $"{key}.resistance_at",
                "counts only in a rating, since dc_resistance is given; set a temperature, or remove dc_resistance"
            );
        }

        CheckTemperatures(key, conductor, checker);
        CheckMechanics(key, conductor, checker);
        if (conductor.Cable is { } cable)
            CableChecks.Run(key, conductor, cable, checker);
    }

    private static void CheckTemperatures(string key, Conductor conductor, Checker checker)
    {
        checker.Within($"{key}.temperature", conductor.Temperature);
        checker.Within($"{key}.temperature_coefficient", conductor.TemperatureCoefficient?.PerKelvin, (0, 0.008), (0.002, 0.007), "1/K");
        checker.Within($"{key}.emissivity", conductor.Emissivity, 0, 1);
        checker.Within($"{key}.absorptivity", conductor.Absorptivity, 0, 1);
        if (conductor is { Temperature: not null, ResistanceAt.Count: 0, Diameter.Metres: > 0 })
        {
            checker.Require(
                conductor.TemperatureCoefficient is not null,
                $"{key}.temperature_coefficient",
                "temperature_coefficient: 0.00403 1/K, to scale the resistance from 20 C"
            );
        }

        if (conductor.ResistanceAt.Count == 0)
            return;
        var points = conductor.ResistanceAt.OrderBy(point => point.Temperature.DegreesCelsius).ToArray();
        foreach (var point in points)
        {
            checker.Within($"{key}.resistance_at", point.Temperature);
            checker.Within($"{key}.resistance_at", point.Resistance.OhmsPerKilometre, 1e-9, 1e7, "ohm/km");
        }

        bool IsImplausible(ResistanceAtTemperature cooler, ResistanceAtTemperature warmer) =>
            cooler.Temperature == warmer.Temperature
            || (warmer.Resistance.OhmsPerMetre / cooler.Resistance.OhmsPerMetre - 1)
                / (warmer.Temperature.DegreesCelsius - cooler.Temperature.DegreesCelsius)
                is < 0
                    or > 0.01;
        if (points.Length < 2 || points.Zip(points.Skip(1), IsImplausible).Contains(true) || conductor.AcResistance <= 0)
        {
            checker.Error(
                $"{key}.resistance_at",
                "needs two or more temperatures, with a resistance that rises by under 1 % a degree; e.g. { 25 C: 0.0728 ohm/km, 75 C: 0.0869 ohm/km }"
            );
        }
    }

    private static void CheckMechanics(string key, Conductor conductor, Checker checker)
    {
        checker.Within($"{key}.area", conductor.Area?.SquareMillimetres, 1e-4, 1e7, "mm2");
        checker.Within($"{key}.mass", conductor.Mass?.KilogramsPerKilometre, 1e-3, 1e7, "kg/km");
        checker.Within($"{key}.modulus", conductor.Modulus?.Gigapascals, (0.1, 2000), (30, 230), "GPa");
        checker.Within($"{key}.expansion", conductor.Expansion?.PerKelvin, (1e-8, 1e-3), (1e-6, 3e-5), "1/K");
        checker.Within($"{key}.strength", conductor.Strength?.Kilonewtons, 1e-4, 1e5, "kN");
        checker.Within($"{key}.strand_diameter", conductor.StrandDiameter?.Millimetres, 0, 1000, "mm");
        if (conductor.StrandDiameter?.Metres > conductor.Radius)
            checker.Error($"{key}.strand_diameter", "is over half the conductor's diameter; write 0 mm for a smooth wire");
        if (conductor.Area?.SquareMetres > 1.02 * Math.PI * conductor.Radius * conductor.Radius)
            checker.Warn($"{key}.area", "is more than a circle of the conductor's diameter holds; check both");
        if (conductor.Mass?.KilogramsPerMetre / conductor.Area?.SquareMetres is (> 0 and < 1500 or > 12_000) and var density)
            checker.Warn($"{key}.mass", $"gives a density of {density.Show(3)} kg/m3 with this area; check the units");
    }
}
