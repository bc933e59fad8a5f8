namespace Linewright;

/// <summary>The assumptions and warnings that a study gathers for its result.</summary>
internal sealed class Notes(string name)
{
    public string Name { get; } = name;

    public List<string> Assumptions { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>Checks the line and what the study needs of it, and starts with the warnings of that check.</summary>
    /// <exception cref="InputException">With every mistake and every missing key.</exception>
    public static Notes Begin(Line line, Action<Line, Checker> needs)
    {
        ArgumentNullException.ThrowIfNull(line);
        var checker = LineChecks.Run(line);
        checker.ThrowIfFailed();
        needs(line, checker);
        checker.ThrowIfFailed();
        var notes = new Notes(line.Name);
        notes.Warnings.AddRange(line.ReadingWarnings);
        foreach (var warning in checker.Warnings)
            notes.Warn(warning.ToString());
        return notes;
    }

    /// <summary>Starts from the notes of a result that this one builds on.</summary>
    public static Notes From(StudyResult result) => new Notes(result.Name).Include(result);

    public Notes Include(StudyResult result)
    {
        Assumptions.AddRange([.. result.Assumptions.Except(Assumptions)]);
        Warnings.AddRange([.. result.Warnings.Except(Warnings)]);
        return this;
    }

    public void Assume(string text)
    {
        if (!Assumptions.Contains(text))
            Assumptions.Add(text);
    }

    public void Warn(string text)
    {
        if (!Warnings.Contains(text))
            Warnings.Add(text);
    }
}
