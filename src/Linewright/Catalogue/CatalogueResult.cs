namespace Linewright;

/// <summary>The entries that a search found.</summary>
internal sealed class CatalogueResult : StudyResult
{
    internal CatalogueResult(Notes notes, IReadOnlyList<CatalogueEntry> entries)
        : base(notes) => Entries = entries;

    /// <summary>The entries, in the catalogue's order.</summary>
    public IReadOnlyList<CatalogueEntry> Entries { get; }
}
