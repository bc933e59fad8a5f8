using System.Text;

namespace Linewright.Reports;

/// <summary>The result of any study as text, a page, a table, plots or JSON.</summary>
public static class ResultOutput
{
    /// <summary>Plain text, at most 100 columns wide.</summary>
    public static string ToText(this StudyResult result, OutputOptions? options = null) =>
        TextRenderer.Render(Presenters.Layout(result, options), emphasis: false);

    /// <summary>One self-contained HTML file with the plots, which prints on A4.</summary>
    public static string ToHtml(this StudyResult result, OutputOptions? options = null) =>
        HtmlRenderer.File(Presenters.Layout(result, options));

    /// <summary>The main table at full precision; or, if there is no main one, every table under its title.</summary>
    public static string ToCsv(this StudyResult result, OutputOptions? options = null) =>
        string.Concat(CsvRenderer.Lines(Presenters.Layout(result, options)).Select(line => line + "\n"));

    /// <summary>The plots on one SVG sheet: all of them, or the one with this name.</summary>
    /// <exception cref="InputException">There is no such plot.</exception>
    public static string ToSvg(this StudyResult result, OutputOptions? options = null, string? figure = null) =>
        SvgRenderer.Sheet(Presenters.Layout(result, options), figure);

    /// <summary>JSON with every digit, in metric units, with the unit in each key.</summary>
    public static string ToJson(this StudyResult result)
    {
        using var stream = new MemoryStream();
        result.WriteJson(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    /// <summary>The JSON as UTF-8. A long result is passed on as it is computed.</summary>
    public static void WriteJson(this StudyResult result, Stream stream) => JsonOut.Write(stream, json => Presenters.Write(json, result));
}
