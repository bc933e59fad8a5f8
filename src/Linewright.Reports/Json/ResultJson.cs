using System.Text;

namespace Linewright.Reports;

/// <summary>Results as JSON: full precision, metric, with the unit in each key.</summary>
public static class ResultJson
{
    /// <summary>The result of any study, with its name, assumptions and warnings.</summary>
    public static string Of(StudyResult result)
    {
        using var stream = new MemoryStream();
        Write(stream, result);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    /// <summary>The same as UTF-8. A long result is passed on as it is computed.</summary>
    public static void Write(Stream stream, StudyResult result) => JsonOut.Write(stream, json => Write(json, result));

    internal static void Write(JsonOut json, StudyResult result)
    {
        json.Text("name", result.Name);
        Presenters.Of(result).Write(json);
        json.Texts("assumptions", result.Assumptions).Texts("warnings", result.Warnings);
    }
}
