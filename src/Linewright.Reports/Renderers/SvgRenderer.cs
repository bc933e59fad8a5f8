namespace Linewright.Reports;

/// <summary>Writes a document's plots on one sheet.</summary>
internal static class SvgRenderer
{
    /// <summary>All of them, or the one with this name.</summary>
    /// <exception cref="InputException">There is no such plot.</exception>
    public static string Sheet(Document document, string? figure)
    {
        var all = document.Blocks.OfType<Figure>().ToArray();
        Figure[] chosen = [.. all.Where(each => figure is null || each.Name.Equals(figure, StringComparison.OrdinalIgnoreCase))];
        return chosen.Length > 0
            ? Figure.Sheet(chosen, $"{document.Title} {document.Subject}".Trim())
            : throw new InputException(
                "",
                all.Length == 0
                    ? "this result has nothing to plot"
                    : $"there is no plot {figure}; choose {all.Select(each => each.Name).Listed("or")}"
            );
    }
}
