namespace Linewright;

/// <summary>The heat terms of IEEE 738-2012, in its SI form. D is the diameter in metres, and temperatures are in °C.</summary>
internal static class Ieee738
{
    public const double TiltDegrees = 23.46;

    private const double HighestReynolds = 50_000;

    private static readonly double[] ClearAir = [-42.2391, 63.8044, -1.9220, 3.46921e-2, -3.61118e-4, 1.94318e-6, -4.07608e-9];
    private static readonly double[] IndustrialAir = [53.1821, 14.2110, 6.6138e-1, -3.1658e-2, 5.4654e-4, -4.3446e-6, 1.3236e-8];

    public static Cooling CoolingOf(double d, double emissivity, double surface, Weather weather)
    {
        var (film, rise, phi) = ((surface + weather.Air) / 2, surface - weather.Air, weather.Attack);
        var (rho, mu, k) = (
            weather.Density(film),
            1.458e-6 * Math.Pow(film + 273, 1.5) / (film + 383.4),
            2.424e-2 + 7.477e-5 * film - 4.407e-9 * film * film
        );
        var re = d * rho * weather.WindSpeed.MetresPerSecond / mu;
        var direction = 1.194 - Math.Cos(phi) + 0.194 * Math.Cos(2 * phi) + 0.368 * Math.Sin(2 * phi);
        var (light, strong) = (direction * (1.01 + 1.35 * Math.Pow(re, 0.52)) * k * rise, direction * 0.754 * Math.Pow(re, 0.6) * k * rise);
        return new Cooling(rho, mu, k, re)
        {
            Natural = 3.645 * Math.Sqrt(rho) * Math.Pow(d, 0.75) * Math.Pow(Math.Abs(rise), 0.25) * rise,
            Forced = Math.MaxMagnitude(light, strong),
            Radiation = 17.8 * d * emissivity * (Math.Pow((surface + 273) / 100, 4) - Math.Pow((weather.Air + 273) / 100, 4)),
            Terms =
            [
                ("Wind direction factor", direction),
                ("Convection in light wind, W/m", light),
                ("Convection in strong wind, W/m", strong),
            ],
            Doubts =
                re > HighestReynolds
                    ?
                    [
                        $"The Reynolds number of {re.Show(3)} is above {HighestReynolds.Show()}, where the correlation for forced convection ends. It is extended, not capped.",
                    ]
                    : [],
        };
    }

    /// <summary>The sunlight on the projected area, Qs Ksolar sin θ, in W/m².</summary>
    public static double Irradiance(Sun sun, Weather weather)
    {
        var (altitude, y) = (double.RadiansToDegrees(sun.Altitude), weather.Elevation.Metres);
        var flux = (weather.IsIndustrial ? IndustrialAir : ClearAir).Select((factor, power) => factor * Math.Pow(altitude, power)).Sum();
        return altitude <= 0 ? 0 : Math.Max(0, flux) * (1 + 1.148e-4 * y - 1.108e-8 * y * y) * Math.Sin(sun.Incidence);
    }
}
