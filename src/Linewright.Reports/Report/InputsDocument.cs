namespace Linewright.Reports;

/// <summary>Lays out what a line is made of, as the studies understood it.</summary>
internal static class InputsDocument
{
    private const int MostConstructions = 12;

    public static Document Of(Line line, DisplayUnits units)
    {
        var (document, constructions) = (new Document("The line", line.Name), line.Constructions().ToList());
        string Suffix(Construction construction) => constructions.Count > 1 ? $" of type {constructions.IndexOf(construction) + 1}" : "";
        foreach (var tower in constructions.Take(MostConstructions).OfType<CrossSection>())
        {
            document.Add(
                TowerDrawing.Of(tower, $"tower{constructions.IndexOf(tower) + 1}", $"Cross-section{Suffix(tower)}, to scale", units)
            );
        }

        var main = line.MainConstruction as CrossSection;
        document.Add(
            new Facts("General")
                .Add("Frequency", line.Frequency is { } frequency ? Unit.Hertz.Show(frequency.Hertz, 6) : null)
                .Add("Nominal voltage", line.Voltage is { } voltage ? Unit.Kilovolts.Show(voltage.Volts, 6) : null)
                .Add("Length", line.Route.Count > 0 ? units.Distance.Show(Line.LengthOf(line.Route), 6) : null)
                .Add("Earth", main is null ? null : $"{main.Earth.Resistivity.OhmMetres.Show()} Ω·m, {main.Earth.Model.Word()}")
                .Add("Transposition", main?.Transposition.Word())
        );
        if (line.Sections.Count > 0)
            document.Add(Route(line, constructions, units));
        foreach (var construction in constructions.Take(MostConstructions))
        {
            if (construction is CrossSection tower)
                document.Add(Wires(tower, $"Wires{Suffix(tower)}", units));
            else if (construction is PerLength values)
                document.Add(Values(values, $"Values per length{Suffix(values)}", units));
        }

        if (constructions.Count > MostConstructions)
            document.Add(new Paragraph($"The first {MostConstructions} of {constructions.Count} types are shown."));
        document.Add(
            Conductors(constructions.OfType<CrossSection>().SelectMany(tower => tower.Wires).Select(wire => wire.Conductor), units)
        );
        return document;
    }

    private static Table Route(Line line, List<Construction> constructions, DisplayUnits units)
    {
        var table = new Table("Route", new("Section"), new("Length", units.Distance), new("What it is"));
        foreach (var (index, section) in line.Sections.Index())
        {
            table.Add(
                $"{index} {section.Name}".TrimEnd(),
                section is LumpedSection ? null : Line.LengthOf([section]),
                section switch
                {
                    LineSection part =>
                        $"line{(constructions.Count > 1 ? $" of type {constructions.IndexOf(line.ConstructionOf(part)) + 1}" : "")}"
                            + (part.Parallel > 1 ? $", {part.Parallel} in parallel" : "")
                            + string.Concat(part.PhaseOrder?.Select(order => $", circuit {order.Key} as {order.Value}") ?? []),
                    SeriesSection series => $"in series, {Unit.Ohms.Show(series.Impedance)}",
                    ShuntSection shunt => $"to earth, {Unit.Microsiemens.Show(shunt.Admittance)}",
                    _ => $"{((ParallelSection)section).Branches.Count} routes in parallel",
                }
            );
        }

        return table;
    }

    private static Table Wires(CrossSection tower, string title, DisplayUnits units)
    {
        Column Metres(string name) => new(name, units.Height, Decimals: 3);
        var table = new Table(
            title,
            new("Wire"),
            new("Conductor"),
            Metres("x"),
            Metres("y"),
            Metres("Sag"),
            Metres("Mean height"),
            new("Bundle"),
            new("Spacing", units.Thickness, Digits: 4)
        );
        foreach (var wire in tower.Wires)
        {
            table.Add(
                wire.Name + (wire.IsSegmented ? ", segmented" : ""),
                wire.Conductor.Name,
                wire.X.Metres,
                wire.Y.Metres,
                wire.Sag.Metres,
                wire.MeanHeight,
                wire.Count,
                wire.Count > 1 ? wire.Bundle!.Spacing.Metres : null
            );
        }

        return table;
    }

    private static Table Values(PerLength values, string title, DisplayUnits units)
    {
        var table = new Table(
            title,
            new("Sequence"),
            new("R", units.Impedance),
            new("L", units.Inductance),
            new("C", units.Capacitance),
            new("G", units.Admittance)
        );
        table.Add("positive", values.Positive.R, values.Positive.L, values.Positive.C, values.Positive.G);
        return values.Zero is { } zero ? table.Add("zero", zero.R, zero.L, zero.C, zero.G) : table;
    }

    private static Table Conductors(IEnumerable<Conductor> conductors, DisplayUnits units)
    {
        Column Across(string name) => new(name, units.Thickness, Digits: 4);
        var table = new Table(
            "Conductors",
            new("Name"),
            Across("Diameter"),
            Across("Inner diameter"),
            Across("GMR"),
            new("AC resistance", units.Impedance, Digits: 4),
            new("DC resistance", units.Impedance, Digits: 4),
            new("Area", units.Area, Digits: 4),
            new("Mass", units.Mass, Digits: 4)
        );
        foreach (var each in conductors.Distinct())
        {
            table.Add(
                each.Name,
                each.Diameter.Metres,
                each.InnerDiameter?.Metres,
                each.Gmr?.Metres,
                each.AcResistance,
                each.DirectResistance,
                each.Area?.SquareMetres,
                each.Mass?.KilogramsPerMetre
            );
        }

        return table;
    }
}
