using System.CommandLine;
using Linewright.Reports;

namespace Linewright.Cli;

/// <summary>A command that gives one result, as text, JSON or CSV.</summary>
internal abstract class ResultCommand : ToolCommand
{
    private readonly Func<ParseResult, bool> json;
    private readonly Func<ParseResult, bool> csv;
    private readonly Func<ParseResult, int> units;

    protected ResultCommand(Terminal terminal, string name, string description, params string[] examples)
        : base(terminal, name, description, examples)
    {
        json = Flag("--json", "Write JSON: every digit, metric, with the unit in each key.");
        csv = Flag("--csv", "Write the main table as CSV.");
        units = Choice("--units", "The units of text, CSV and plots.", "metric", "us");
    }

    public override int Run(ParseResult arguments)
    {
        if (json(arguments) && csv(arguments))
            throw new InputException("--csv", "stands beside --json; choose one of the two");
        var options = Layout(arguments, new ReportOptions { Units = (UnitSystem)units(arguments) });
        Present(arguments, Compute(arguments), options);
        return Application.Done;
    }

    protected abstract StudyResult Compute(ParseResult arguments);

    /// <summary>Adds the command's own choices of what to show.</summary>
    protected virtual ReportOptions Layout(ParseResult arguments, ReportOptions options) => options;

    protected virtual void Present(ParseResult arguments, StudyResult result, ReportOptions options)
    {
        if (json(arguments))
        {
            Terminal.Write(ResultJson.Of(result));
        }
        else if (csv(arguments))
        {
            Terminal.Write(Document.Of(result, options).ToCsv());
            foreach (var warning in result.Warnings)
                Terminal.Tell($"warning: {warning}");
        }
        else
        {
            Terminal.Write(TextRenderer.Render(Document.Of(result, options), Terminal.ShowsEmphasis()));
        }
    }
}
