namespace Linewright.Reports;

/// <summary>The JSON of a current rating.</summary>
internal static class RatingJson
{
    public static void Write(JsonOut json, RatingResult result) =>
        json.Text("conductor", result.Conductor)
            .Text("standard", result.Standard.Word())
            .Number("subconductors", result.Subconductors)
            .Number("ampacity_a", result.Ampacity.Amperes)
            .Number("power_mva", result.ApparentPower?.MegavoltAmperes)
            .Text("limited_by", result.LimitedBy.Word())
            .Text("reason", result.Reason)
            .Number("thermal_ampacity_a", result.ThermalAmpacity.Amperes)
            .Number("clearance_ampacity_a", result.ClearanceAmpacity?.Amperes)
            .Object("at_limit", result.AtLimit, balance => Write(json, balance))
            .Object("at_current", result.AtCurrent, balance => Write(json, balance));

    private static void Write(JsonOut json, HeatBalance balance) =>
        json.Number("current_a", balance.Current.Amperes)
            .Number("temperature_c", balance.Temperature.DegreesCelsius)
            .Number("resistance_ohm_per_km", balance.Resistance.OhmsPerKilometre)
            .Number("joule_w_per_m", balance.Joule.WattsPerMetre)
            .Number("solar_w_per_m", balance.Solar.WattsPerMetre)
            .Number("convection_w_per_m", balance.Convection.WattsPerMetre)
            .Number("radiation_w_per_m", balance.Radiation.WattsPerMetre)
            .Number("reynolds", balance.Reynolds);
}
