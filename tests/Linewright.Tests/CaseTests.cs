using System.Text.Json;

namespace Linewright.Tests;

/// <summary>Runs each case of Data/Cases through the command line.</summary>
public class CaseTests
{
    public static IEnumerable<TheoryDataRow<string, int>> Runs =>
        from path in Directory.EnumerateFiles(Tool.Data("Cases"), "*.json", SearchOption.AllDirectories).Order()
        from index in Enumerable.Range(0, JsonElement.Parse(File.ReadAllText(path)).At("runs").GetArrayLength())
        select new TheoryDataRow<string, int>(Path.GetRelativePath(Tool.Data("Cases"), path), index);

    [Theory]
    [MemberData(nameof(Runs))]
    public void The_tool_gives_the_reference_answer(string name, int index)
    {
        var path = Tool.Data($"Cases/{name}");
        var run = JsonElement.Parse(File.ReadAllText(path)).At($"runs[{index}]");
        var words = run.At("args").EnumerateArray().Select(word => word.GetString()!).ToArray();
        var input = Directory
            .EnumerateFiles(Path.GetDirectoryName(path)!, $"{Path.GetFileNameWithoutExtension(path)}.*")
            .Single(file => !file.EndsWith(".json", StringComparison.Ordinal));
        string[] args = [words[0], input, .. words[1..]];
        if (run.TryGetProperty("refuses", out var texts))
        {
            var message = Tool.Refusal(args).Replace(input, "", StringComparison.Ordinal);
            Assert.All(texts.EnumerateArray(), text => Assert.Contains(text.GetString()!, message, StringComparison.OrdinalIgnoreCase));
            return;
        }

        var result = Tool.Json(args);
        foreach (var expected in run.At("expect").EnumerateObject())
        {
            if (expected.Value.ValueKind == JsonValueKind.Array)
                Compare(expected.Value[0], result.At(expected.Name), expected.Value[1].GetDouble(), expected.Name);
            else
                Assert.Equal(expected.Value.ToString(), result.At(expected.Name).ToString());
        }
    }

    private static void Compare(JsonElement expected, JsonElement actual, double tolerance, string path)
    {
        if (expected.ValueKind != JsonValueKind.Array)
        {
            Close.Absolute(expected.GetDouble(), actual.GetDouble(), tolerance, path);
            return;
        }

        Assert.Equal(expected.GetArrayLength(), actual.GetArrayLength());
        for (var index = 0; index < expected.GetArrayLength(); index++)
            Compare(expected[index], actual[index], tolerance, $"{path}[{index}]");
    }
}
