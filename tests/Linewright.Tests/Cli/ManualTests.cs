using System.Text.RegularExpressions;

namespace Linewright.Tests;

/// <summary>Keeps the manual true: in a console block, each line below a command is a line that the command prints.</summary>
public partial class ManualTests
{
    public static TheoryData<string, string> Blocks
    {
        get
        {
            var blocks = new TheoryData<string, string>();
            foreach (
                var match in Directory
                    .EnumerateFiles(Tool.Data("Manual"), "*.md")
                    .SelectMany(page => ConsoleBlock().Matches(File.ReadAllText(page)))
            )
            {
                blocks.Add(match.Groups[1].Value, match.Groups[2].Value);
            }

            return blocks;
        }
    }

    [Theory]
    [MemberData(nameof(Blocks))]
    public void The_manual_shows_what_the_command_prints(string command, string shown)
    {
        string[] args =
        [
            .. Word()
                .Matches(command)
                .Select(word => word.Value.Trim('"').Replace("examples/", Tool.Data("Manual/"), StringComparison.Ordinal)),
        ];
        var printed = Tool.Text(args).Split('\n');
        Assert.All(shown.Split('\n').Where(line => line != "..."), line => Assert.Contains(line, printed));
    }

    [GeneratedRegex(@"```console\n\$ (?:linewright|dotnet run .*? --) (.*)\n([^`]*)```")]
    private static partial Regex ConsoleBlock();

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Word();
}
