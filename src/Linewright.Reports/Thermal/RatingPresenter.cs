namespace Linewright.Reports;

/// <summary>Presents a current rating.</summary>
internal static class RatingPresenter
{
    private static readonly Unit Wind = new("m/s");

    public static Document Layout(RatingResult result, ReportOptions options)
    {
        var (document, units) = (new Document("Current rating", result), options.Display);
        string Degrees(Temperature temperature) => units.Temperature.Show(temperature.DegreesCelsius, 4);
        static string Amperes(Current current) => Unit.Amperes.Show(current.Amperes);
        var limit =
            result.LimitedBy == RatingLimit.Temperature
                ? $"the temperature of {Degrees(result.MaxTemperature)}{(result.ClearanceAmpacity is { } spare ? $"; the clearance would allow {(result.Clearance!.HighestTemperature?.DegreesCelsius < SagStudy.HottestCelsius ? "" : "at least ")}{Amperes(spare)}" : "")}"
                : $"the clearance, at {Degrees(result.AtLimit.Temperature)}; {Degrees(result.MaxTemperature)} would allow {Amperes(result.ThermalAmpacity)}";
        document.Findings.Add(
            result.Reason is { } reason
                ? $"The rating is 0 A. {reason}"
                : $"The rating is {Amperes(result.Ampacity)} a phase{(result.Power is { } power ? $", or {Unit.MegavoltAmperes.Show(power.VoltAmperes)} a circuit" : "")}. It is limited by {limit}."
        );
        if (result.AtCurrent is { } running)
            document.Findings.Add($"At {Amperes(running.Current)} the conductor runs at {Degrees(running.Temperature)}.");

        document.Add(Balances(result, units));
        document.Add(Conditions(result, units));
        if (options.Steps)
            document.Add(StepsOf(result));
        document.Add(new Figure("air", "The rating over the air's temperature", canvas => OverAir(result, units).Draw(canvas)));
        document.Add(new Figure("wind", "The rating over the wind's speed", canvas => OverWind(result).Draw(canvas)));
        return document;
    }

    public static void Write(JsonOut json, RatingResult result) =>
        json.Text("conductor", result.Conductor)
            .Text("standard", result.Standard.ToString().ToLowerInvariant())
            .Number("subconductors", result.Subconductors)
            .Number("ampacity_a", result.Ampacity.Amperes)
            .Number("power_mva", result.Power?.MegavoltAmperes)
            .Text("limited_by", result.LimitedBy.ToString().ToLowerInvariant())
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

    private static Table Balances(RatingResult result, DisplayUnits units)
    {
        Column Heat(string name) => new(name, new Unit($"W/{units.Height.Symbol}", 1 / units.Height.Size), Decimals: 2);
        var table = new Table(
            $"The heat balance of one {(result.Subconductors > 1 ? $"of the {result.Subconductors} sub-conductors" : "conductor")}, by {result.Standard.Phrase()}",
            new("At"),
            new("Phase current", Unit.Amperes, Decimals: 1),
            new("ϑ", units.Temperature, Decimals: 1),
            new("R", units.Impedance, Digits: 4),
            Heat("Joule"),
            Heat("Sun"),
            Heat("Convection"),
            Heat("Radiation")
        )
        {
            IsMain = true,
        };
        foreach (var (name, each) in new[] { ("limit", result.AtLimit), ("current", result.AtCurrent) }.Where(row => row.Item2 is not null))
        {
            table.Add(
                name,
                each!.Current.Amperes,
                each.Temperature.DegreesCelsius,
                each.Resistance.OhmsPerMetre,
                each.Joule.WattsPerMetre,
                each.Solar.WattsPerMetre,
                each.Convection.WattsPerMetre,
                each.Radiation.WattsPerMetre
            );
        }

        return table;
    }

    private static Facts Conditions(RatingResult result, DisplayUnits units)
    {
        var (model, weather, cooling) = (result.Model, result.Model.Weather, result.AtLimit.Cooling);
        var other = model with { Standard = result.Standard == RatingStandard.Ieee738 ? RatingStandard.Cigre601 : RatingStandard.Ieee738 };
        var sky =
            result.Standard == RatingStandard.Ieee738
                ? $"{(weather.IsIndustrial ? "industrial" : "clear")} air"
                : $"clearness {weather.Clearness.Show()}, albedo {weather.Albedo.Show()}";
        return new Facts("The conditions")
            .Add("Conductor", $"{result.Conductor}, emissivity {model.Emissivity.Show()}, absorptivity {model.Absorptivity.Show()}")
            .Add("Air", $"{units.Temperature.Show(weather.Air)}, {units.Height.Show(weather.Elevation.Metres)} above sea level")
            .Add(
                "Wind",
                $"{Wind.Show(weather.WindSpeed.MetresPerSecond)} at {Unit.Degrees.Show(weather.Attack)} to the line; Reynolds number {cooling.Reynolds.Show(4)}"
            )
            .Add("Convection", Math.Abs(cooling.Natural) > Math.Abs(cooling.Forced) ? "natural" : "forced")
            .Add(
                "Sun",
                $"{model.Irradiance.Show(4)} W/m²{(model.Sun is { } sun ? $", from an altitude of {Unit.Degrees.Show(sun.Altitude, 3)}; {sky}" : "")}"
            )
            .Add($"Rating by {other.Standard.Phrase()}", Unit.Amperes.Show(result.AmperesUnder(other)));
    }

