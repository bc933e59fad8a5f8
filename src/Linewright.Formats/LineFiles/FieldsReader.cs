namespace Linewright.Formats;

/// <summary>Reads the fields block.</summary>
internal static class FieldsReader
{
    private static readonly LineFields Defaults = new();

    public static LineFields? Read(Value? value) => value?.Map("{ current: 1000 A, height: 1 m }", keys => new LineFields
    {
        Height = keys.Optional("height", Dimension.Height with { Example = "1 m" }, Length.FromMetres) ?? Defaults.Height,
        Current = keys.Optional("current", Dimension.Current, Current.FromAmperes),
        At = [.. keys["at"]?.Items("[-25 m, 25 m]").Select(item => Length.FromMetres(item.Quantity(Dimension.Height))) ?? []],
        ElectricLimit = keys.Optional("electric_limit", Dimension.ElectricField, ElectricField.FromVoltsPerMetre),
        MagneticLimit = keys.Optional("magnetic_limit", Dimension.MagneticField, MagneticField.FromTeslas),
        SurfaceFactor = keys["surface_factor"]?.Number("0.82") ?? Defaults.SurfaceFactor,
        RelativeAirDensity = keys["relative_air_density"]?.Number("0.9") ?? Defaults.RelativeAirDensity,
    });
}
