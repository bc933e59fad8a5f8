using System.CommandLine;

namespace Linewright.Cli;

internal sealed class CatalogueCommand : ResultCommand
{
    private readonly Argument<string[]> search = new("SEARCH")
    {
        Description = "A name to show in full, or words to search for.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public CatalogueCommand(Screen screen)
        : base(screen, "catalogue", "List and show the standard conductors.", "catalogue Drake", "catalogue ACSR Germany") => Add(search);

    public override StudyResult Compute(ParseResult arguments) => Catalogue.Search(string.Join(' ', arguments.GetValue(search) ?? []));
}