    private static Steps StepsOf(RatingResult result)
    {
        var (model, limit, cooling) = (result.Model, result.AtLimit, result.AtLimit.Cooling);
        var (isIeee, celsius) = (result.Standard == RatingStandard.Ieee738, limit.Temperature.DegreesCelsius);
        static string Watts(double value) => $"{value.Show(5)} W/m";
        return new Steps("Worked solution")
            .Add(
                "The air at the film temperature",
                "Tf = (Ts + Ta)/2",
                $"({celsius.Show(5)} + {model.Weather.Air.Show()})/2",
                $"{((celsius + model.Weather.Air) / 2).Show(5)} °C, where ρ = {cooling.Density.Show(4)} kg/m³, μ = {cooling.Viscosity.Show(4)} Pa·s and k = {cooling.Conductivity.Show(4)} W/(m·K)"
            )
            .Add(
                "The Reynolds number",
                "Re = D ρ V/μ",
                $"{model.Conductor.Diameter.Metres.Show()} · {cooling.Density.Show(5)} · {model.Weather.WindSpeed.MetresPerSecond.Show()}/{cooling.Viscosity.Show(5)}",
                cooling.Reynolds.Show(5)
            )
            .Add(
                $"Convection. {string.Join("; ", cooling.Terms.Select(term => $"{term.Name}: {term.Value.Show(5)}"))}",
                isIeee ? "qc = max(forced, 3.645 √ρ D^0.75 ΔT^1.25)" : "qc = π k ΔT max(Nu forced, Nu natural)",
                $"max({cooling.Forced.Show(5)}, {cooling.Natural.Show(5)})",
                Watts(cooling.Convection)
            )
            .Add("Radiation", $"qr = {(isIeee ? "17.8e-8" : "π σ")} D ε ((Ts + 273)⁴ - (Ta + 273)⁴)", null, Watts(cooling.Radiation))
            .Add(
                "The sun",
                "qs = α D Q",
                $"{model.Absorptivity.Show()} · {model.Conductor.Diameter.Metres.Show()} · {model.Irradiance.Show(5)}",
                Watts(model.Solar)
            )
            .Add(
                "The current of a phase of n sub-conductors",
                "I = n √(max(0, qc + qr - qs)/R)",
                $"{result.Subconductors} · √({limit.Joule.WattsPerMetre.Show(5)}/{limit.Resistance.OhmsPerMetre.Show(5)})",
                Unit.Amperes.Show(result.Ampacity.Amperes, 5)
            );
    }

    private static Chart OverAir(RatingResult result, DisplayUnits units)
    {
        var weather = result.Model.Weather;
        var (chart, coldest, hottest) = (
            ChartOf(new Scale("Air temperature", units.Temperature), weather.Air, result),
            Math.Min(-10, weather.Air - 5),
            Math.Max(45, weather.Air + 5)
        );
        foreach (var speed in new[] { 0, weather.WindSpeed.MetresPerSecond, 2, 5 }.Distinct().Order())
        {
            chart.Curve(
                $"wind {Wind.Show(speed)}",
                Curve(result, coldest, hottest, air =>
                    weather with
                    {
                        AirTemperature = Temperature.FromDegreesCelsius(air),
                        WindSpeed = Speed.FromMetresPerSecond(speed),
                    }
                )
            );
        }

        return chart;
    }

    private static Chart OverWind(RatingResult result)
    {
        var weather = result.Model.Weather;
        var chart = ChartOf(new Scale("Wind speed", Wind), weather.WindSpeed.MetresPerSecond, result);
        foreach (var degrees in new[] { 0, 45, 90, Math.Round(double.RadiansToDegrees(weather.Attack), 6) }.Distinct().Order())
        {
            chart.Curve(
                $"at {degrees.Show(3)}° to the line",
                Curve(result, 0, Math.Max(5, 1.2 * weather.WindSpeed.MetresPerSecond), speed =>
                    weather with
                    {
                        WindSpeed = Speed.FromMetresPerSecond(speed),
                        WindAngle = Angle.FromDegrees(degrees),
                    }
                )
            );
        }

        return chart;
    }

    private static Chart ChartOf(Scale across, double given, RatingResult result) =>
        new Chart(across, new Scale("Rating", Unit.Amperes) { Least = 0 }).Mark(
            Unit.Amperes.Show(result.Ampacity.Amperes),
            given,
            result.Ampacity.Amperes
        );

    private static IEnumerable<(double, double)> Curve(RatingResult result, double from, double to, Func<double, Weather> weatherAt) =>
        Enumerable
            .Range(0, 151)
            .Select(step => double.Lerp(from, to, step / 150.0))
            .Select(x => (x, result.AmperesUnder(result.Model with { Weather = weatherAt(x) })));
}
