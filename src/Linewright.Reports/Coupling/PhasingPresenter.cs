namespace Linewright.Reports;

/// <summary>Presents the ranking of phase orders.</summary>
internal static class PhasingPresenter
{
    public static Document Layout(PhasingResult result, ReportOptions options)
    {
        var document = new Document("Phase orders", result);
        var (best, given) = (result.Phasings[0], result.Phasings.Single(each => each.Order == "abc"));
        string Figures(Phasing phasing) =>
            $"{(100 * phasing.NegativeUnbalance).ShowFixed(3)} % unbalance, {Unit.Megawatts.Show(phasing.Loss.Watts)} loss"
            + (
                phasing is { ElectricField: { } e, MagneticField: { } b }
                    ? $", {Unit.KilovoltsPerMetre.Show(e.VoltsPerMetre, 3)} and {options.Display.MagneticField.Show(b.Teslas, 3)}"
                    : ""
            );
        document.Findings.Add(
            best == given
                ? $"No order of circuit {result.Circuit} ranks better than the file's, with {Figures(best)}."
                : $"The order {best.Order} suits circuit {result.Circuit} best: {Figures(best)}, against {Figures(given)} as the file has it."
        );
        var table = document.Add(
            new Table(
                $"What the places of {result.Circuit}a, {result.Circuit}b and {result.Circuit}c carry, the best first",
                new("Order"),
                new("Induced U", Unit.Kilovolts, Digits: 4),
                new("U rank"),
                new("I2/I1", Unit.Percent, Decimals: 3),
                new("I0/I1", Unit.Percent, Decimals: 3),
                new("I rank"),
                new("Loss", Unit.Megawatts),
                new("Loss rank"),
                new("E", Unit.KilovoltsPerMetre, Digits: 3),
                new("E rank"),
                new("B", options.Display.MagneticField, Digits: 3),
                new("B rank")
            )
            {
                IsMain = true,
            }
        );
        foreach (var each in result.Phasings)
        {
            table.Add(
                each.Order,
                each.InducedVoltage.Volts,
                each.InducedVoltageRank,
                each.NegativeUnbalance,
                each.ZeroUnbalance,
                each.UnbalanceRank,
                each.Loss.Watts,
                each.LossRank,
                each.ElectricField?.VoltsPerMetre,
                each.ElectricFieldRank,
                each.MagneticField?.Teslas,
                each.MagneticFieldRank
            );
        }

        return document;
    }

    public static void Write(JsonOut json, PhasingResult result) =>
        json.Text("circuit", result.Circuit)
            .List("phasings", result.Phasings, each =>
                json.Text("name", each.Order)
                    .Number("induced_voltage_kv", each.InducedVoltage.Kilovolts)
                    .Number("negative_unbalance_percent", 100 * each.NegativeUnbalance)
                    .Number("zero_unbalance_percent", 100 * each.ZeroUnbalance)
                    .Number("loss_mw", each.Loss.Megawatts)
                    .Number("induced_voltage_rank", each.InducedVoltageRank)
                    .Number("unbalance_rank", each.UnbalanceRank)
                    .Number("loss_rank", each.LossRank)
                    .Number("electric_kv_per_m", each.ElectricField?.KilovoltsPerMetre)
                    .Number("magnetic_ut", each.MagneticField?.Microteslas)
                    .Number("electric_field_rank", each.ElectricFieldRank)
                    .Number("magnetic_field_rank", each.MagneticFieldRank)
            );
}
