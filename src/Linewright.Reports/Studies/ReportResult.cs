namespace Linewright.Reports;

/// <summary>Every study that a line has data for.</summary>
public sealed record ReportResult : StudyResult
{
    private ReportResult(Notes notes, Line line, (string Name, StudyResult Result)[] parts)
        : base(notes) => (Line, Parts) = (line, parts);

    /// <summary>The result of each study.</summary>
    public IReadOnlyList<StudyResult> Results => [.. Parts.Select(part => part.Result)];

    internal Line Line { get; }

    private (string Name, StudyResult Result)[] Parts { get; }

    /// <summary>Runs each study that the line has data for, with its default options.</summary>
    /// <exception cref="InputException">With the problems of every study that refused, or if there is data for none.</exception>
    public static ReportResult Of(Line line, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(line);
        var parts = new List<(string Name, StudyResult Result)>();
        var problems = new List<Problem>();

        // With data for no study, the first one says what is missing.
        foreach (var study in StudyKind.All.Where(study => study.HasData(line)).DefaultIfEmpty(StudyKind.All[0]))
        {
            try
            {
                parts.Add((study.Name, study.Run(line, cancellation)));
            }
            catch (InputException refusal)
            {
                problems.AddRange(refusal.Problems);
            }
        }

        if (problems.Count > 0)
            throw new InputException([.. problems.Distinct()]);
        var notes = new Notes(line.Name);
        parts.ForEach(part => notes.Include(part.Result));
        if (line.MainConstruction is CrossSection && line.Frequency is null)
            notes.Warn("The wires are not studied, because the file gives no frequency.");
        return new ReportResult(notes, line, [.. parts]);
    }

    internal Document Layout(ReportOptions options)
    {
        var studies = Parts.Select(part => Document.Of(part.Result, options));
        var document = Document.Join("Report", Name, options.Inputs ? studies.Prepend(InputsDocument.Of(Line, options.Display)) : studies);
        document.Warnings.AddRange([.. Warnings.Except(document.Warnings)]);
        return document;
    }

    internal void Write(JsonOut json)
    {
        foreach (var (name, result) in Parts)
            json.Object(name, () => ResultJson.Write(json, result));
    }
}
