using System.CommandLine;
using Linewright.Formats;

namespace Linewright.Cli;

/// <summary>A command with examples for its help, and short ways to declare its options.</summary>
internal abstract class ToolCommand(Screen screen, string name, string description, params string[] examples) : Command(name, description)
{
    public string[] Examples { get; } = examples;

    protected Screen Screen { get; } = screen;

    /// <summary>Does the work, and gives the exit status.</summary>
    public abstract int Run(ParseResult arguments);

    /// <summary>A value with its unit, in SI. On the command line a point is always a decimal point.</summary>
    public static double ParseQuantity(string option, string text, Dimension dimension, string? defaultUnit = null)
    {
        var value = dimension.Parse(text.Trim(), DecimalMarks.None, out var mistake, defaultUnit);
        return mistake is null ? value : throw new InputException(option, mistake);
    }

    protected Func<ParseResult, string?> Positional(string name, string description, bool isOptional = false)
    {
        var argument = new Argument<string?>(name)
        {
            Description = description,
            Arity = isOptional ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne,
        };
        Add(argument);
        return arguments => arguments.GetValue(argument);
    }

    public Func<ParseResult, bool> Flag(string name, string description)
    {
        var option = Declare(name, null, description, ArgumentArity.Zero);
        return arguments => arguments.GetResult(option) is not null;
    }

    protected Func<ParseResult, string?> Text(string name, string value, string description, params string[] aliases)
    {
        var option = Declare(name, value, description, ArgumentArity.ExactlyOne, aliases);
        return arguments => arguments.GetResult(option)?.Tokens[^1].Value;
    }

    /// <summary>An option that may stand alone, and then gives an empty text.</summary>
    protected Func<ParseResult, string?> OptionalText(string name, string value, string description)
    {
        var option = Declare(name, $"[{value}]", description, ArgumentArity.ZeroOrOne);
        return arguments => arguments.GetResult(option) is { } given ? string.Concat(given.Tokens.Select(token => token.Value)) : null;
    }

    protected Func<ParseResult, string[]> Repeated(string name, string value, string description)
    {
        var option = new Option<string[]>(name) { HelpName = value, Description = $"{description} Repeatable." };
        Add(option);
        return arguments => arguments.GetValue(option) ?? [];
    }

    public Func<ParseResult, double?> Quantity(
        string name,
        string value,
        Dimension dimension,
        string description,
        string? defaultUnit = null
    )
    {
        var text = Text(name, value, description);
        return arguments => text(arguments) is { } given ? ParseQuantity(name, given, dimension, defaultUnit) : null;
    }

    protected Func<ParseResult, int?> Integer(string name, string description)
    {
        var text = Text(name, "N", description);
        return arguments =>
            text(arguments) is not { } given ? null
            : int.TryParse(given, out var number) ? number
            : throw new InputException(name, $"{Dimension.Quote(given)} is not a whole number");
    }

    /// <summary>The index of the word that was chosen; the first is the default.</summary>
    public Func<ParseResult, int> Choice(string name, string description, params string[] words)
    {
        var text = Text(name, "WORD", $"{description} Write {words[1..].Prepend($"{words[0]} (the default)").Listed("or")}.");
        return arguments =>
            text(arguments) is not { } given ? 0
            : Array.IndexOf(words, given.ToLowerInvariant()) is >= 0 and var index ? index
            : throw new InputException(name, $"{Dimension.Quote(given)} is not known; write {words.Listed("or")}");
    }

    protected Func<ParseResult, BundleModel> Bundles()
    {
        var choice = Choice("--bundles", "Model every sub-conductor, or one wire for each bundle.", "explicit", "equivalent");
        return arguments => (BundleModel)choice(arguments);
    }

    private Option<string> Declare(string name, string? value, string description, ArgumentArity arity, params string[] aliases)
    {
        var option = new Option<string>(name, aliases)
        {
            HelpName = value,
            Description = description,
            Arity = arity,
        };
        Add(option);
        return option;
    }
}
