namespace Linewright.Reports;

/// <summary>Lays out symmetrical components.</summary>
internal static class ComponentsDocument
{
    public static Document Of(SymmetricalComponents result)
    {
        var document = new Document("Symmetrical components", result);
        var found = result.IsFromPhases ? result.NamedSequences : result.NamedPhases;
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
        foreach (var (name, value) in result.NamedPhases.Concat(result.NamedSequences))
            table.Add(name, value.Magnitude, value.Radians(), value.Real, value.Imaginary);
        static string Share(double? share) => share is { } known ? Unit.Percent.Show(known) : "none: there is no positive sequence";
        document.Add(
            new Facts("Unbalance factors")
                .Add("Negative over positive", Share(result.NegativeUnbalance))
                .Add("Zero over positive", Share(result.ZeroUnbalance))
        );
        document.Add(
            new Figure("phases", "The three phases", canvas =>
                PhasorDiagram.Draw(canvas, [.. result.NamedPhases.Select(each => new Phasor(each.Name, $"phase {each.Name}", each.Value))])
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
}
