using System.CommandLine;

namespace Linewright.Cli;

internal sealed class SchemaCommand(Screen screen)
    : ToolCommand(screen, "schema", "Write the JSON Schema of the line file, for editors.", "schema > line-file.schema.json")
{
    public override int Run(ParseResult arguments)
    {
        using var schema = typeof(SchemaCommand).Assembly.GetManifestResourceStream("line-file.schema.json")!;
        schema.CopyTo(Screen.Output);
        return ExitStatus.Done;
    }
}
