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
            Power = keys.Optional("power", Dimension.ActivePower, ActivePower.FromWatts),
            ReactivePower = keys.Optional("reactive_power", Dimension.ReactivePower, ReactivePower.FromVars),
            PowerFactor = factor?.PowerFactor(),
        };
        if (keys["apparent_power"] is not { } apparent)
            return end;
        if (end.Power is not null || factor is null)
            apparent.Error("stands instead of power and needs a power_factor, e.g. apparent_power: 60 MVA, power_factor: 0.9 lagging");
        return end with { Power = ActivePower.FromWatts(apparent.Quantity(Dimension.ApparentPower) * (end.PowerFactor?.Value ?? 1)) };
    }
}
