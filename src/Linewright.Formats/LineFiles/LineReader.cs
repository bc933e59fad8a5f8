namespace Linewright.Formats;

/// <summary>Turns the top level of a line file into a line.</summary>
internal static class LineReader
{
    /// <summary>The line, and every mistake in it. With any mistake, the line holds NaNs and must not be used.</summary>
    public static (Line Line, List<Problem> Problems) Read(MapNode root, string defaultName, IEnumerable<string> warnings)
    {
        var reading = new Reading(root);
        var keys = new Keys(root, "", reading);
        if (keys["format"] is { } format && format.Integer("1") is { } version and not LineFile.Format)
        {
            // The rest of a newer file would only give misleading messages.
            var cause =
                version > LineFile.Format
                    ? $"format {version} is newer than this release; update Linewright"
                    : $"there is no format {version}";
            return (new Line(), [new Problem(format.Key, $"{cause}. This release reads format {LineFile.Format}")]);
        }

        var frequency = keys.Optional("frequency", Dimension.Frequency, Frequency.FromHertz);
        var conductors = new ConductorReader(keys["conductors"]);
        var span = new SpanReader(keys["span"], conductors);
        var wires = new WireReader(conductors, span);
        var (construction, sections) = new RouteReader(
            wires,
            new PerLengthReader(frequency, reading),
            new MatricesReader(frequency, wires)
        ).Read(keys);
        var line = new Line
        {
            Name = keys["name"] is { Word: not "" } name ? name.Text("110 kV feeder") ?? "" : defaultName,
            Frequency = frequency,
            Voltage = keys.Optional("voltage", Dimension.Voltage, Voltage.FromVolts),
            Length = keys.Optional("length", Dimension.Length, Length.FromMetres),
            Construction = construction,
            Sections = sections,
            InService = keys["in_service"]?.Items("[1, 2]").Select(item => wires.Circuit(item.Text("1") ?? "")).ToArray(),
            Sending = keys["sending"]?.Map("{ voltage: 116 kV }", EndReader.Read),
            Receiving = keys["receiving"]?.Map("{ voltage: 110 kV, power: 50 MW, power_factor: 0.95 lagging }", EndReader.Read),
            Terminals = TerminalReader.Read(keys["terminals"], wires),
            Surge = SurgeReader.Read(keys["surge"], wires),
            Span = span.Span,
            Rating = RatingReader.Read(keys["rating"], conductors),
            Fields = FieldsReader.Read(keys["fields"]),
        };
        keys.ReportUnknown();
        line = line with { ReadingWarnings = [.. warnings, .. reading.Warnings] };
        return (line, reading.Merged(LineChecks.Run(line, conductors.All).Errors));
    }
}
