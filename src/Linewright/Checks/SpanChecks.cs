namespace Linewright;

/// <summary>The checks of a span.</summary>
internal static class SpanChecks
{
    private const int MostItems = 200;

    public static void Run(LineSpan span, Checker checker)
    {
        if (
            span.Lengths.Count is 0 or > MostItems
            || span.States.Count is 0 or > MostItems
            || span.StringingTemperatures?.Count > MostItems
        )
        {
            checker.Error("span", $"needs from 1 to {MostItems} spans, states and stringing temperatures each");
            return;
        }

        foreach (var (index, length) in span.Lengths.Index())
        {
            checker.Within(
                span.Lengths.Count == 1 ? "span.length" : $"span.lengths[{index}]",
                length.Metres,
                (0.1, 20_000),
                (5, 3000),
                "m"
            );
        }

        checker.Within("span.rise", span.Rise.Metres, -1e4, 1e4, "m");
        if (span.Lengths.Count > 1 && span.Rise.Metres != 0)
            checker.Error("span.rise", "belongs to a single span; the spans of a tension section are taken as level");
        checker.Within("span.gravity", span.Gravity.MetresPerSecondSquared, (0.1, 100), (9.7, 10), "m/s2");
        checker.Within("span.ice_density", span.IceDensity.KilogramsPerCubicMetre, 10, 1100, "kg/m3");
        checker.Within("span.height", span.Height?.Metres, 0.1, 1e4, "m");
        checker.Within("span.clearance", span.Clearance?.Metres, 0, 1e4, "m");
        Check("span.max_", span.Limits, checker);
        foreach (var (index, temperature) in (span.StringingTemperatures ?? []).Index())
            checker.Within($"span.stringing[{index}]", temperature);
        foreach (var (index, state) in span.States.Index())
        {
            Check($"span.states[{index}]", state, span, checker);
            if (span.States.Take(index).Any(other => other.Name.Equals(state.Name, StringComparison.OrdinalIgnoreCase)))
                checker.Error($"span.states[{index}].name", $"{state.Name} is the name of an earlier state too; rename one");
        }

        if (span.Known is not { } known)
            return;
        Check("span.known", known.State, span, checker);
        Check("span.known.", known.Tension, checker);
        checker.Within("span.known.sag", known.Sag?.Metres, 1e-4, 1e4, "m");
        if (known.Tension.Count + (known.Sag is null ? 0 : 1) != 1)
            checker.Error("span.known", "needs exactly one of stress, tension, share and sag, e.g. stress: 50 MPa");
    }

    private static void Check(string prefix, Tension tension, Checker checker)
    {
        checker.Within($"{prefix}stress", tension.Stress?.Megapascals, 1e-3, 1e4, "MPa");
        checker.Within($"{prefix}tension", tension.Force?.Kilonewtons, 1e-6, 1e5, "kN");
        checker.Within($"{prefix}share", 100 * tension.Share, 0.01, 100, "%");
    }

    private static void Check(string key, SpanState state, LineSpan span, Checker checker)
    {
        checker.Within($"{key}.temperature", state.Temperature);
        checker.Within($"{key}.ice", state.Ice.Multiple, 0, 100, "x normal");
        checker.Within($"{key}.ice", state.Ice.Thickness.Millimetres, 0, 1000, "mm");
        checker.Within($"{key}.ice", state.Ice.Mass.KilogramsPerMetre, 0, 1000, "kg/m");
        checker.Within($"{key}.wind", state.Wind.Pascals, (0, 1e5), (0, 5000), "Pa");
        checker.Within($"{key}.extra_load", state.ExtraLoad.NewtonsPerMetre, 0, 1e4, "N/m");
        checker.Within($"{key}.creep", state.Creep.Kelvins, 0, 500, "K");
        var most = span.Lengths.Min(length => length.Metres) / 2;
        if (most > 0)
        {
            checker.Within($"{key}.span_change", state.SpanChange.Metres, -most, most, "m");
            checker.Within($"{key}.length_change", state.LengthChange.Metres, -most, most, "m");
        }

        Check($"{key}.max_", state.Limits, checker);
    }
}
