namespace Linewright.Reports;

/// <summary>Presents symmetrical components.</summary>
internal static class ComponentsPresenter
{
    public static Document Layout(SymmetricalComponents result)
    {
        var document = new Document("Symmetrical components", result);
        var found = result.IsFromPhases ? SequencesOf(result) : PhasesOf(result);
        document.Findings.Add(string.Join("; ", found.Select(each => $"{each.Name} = {each.Value.ShowPolar()}")) + ".");
        var table = document.Add(
            new Table(
                "Phasors",
                new("Phasor"),
                new("Magnitude", Digits: 6),
                new("Angle", Unit.Degrees, Decimals: 3),
                new("Real", Digits: 6),
                new("Imaginary", Digits: 6)
            )
            {
                IsMain = true,
            }
        );
        foreach (var (name, value) in PhasesOf(result).Concat(SequencesOf(result)))
            table.Add(name, value.Magnitude, value.Radians(), value.Real, value.Imaginary);
        static string Share(double? share) => share is { } known ? Unit.Percent.Show(known) : "none: there is no positive sequence";
        document.Add(
            new Facts("Unbalance factors")
                .Add("Negative over positive", Share(result.NegativeUnbalance))
                .Add("Zero over positive", Share(result.ZeroUnbalance))
        );
        document.Add(
            new Figure("phases", "The three phases", canvas =>
                PhasorDiagram.Draw(canvas, [.. PhasesOf(result).Select(each => new Phasor(each.Name, $"phase {each.Name}", each.Value))])
            )
        );
        document.Add(
            new Figure("components", "Phase a as the sum of its components", canvas =>
                PhasorDiagram.Draw(
                    canvas,
                    [
                        new("a", "phase a", result.A),
                        new("a1", "positive sequence", result.Positive),
                        new("a2", "negative sequence", result.Negative, result.Positive),
                        new("a0", "zero sequence", result.Zero, result.Positive + result.Negative),
                    ]
                )
            )
        );
        return document;
    }

    public static void Write(JsonOut json, SymmetricalComponents result)
    {
        void Phasors((string Name, Complex Value)[] phasors)
        {
            foreach (var (name, value) in phasors)
            {
                json.Object(name, () =>
                    json.Number("re", value.Real)
                        .Number("im", value.Imaginary)
                        .Number("magnitude", value.Magnitude)
                        .Number("angle_deg", value.Degrees())
                );
            }
        }

        json.Object("phases", () => Phasors(PhasesOf(result)))
            .Object("components", () => Phasors(SequencesOf(result)))
            .Number("negative_unbalance_percent", 100 * result.NegativeUnbalance)
            .Number("zero_unbalance_percent", 100 * result.ZeroUnbalance);
    }

    private static (string Name, Complex Value)[] PhasesOf(SymmetricalComponents result) =>
        [("a", result.A), ("b", result.B), ("c", result.C)];

    private static (string Name, Complex Value)[] SequencesOf(SymmetricalComponents result) =>
        [("zero", result.Zero), ("positive", result.Positive), ("negative", result.Negative)];
}
