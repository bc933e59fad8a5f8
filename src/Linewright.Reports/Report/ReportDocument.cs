namespace Linewright.Reports;

/// <summary>Lays out every study of a report, each under its heading.</summary>
internal static class ReportDocument
{
    public static Document Of(ReportResult report, OutputOptions options, Func<StudyResult, Document> layoutOf)
    {
        var studies = report.Results.Select(layoutOf);
        var document = Document.Join(
            "Report",
            report.Name,
            options.ShowsInputs ? studies.Prepend(InputsDocument.Of(report.Line, options.Display)) : studies
        );
        document.Warnings.AddRange([.. report.Warnings.Except(document.Warnings)]);
        return document;
    }
}
