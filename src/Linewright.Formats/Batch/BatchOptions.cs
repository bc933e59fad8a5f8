namespace Linewright.Formats;

/// <summary>What a user can tell about a table that it does not tell itself.</summary>
internal sealed record BatchOptions
{
    /// <summary>Values for missing columns and empty cells, each as column=value.</summary>
    public IReadOnlyList<string> Defaults { get; init; } = [];

    /// <summary>Which headers hold which columns, each as column=header.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    public string? Sheet { get; init; }

    public int? CodePage { get; init; }

    public DecimalMarks? Decimals { get; init; }

    public ValidityOptions Validity { get; init; } = new();

    public bool IncludesMaxLengths { get; init; }
}
