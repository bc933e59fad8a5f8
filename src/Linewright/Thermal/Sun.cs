namespace Linewright;

/// <summary>The sun's place in radians: its declination, its altitude, its azimuth from north, and the angle between its rays and the line.</summary>
internal sealed record Sun(double Declination, double Altitude, double Azimuth, double Incidence)
{
    /// <param name="weather">With a latitude.</param>
    /// <param name="tiltDegrees">The amplitude of the declination, on which the two methods differ.</param>
    public static Sun Of(Weather weather, double tiltDegrees)
    {
        var (latitude, tilt) = (weather.Latitude!.Value.Radians, double.DegreesToRadians(tiltDegrees));
        var declination = weather.DayOfYear is { } day ? tilt * double.SinPi(2.0 * (284 + day) / 365) : Math.Clamp(latitude, -tilt, tilt);
        var hour = double.DegreesToRadians(15 * (weather.SolarTime.Hours - 12));
        var altitude = Math.Asin(
            Math.Clamp(Math.Sin(latitude) * Math.Sin(declination) + Math.Cos(latitude) * Math.Cos(declination) * Math.Cos(hour), -1, 1)
        );
        var azimuth =
            Math.PI + Math.Atan2(Math.Sin(hour), Math.Sin(latitude) * Math.Cos(hour) - Math.Cos(latitude) * Math.Tan(declination));
        return new Sun(
            declination,
            altitude,
            azimuth,
            weather.Azimuth is { } line ? Math.Acos(Math.Cos(altitude) * Math.Cos(azimuth - line.Radians)) : Math.PI / 2
        );
    }
}
