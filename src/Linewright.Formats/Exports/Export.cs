namespace Linewright.Formats;

/// <summary>Writes a line for other programs.</summary>
public static class Export
{
    /// <summary>The word for each target, and the ending of its files.</summary>
    internal static readonly (string Word, string Extension)[] Targets =
    [
        ("opendss", ".dss"),
        ("opendss-geometry", ".dss"),
        ("pandapower", ".json"),
        ("matpower", ".m"),
        ("psse", ".raw"),
        ("power-grid-model", ".json"),
        ("cim", ".xml"),
        ("spice", ".cir"),
    ];

    /// <summary>The line in a target's own format.</summary>
    /// <exception cref="InputException">The line lacks what the target needs, or holds what the target cannot.</exception>
    public static WrittenFile Write(Line line, ExportTarget target, ExportOptions? options = null)
    {
        options ??= new ExportOptions();
        var notes = Notes.Begin(line, (line, checker) =>
        {
            Needs.Frequency(line, checker);
            Needs.Construction(line, checker);
            if (options.IsCorrected || target is not (ExportTarget.OpenDss or ExportTarget.OpenDssGeometry or ExportTarget.Pandapower))
                Needs.Length(line, checker);
            if (line.Sections.Count > 0)
                TerminalNeeds.Route(line, checker);
            if (target is ExportTarget.Matpower or ExportTarget.Psse or ExportTarget.PowerGridModel)
                checker.Require(line.WorkingVoltage is not null, "voltage", "voltage: 110 kV");
            if (options.IsCorrected && target is ExportTarget.Cim or ExportTarget.Spice or ExportTarget.OpenDssGeometry)
                checker.Error("", $"{Targets[(int)target].Word} takes the uncorrected values, since it does not hold a single π");
            checker.Within("base power", options.BasePower.MegavoltAmperes, 1e-6, 1e6, "MVA");
            checker.Within("current rating", options.Rating?.Amperes, 1e-3, 1e6, "A");
            checker.Within("bandwidth", options.Bandwidth?.Hertz, Limits.LowestHertz, Limits.HighestHertz, "Hz");
        });
        var text = target switch
        {
            ExportTarget.OpenDss => new DssCodeExport(line, ExportRating.Added(line, options, notes), notes).Write(),
            ExportTarget.OpenDssGeometry => DssGeometryExport.Write(line, ExportRating.Added(line, options, notes), notes),
            ExportTarget.Spice => new SpiceExport(line, options, notes).Write(),
            ExportTarget.Pandapower => BranchExports.Pandapower(new Branch(line, options, notes, holdsOnePi: true)),
            ExportTarget.Matpower => BranchExports.Matpower(new Branch(line, options, notes, holdsOnePi: true)),
            ExportTarget.Psse => BranchExports.Psse(new Branch(line, options, notes, holdsOnePi: true)),
            ExportTarget.PowerGridModel => BranchExports.PowerGridModel(new Branch(line, options, notes, holdsOnePi: true)),
            _ => CimExport.Write(new Branch(line, options, notes, holdsOnePi: false)),
        };
        return new WrittenFile(notes, text);
    }
}
