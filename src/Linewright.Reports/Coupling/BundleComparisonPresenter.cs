namespace Linewright.Reports;

/// <summary>Presents what the equivalent bundle changes.</summary>
internal static class BundleComparisonPresenter
{
    public static Document Layout(BundleComparison result)
    {
        var document = new Document("Bundle models", result);
        var (power, voltage) = Differences(result);
        document.Findings.Add(
            $"One equivalent wire for each bundle changes the flows by at most {Unit.Percent.Show(power, 2)}"
                + (voltage is { } volts ? $", and the induced voltage by at most {CoupledPresenter.Volts(volts)}." : ".")
        );
        var table = document.Add(
            new Table(
                "Every sub-conductor, and the change with equivalent wires",
                new("Conductor"),
                new("Greatest U", Unit.Kilovolts, Decimals: 3),
                new("ΔU", new Unit("V"), Decimals: 2),
                new("Sending P", Unit.Megawatts, Decimals: 3),
                new("ΔP", new Unit("kW", 1e3), Decimals: 2),
                new("Sending Q", Unit.Megavars, Decimals: 3),
                new("ΔQ", new Unit("kvar", 1e3), Decimals: 2)
            )
            {
                IsMain = true,
            }
        );
        foreach (var (each, one) in result.Explicit.Conductors.Zip(result.Equivalent.Conductors))
        {
            table.Add(
                each.Name,
                each.GreatestVoltage.Volts,
                one.GreatestVoltage.Volts - each.GreatestVoltage.Volts,
                each.Sending.Power.Watts,
                one.Sending.Power.Watts - each.Sending.Power.Watts,
                each.Sending.ReactivePower.Vars,
                one.Sending.ReactivePower.Vars - each.Sending.ReactivePower.Vars
            );
        }

        return document;
    }

    public static void Write(JsonOut json, BundleComparison result)
    {
        var (power, voltage) = Differences(result);
        json.Number("max_power_difference_percent", 100 * power)
            .Number("max_induced_voltage_difference_kv", voltage / 1e3)
            .Object("explicit", () => CoupledPresenter.Write(json, result.Explicit))
            .Object("equivalent", () => CoupledPresenter.Write(json, result.Equivalent));
    }

    /// <summary>The greatest change of a live phase's complex power, over the greatest such power; and of an induced voltage, in volts.</summary>
    private static (double Power, double? Voltage) Differences(BundleComparison result)
    {
        static Complex PowerOf(PhaseState state) => state.Volts * state.Amperes.Conjugate();
        var pairs = result.Explicit.Conductors.Zip(result.Equivalent.Conductors).ToLookup(pair => pair.First.IsLive);
        var ends = pairs[true]
            .SelectMany(pair =>
                new[] { (Each: pair.First.Sending, One: pair.Second.Sending), (Each: pair.First.Receiving, One: pair.Second.Receiving) }
            )
            .ToArray();
        return (
            ends.Max(end => (PowerOf(end.One) - PowerOf(end.Each)).Magnitude)
                / Math.Max(1e-9, ends.Max(end => PowerOf(end.Each).Magnitude)),
            pairs[false].Max(pair => (double?)Math.Abs(pair.Second.GreatestVoltage.Volts - pair.First.GreatestVoltage.Volts))
        );
    }
}
