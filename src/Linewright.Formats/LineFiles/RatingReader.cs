namespace Linewright.Formats;

/// <summary>Reads the rating block.</summary>
internal static class RatingReader
{
    private const string WeatherExample = "{ air_temperature: 35 C, wind_speed: 0.6 m/s, latitude: 50 deg }";

    private static readonly Weather Unreadable = new()
    {
        AirTemperature = Temperature.FromDegreesCelsius(double.NaN),
        WindSpeed = default,
        Irradiance = default(Irradiance),
    };

    public static LineRating? Read(Value? value, ConductorReader conductors) =>
        value?.Map($"{{ max_temperature: 80 C, weather: {WeatherExample} }}", keys => new LineRating
        {
            Conductor = keys["conductor"] is { } name ? conductors.Find(name) : null,
            Subconductors = keys["subconductors"]?.Integer("2"),
            Standard = keys["standard"] is not { } standard
                ? default
                : standard.Word?.Replace("_", "", StringComparison.Ordinal) switch
                {
                    "ieee" or "ieee738" => RatingStandard.Ieee738,
                    "cigre" or "cigre601" or "cigretb601" => RatingStandard.Cigre601,
                    _ => standard.Choice<RatingStandard>(),
                },
            MaxTemperature = Temperature.FromDegreesCelsius(
                keys.RequiredQuantity("max_temperature", Dimension.Temperature with { Example = "80 C" })
            ),
            Current = keys.Optional("current", Dimension.Current, Current.FromAmperes),
            Weather = keys.Required("weather", WeatherExample)?.Map(WeatherExample, ReadWeather) ?? Unreadable,
        });

    private static Weather ReadWeather(Keys keys) =>
        new()
        {
            AirTemperature = Temperature.FromDegreesCelsius(
                keys.RequiredQuantity("air_temperature", Dimension.Temperature with { Example = "35 C" })
            ),
            WindSpeed = Speed.FromMetresPerSecond(keys.RequiredQuantity("wind_speed", Dimension.Speed)),
            WindAngle = keys.Optional("wind_angle", Dimension.Angle, Angle.FromRadians) ?? Unreadable.WindAngle,
            Elevation = keys.Optional("elevation", Dimension.Height, Length.FromMetres) ?? default,
            Inclination = keys.Optional("inclination", Dimension.Angle, Angle.FromRadians) ?? default,
            Irradiance = keys.Optional("irradiance", Dimension.Irradiance, Irradiance.FromWattsPerSquareMetre),
            Latitude = keys.Optional("latitude", Dimension.Angle, Angle.FromRadians),
            Azimuth = keys.Optional("azimuth", Dimension.Angle, Angle.FromRadians),
            DayOfYear = keys["day_of_year"]?.Integer("172"),
            SolarTime = keys.Optional("solar_time", Dimension.Time with { Example = "12 h" }, Duration.FromSeconds) ?? Unreadable.SolarTime,
            IsIndustrial = keys["atmosphere"]?.Choice("clear", "industrial") == 1,
            Albedo = keys["albedo"]?.Number("0.2") ?? Unreadable.Albedo,
            Clearness = keys["clearness"]?.Number("1") ?? Unreadable.Clearness,
        };
}
