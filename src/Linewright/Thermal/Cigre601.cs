namespace Linewright;

/// <summary>The heat terms of CIGRE TB 601. D is the diameter in metres, and temperatures are in °C.</summary>
internal static class Cigre601
{
    public const double TiltDegrees = 23.3;

    /// <summary>Up to here the roughness of a stranded conductor does not matter.</summary>
    private const double RoughnessReynolds = 2650;

    private const double StefanBoltzmann = 5.670374419e-8,
        ObliqueReynolds = 4000;

    /// <param name="d">The diameter.</param>
    /// <param name="strand">The diameter of an outer strand: 0 for a smooth conductor, and null for a stranded one of unknown roughness.</param>
    /// <param name="emissivity">The emissivity.</param>
    /// <param name="surface">The conductor's temperature.</param>
    /// <param name="weather">The weather.</param>
    public static Cooling CoolingOf(double d, double? strand, double emissivity, double surface, Weather weather)
    {
        var (film, rise, isSmooth) = ((surface + weather.Air) / 2, surface - weather.Air, strand == 0);
        var (rho, mu, lambda) = (
            weather.Density(film),
            (17.239 + 4.635e-2 * film - 2.03e-5 * film * film) * 1e-6,
            2.368e-2 + 7.23e-5 * film - 2.763e-8 * film * film
        );
        var (re, slope) = (weather.WindSpeed.MetresPerSecond * d * rho / mu, Math.Abs(weather.Inclination.Degrees));
        var across = isSmooth ? SmoothNusselt(re) : StrandedNusselt(re, strand / (2 * (d - strand)));
        var oblique = across * DirectionFactor(weather.Attack, isSmooth);
        var (grashof, prandtl) = (d * d * d * Math.Abs(rise) * 9.807 / ((film + 273) * Math.Pow(mu / rho, 2)), 1005 * mu / lambda);
        var still = NaturalNusselt(grashof * prandtl) * (1 - (isSmooth ? 1.58e-4 * Math.Pow(slope, 1.5) : 1.76e-6 * Math.Pow(slope, 2.5)));

        IEnumerable<string> Doubts()
        {
            var (lowest, highest, steepest) = isSmooth ? (35, 200_000, 60) : (100, 50_000, 80);
            if (re > 0 && re < lowest)
                yield return $"The Reynolds number of {re.Show(3)} is below {lowest}, where the correlation for forced convection starts, so the air is taken as still.";
            if (re > highest)
                yield return $"The Reynolds number of {re.Show(3)} is above {highest}, where the correlation for forced convection ends. It is extended, not capped.";
            if (re > ObliqueReynolds && weather.Attack < Math.PI / 2 - 1e-6)
                yield return $"The Reynolds number of {re.Show(3)} is above {ObliqueReynolds.Show()}, where the correction for an oblique wind ends. It is extended, not capped.";
            if (still > oblique && slope > steepest)
                yield return $"The slope is above {steepest}°, where the correction of natural convection ends.";
            if (still > oblique && grashof * prandtl is (> 0 and < 0.1) or > 1e12)
                yield return $"Gr Pr is {(grashof * prandtl).Show(3)}, outside the 0.1 to 1e12 of the correlation for natural convection.";
        }

        return new Cooling(rho, mu, lambda, re)
        {
            Natural = Math.PI * lambda * rise * still,
            Forced = Math.PI * lambda * rise * oblique,
            Radiation = Math.PI * d * StefanBoltzmann * emissivity * (Math.Pow(surface + 273, 4) - Math.Pow(weather.Air + 273, 4)),
            Terms =
            [
                ("Nusselt number across the wind", across),
                ("Nusselt number at the wind's angle", oblique),
                ("Grashof number", grashof),
                ("Prandtl number", prandtl),
            ],
            Doubts = Doubts(),
        };
    }

    /// <summary>The direct, diffuse and reflected sunlight on the projected area, in W/m².</summary>
    public static double Irradiance(Sun sun, Weather weather)
    {
        var (sine, reflected) = (Math.Sin(sun.Altitude), Math.PI / 2 * weather.Albedo);
        if (sine <= 0)
            return 0;
        var atSeaLevel = weather.Clearness * 1280 * sine / (sine + 0.314);
        var direct = atSeaLevel + 1.4e-4 * weather.Elevation.Metres * (1367 - atSeaLevel);
        return Math.Max(0, direct) * (Math.Sin(sun.Incidence) + reflected * sine)
            + Math.Max(0, 430.5 - 0.3288 * direct) * sine * (1 + reflected);
    }

    /// <summary>An unknown roughness takes the weaker cooling.</summary>
    private static double StrandedNusselt(double re, double? roughness)
    {
        var (fine, coarse) = (0.178 * Math.Pow(re, 0.633), 0.048 * Math.Pow(re, 0.8));
        return re < 100 ? 0
            : re < RoughnessReynolds ? 0.641 * Math.Pow(re, 0.471)
            : roughness switch
            {
                null => Math.Min(fine, coarse),
                <= 0.05 => fine,
                _ => coarse,
            };
    }

    private static double SmoothNusselt(double re) =>
        re switch
        {
            < 35 => 0,
            < 5000 => 0.583 * Math.Pow(re, 0.471),
            < 50_000 => 0.148 * Math.Pow(re, 0.633),
            _ => 0.0208 * Math.Pow(re, 0.814),
        };

    private static double DirectionFactor(double phi, bool isSmooth) =>
        isSmooth ? Math.Pow(Math.Pow(Math.Sin(phi), 2) + 0.0169 * Math.Pow(Math.Cos(phi), 2), 0.225)
        : double.RadiansToDegrees(phi) <= 24 + 1e-9 ? 0.42 + 0.68 * Math.Pow(Math.Sin(phi), 1.08)
        : 0.42 + 0.58 * Math.Pow(Math.Sin(phi), 0.9);

    private static double NaturalNusselt(double rayleigh) =>
        rayleigh switch
        {
            < 1e2 => 1.02 * Math.Pow(rayleigh, 0.148),
            < 1e4 => 0.85 * Math.Pow(rayleigh, 0.188),
            < 1e7 => 0.48 * Math.Pow(rayleigh, 0.25),
            _ => 0.125 * Math.Pow(rayleigh, 0.333),
        };
}
