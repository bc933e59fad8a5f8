using System.CommandLine;

namespace Linewright.Cli;

internal sealed class SagCommand : StudyCommand
{
    public SagCommand(Screen screen)
        : base(
            screen,
            "sag",
            "Sag, tension and ground clearance of a span or tension section.",
            "sag line.yaml --steps --plot span.svg",
            "sag line.yaml --csv > stringing.csv"
        ) => OfferSteps();

    public override StudyResult Compute(ParseResult arguments) => Load(arguments).Run(line => SagStudy.Run(line));
}
