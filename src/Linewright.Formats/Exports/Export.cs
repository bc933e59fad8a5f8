namespace Linewright.Formats;

/// <summary>A program or format that takes a line.</summary>
public enum ExportTarget
{
    /// <summary>OpenDSS, as LineCodes and Lines.</summary>
    OpenDss,

    /// <summary>OpenDSS, as WireData and a LineGeometry.</summary>
    OpenDssGeometry,

    /// <summary>A standard type of pandapower, in JSON.</summary>
    Pandapower,

    /// <summary>A row of MATPOWER's branch matrix.</summary>
    Matpower,

    /// <summary>A branch record of PSS/E's RAW format, version 33.</summary>
    Psse,

    /// <summary>A line of power-grid-model, in JSON.</summary>
    PowerGridModel,

    /// <summary>An ACLineSegment of CIM, in RDF/XML.</summary>
    Cim,

    /// <summary>A SPICE subcircuit of coupled π sections.</summary>
    Spice,
}

/// <summary>The choices of an export.</summary>
public sealed record ExportOptions
{
    /// <summary>Whether a single π gets the long-line-corrected values, which are exact at this length and frequency only.</summary>
    public bool IsCorrected { get; init; }

    /// <summary>The power for per-unit values; 100 MVA by default.</summary>
    public ApparentPower BasePower { get; init; } = ApparentPower.FromMegavoltAmperes(100);

    /// <summary>The current rating of the exported branch; by default it follows from <see cref="Line.Rating"/>.</summary>
    public Current? Rating { get; init; }

    /// <summary>The highest frequency that a SPICE model must carry; by default the line's.</summary>
    public Frequency? Bandwidth { get; init; }
}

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

    /// <summary>A name of ASCII letters, digits and underscores that starts with a letter, which every netlist language takes.</summary>
    internal static string Identifier(string name)
    {
        var words = string.Concat(name.Select(each => char.IsAsciiLetterOrDigit(each) ? char.ToLowerInvariant(each) : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var plain = string.Join('_', words is [[>= 'a' and <= 'z', ..], ..] ? words : ["line", .. words]);
        return plain[..Math.Min(60, plain.Length)];
    }

    /// <summary>Twelve digits, which is far beyond any data and hides the rounding.</summary>
    internal static string Number(double value) =>
        double.IsFinite(value)
            ? value.Show(12)
            : throw new InputException("", "a value of the export is not finite; check the line's values and units");
}
