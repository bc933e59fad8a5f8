namespace Linewright.Formats;

/// <summary>Reads the voltage and the load at an end.</summary>
internal static class EndReader
{
    public static EndConditions Read(Keys keys)
    {
        var factor = keys["power_factor"];
        var end = new EndConditions
        {
            Voltage = keys.Optional("voltage", Dimension.Voltage, Voltage.FromVolts),
            Power = keys.Optional("power", Dimension.ActivePower with { Otherwise = "; MVA go in apparent_power" }, ActivePower.FromWatts),
            ReactivePower = keys.Optional("reactive_power", Dimension.ReactivePower, ReactivePower.FromVars),
            PowerFactor = factor?.PowerFactor(),
        };
        var (apparent, current) = (keys["apparent_power"], keys["current"]);
        if (apparent is not null && (end.Power is not null || factor is null))
            apparent.Error("stands instead of power and needs a power_factor, e.g. apparent_power: 60 MVA, power_factor: 0.9 lagging");
        if (current is not null && (end.Power is not null || apparent is not null || factor is null || end.Voltage is null))
        {
            current.Error(
                "stands instead of power and needs this end's voltage and power_factor, e.g. voltage: 66 kV, power_factor: 0.8 lagging"
            );
        }

        var voltAmperes = apparent?.Quantity(Dimension.ApparentPower)
            ?? Physics.Sqrt3 * (end.Voltage?.Volts ?? double.NaN) * current?.Quantity(Dimension.Current);
        return voltAmperes is { } given ? end with { Power = ActivePower.FromWatts(given * (end.PowerFactor?.Value ?? 1)) } : end;
    }
}
