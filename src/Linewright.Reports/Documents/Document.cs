namespace Linewright.Reports;

/// <summary>A result, laid out once for every medium.</summary>
public sealed class Document
{
    internal Document(string title, StudyResult result)
        : this(title, result.Name)
    {
        Assumptions.AddRange(result.Assumptions);
        Warnings.AddRange(result.Warnings);
    }

    internal Document(string title, string subject) => (Title, Subject) = (title, subject);

    /// <summary>The program and its version.</summary>
    internal static string Maker => $"Linewright {typeof(Document).Assembly.GetName().Version!.ToString(3)}";

    /// <summary>The name of the study.</summary>
    internal string Title { get; }

    /// <summary>The name of the line.</summary>
    internal string Subject { get; }

    /// <summary>The answers in plain sentences, which come first.</summary>
    internal List<string> Findings { get; } = [];

    internal List<Block> Blocks { get; } = [];

    /// <summary>Whether it holds several studies, each under its heading.</summary>
    internal bool IsJoined => Blocks.Exists(block => block is Heading);

    internal List<string> Assumptions { get; } = [];

    internal List<string> Warnings { get; } = [];

    /// <summary>Lays out the result of any study.</summary>
    public static Document Of(StudyResult result, ReportOptions? options = null) =>
        Presenters.Of(result).Layout(options ?? new ReportOptions());

    /// <summary>Plain text, at most 100 columns wide.</summary>
    public string ToText() => TextRenderer.Render(this, emphasis: false);

    /// <summary>One self-contained HTML file with the plots, which prints on A4.</summary>
    public string ToHtml() => HtmlRenderer.File(this);

    /// <summary>The main table at full precision; or, if there is no main one, every table under its title.</summary>
    public string ToCsv() => string.Concat(CsvRenderer.Lines(this).Select(line => line + "\n"));

    /// <summary>The plots on one SVG sheet: all of them, or the one with this name.</summary>
    /// <exception cref="InputException">There is no such plot.</exception>
    public string ToSvg(string? figure = null)
    {
        var all = Blocks.OfType<Figure>().ToArray();
        Figure[] chosen = [.. all.Where(each => figure is null || each.Name.Equals(figure, StringComparison.OrdinalIgnoreCase))];
        return chosen.Length > 0
            ? Figure.Sheet(chosen, $"{Title} {Subject}".Trim())
            : throw new InputException(
                "",
                all.Length == 0
                    ? "this result has nothing to plot"
                    : $"there is no plot {figure}; choose {all.Select(each => each.Name).Listed("or")}"
            );
    }

    /// <summary>Several documents as one, with each assumption and warning once.</summary>
    internal static Document Join(string title, string subject, IEnumerable<Document> parts)
    {
        var whole = new Document(title, subject);
        foreach (var part in parts)
        {
            whole.Findings.AddRange(part.Findings);
            whole.Blocks.Add(new Heading(part.Title));
            whole.Blocks.AddRange(part.Blocks);
            whole.Assumptions.AddRange([.. part.Assumptions.Except(whole.Assumptions)]);
            whole.Warnings.AddRange([.. part.Warnings.Except(whole.Warnings)]);
        }

        return whole;
    }

    internal T Add<T>(T block)
        where T : Block
    {
        Blocks.Add(block);
        return block;
    }
}
