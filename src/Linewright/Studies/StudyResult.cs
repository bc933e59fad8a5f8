namespace Linewright;

/// <summary>What every study's result carries.</summary>
public abstract class StudyResult
{
    private protected StudyResult(Notes notes) =>
        (Name, Assumptions, Warnings) = (notes.Name, notes.Assumptions.ToArray(), notes.Warnings.ToArray());

    /// <summary>The name of the line.</summary>
    public string Name { get; }

    /// <summary>What the figures rest on.</summary>
    public IReadOnlyList<string> Assumptions { get; }

    /// <summary>What is possible but unlikely in the input, or doubtful in the result.</summary>
    public IReadOnlyList<string> Warnings { get; }
}
