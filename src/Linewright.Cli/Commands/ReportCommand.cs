using System.CommandLine;
using Linewright.Reports;

namespace Linewright.Cli;

internal sealed class ReportCommand(Screen screen)
    : StudyCommand(screen, "report", "Every study that the file has data for.", "report line.yaml", "report line.yaml --units us")
{
    protected override StudyResult Compute(ParseResult arguments) => Load(arguments).Run(line => ReportResult.Of(line));
}
