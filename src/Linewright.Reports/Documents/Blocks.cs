namespace Linewright.Reports;

/// <summary>A part of a document. All text in it is plain text, which each renderer escapes in its own way.</summary>
internal abstract record Block;

internal sealed record Heading(string Text) : Block;

internal sealed record Paragraph(string Text) : Block;

/// <summary>A text whose lines and spaces are kept.</summary>
internal sealed record Listing(string Title, string Text) : Block;

/// <summary>Values with a label each.</summary>
internal sealed record Facts(string Title) : Block
{
    public List<(string Label, string Value)> Items { get; } = [];

    /// <summary>Adds a fact, unless its value is not known.</summary>
    public Facts Add(string label, string? value)
    {
        if (value is not null)
            Items.Add((label, value));
        return this;
    }
}

/// <summary>A worked solution.</summary>
internal sealed record Steps(string Title) : Block
{
    public List<Step> Items { get; } = [];

    public Steps Add(string purpose, string formula, string? numbers, string result)
    {
        Items.Add(new Step(purpose, formula, numbers, result));
        return this;
    }
}

/// <summary>What is found, its formula, the formula with numbers put in, and the result.</summary>
internal sealed record Step(string Purpose, string Formula, string? Numbers, string Result);
