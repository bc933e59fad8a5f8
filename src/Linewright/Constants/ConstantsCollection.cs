namespace Linewright;

/// <summary>The constants of several definitions of one file.</summary>
internal sealed class ConstantsCollection : StudyResult
{
    public ConstantsCollection(Notes notes, IReadOnlyList<ConstantsResult> results)
        : base(notes) => Results = results;

    public IReadOnlyList<ConstantsResult> Results { get; }
}
