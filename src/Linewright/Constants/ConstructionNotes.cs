namespace Linewright;

/// <summary>States what the constants of a construction rest on.</summary>
internal static class ConstructionNotes
{
    public static void Describe(this Notes notes, Line line, BundleModel bundles)
    {
        foreach (var construction in line.Constructions().Take(20))
        {
            notes.Describe(construction, bundles);
            notes.WarnOfCables(construction, line.Frequency?.Hertz ?? 0);
        }
    }

    public static void WarnOfCables(this Notes notes, Construction construction, double hertz)
    {
        if (
            hertz > 1000
            && construction is CrossSection tower
            && tower.Wires.Any(wire => wire.Y.Metres < 0 || wire.Conductor.Cable is not null)
        )
        {
            notes.Warn(
                "Above 1 kHz the model of a cable is doubtful: its earth return takes the overhead formulas, and its screen is taken as thin and earthed all along."
            );
        }
    }

    /// <summary>For a study that leaves the line's own frequency.</summary>
    public static void DescribeOtherFrequencies(this Notes notes, Line line, double highestHertz = double.PositiveInfinity)
    {
        if (line.Constructions().Any(construction => construction is not CrossSection))
            notes.Assume("The given R, L, C and G are taken to hold at all frequencies.");

        foreach (var construction in line.Constructions())
            notes.WarnOfCables(construction, highestHertz);

        // Displacement current rivals conduction at f = 1/(2πρε), taken here with a relative permittivity of 10.
        var limit = line.Towers().Min(tower => (double?)1 / (20 * Math.PI * Physics.Epsilon0 * tower.Earth.Resistivity.OhmMetres));
        if (highestHertz > limit && double.IsFinite(highestHertz))
        {
            notes.Warn(
                $"Above about {(limit.Value / 1e3).Show(2)} kHz, displacement current in this earth matters, and Carson's model leaves it out."
            );
        }

        if (Needs.Conductors(line).Any(conductor => conductor.AcResistance is not null))
            notes.Assume("Away from the line's frequency, a conductor with AC data follows the skin effect of a tube that has those data.");
    }

    public static void Describe(this Notes notes, Construction construction, BundleModel bundles)
    {
        if (construction is not CrossSection { Wires: var wires, Earth: var earth } crossSection)
        {
            notes.Assume("The per-length values are taken as given.");
            return;
        }

        var model =
            earth.Model == EarthModel.Carson
                ? (earth.Integral is null ? "Carson's integral" : "Carson's series cut short")
                : $"the approximation {earth.Model.Word()}";
        notes.Assume($"The earth is flat and uniform, {earth.Resistivity.OhmMetres.Show()} Ω·m, by {model}.");
        notes.Assume(
            crossSection.Transposition switch
            {
                Transposition.None => "The phases are not transposed within a section.",
                Transposition.Circuit => "Each circuit is ideally transposed.",
                _ => "All phases of all circuits are ideally transposed.",
            }
        );
        if (wires.Any(wire => wire.Sag.Metres > 0))
            notes.Assume("Each wire stands at its mean height, y - 2/3 sag.");
        if (wires.Select(wire => wire.SagState).OfType<string>().Distinct().Listed() is { Length: > 0 } states)
            notes.Assume($"Sags are those of the span in state {states}.");
        foreach (var conductor in wires.Select(wire => wire.Conductor).Distinct<Conductor>(ReferenceEqualityComparer.Instance))
        {
            if (conductor.Origin is not null)
            {
                notes.DescribeOrigin(
                    conductor,
                    "gmr",
                    conductor.Temperature is null || conductor.ResistanceAt.Count > 0 ? "" : "temperature_coefficient"
                );
            }

            if (
                conductor.Temperature is not null
                || (conductor.Resistance is null && (conductor.ResistanceAt.Count > 0 || conductor.Origin is not null))
            )
            {
                notes.Assume(
                    $"Conductor {conductor.Name} is at {(conductor.Temperature?.DegreesCelsius ?? Conductor.ReferenceCelsius).Show(4)} °C."
                );
            }
        }

        if (wires.Any(wire => wire is { Phase: Phase.Earth, IsSegmented: false }))
            notes.Assume("Continuous earth wires are at zero voltage all along the line.");
        if (wires.Any(wire => wire.Y.Metres < 0))
        {
            notes.Assume(
                "A buried conductor's earth return takes the overhead formulas with its depth as its height, which holds at power frequency."
            );
        }

        foreach (var bonding in wires.Where(wire => wire.Conductor.Cable is not null).Select(wire => wire.Bonding).Distinct())
        {
            notes.Assume(
                bonding == Bonding.BothEnds
                    ? "Screens that are bonded at both ends carry current, and are reduced."
                    : "Screens that are bonded at one point carry no current."
            );
        }

        if (wires.Any(wire => wire.IsSegmented))
            notes.Assume("Segmented earth wires count in the capacitance only.");
        if (wires.Sum(wire => wire.Phase == Phase.Earth ? 0 : wire.Count) > PhaseId.Of(wires).Length)
        {
            notes.Assume(
                bundles == BundleModel.Explicit ? "Each sub-conductor of a bundle is modelled." : "Each bundle is one equivalent wire."
            );
        }
    }
}
