using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Linewright.Cli;
using Linewright.Formats;

namespace Linewright.Tests;

/// <summary>However a file was typed and saved, and whatever the culture, it gives the clean file's result or names the cause.</summary>
public sealed class SavingTests : IDisposable
{
    private const string Script = """
        ! Dalekovod
        New WireData.fi Rac=0.121 Runits=km Radius=10.9 Radunits=mm GMRac=8.8 GMRunits=mm
        New LineGeometry.pin nconds=2 nphases=2
        ~ cond=1 wire=fi x=-1.5 h=9.5 units=m
        ~ cond=2 wire=fi x=1.5 h=9.5 units=m
        """;

    private const string Table = """
        name,frequency [Hz],length [miles],resistance [ohm/km],inductance [mH/km],capacitance [nF/km],voltage [kV],power [MW],pf
        1,50,6.5,0.717,0.57,365,10,2.5,0.85 lagging
        2,50,1250.5,0.03,1.02,11.2,400,300,0.95 leading
        """;

    private static readonly Dictionary<string, Func<string, byte[]>> Savings = new()
    {
        ["UTF-8 with a mark"] = text => Marked(Encoding.UTF8, text),
        ["UTF-16"] = text => Marked(Encoding.Unicode, text.ReplaceLineEndings("\r\n")),
        ["UTF-16 with no mark"] = Encoding.BigEndianUnicode.GetBytes,
        ["UTF-32"] = text => Marked(Encoding.UTF32, text),
        ["CR alone"] = text => Utf8(text.ReplaceLineEndings("\r")),
        ["an end-of-file mark"] = text => Utf8($"{text.TrimEnd()}\r\n\u001A"),
        ["stray spaces"] = text => Utf8("\n" + text.Replace("\n", " \t\n\n").Replace(",", " , ").Replace("=", " = ")),
        ["no-break spaces"] = text => Utf8(text.Replace(' ', '\u00A0')),
        ["capitals"] = text => Utf8(text.ToUpperInvariant()),
        ["Turkish capitals"] = text => Utf8(text.Replace('i', 'İ').ToUpperInvariant()),
        ["Turkish small letters"] = text => Utf8(text.ToLowerInvariant().Replace('i', 'ı')),
        ["a true minus"] = text => Utf8(Regex.Replace(text, "-(?=[0-9])", "−")),
        ["Markdown's fences"] = text => Utf8($"```\n{text.TrimEnd()}\n```\n"),
    };

    private readonly Scratch scratch = new();

    public static MatrixTheoryData<string, string> Ways => new(["line.yaml", "line.dss", "lines.csv"], Savings.Keys);

    [Theory]
    [MemberData(nameof(Ways))]
    public void A_file_gives_the_clean_file_s_numbers(string name, string saving)
    {
        var text =
            name == "line.yaml" ? Examples.Text("110kv")!
            : name == "line.dss" ? Script
            : Table;
        Assert.Equal(Numbers(name, Utf8(text)), Numbers(name, Savings[saving](text)));
    }

    [Theory]
    [InlineData(";")]
    [InlineData("\t")]
    [InlineData("|")]
    public void A_table_may_have_another_separator_decimal_commas_and_titles(string separator) =>
        Assert.Equal(
            Numbers("lines.csv", Utf8(Table)),
            Numbers(
                "lines.csv",
                TextDecoding.CodePage(1250).GetBytes($"Popis vodova, Čakovec\n\n{Table.Replace(",", separator).Replace('.', ',')}")
            )
        );

    [Fact]
    public void A_stray_byte_does_not_spoil_the_signs_of_a_utf8_file()
    {
        var result = Tool.Json(
            "constants",
            scratch.Write(
                "line.yaml",
                [.. Utf8("frequency: 50 Hz\nper_length: { r: 0.1 Ω/km, x: 0.4 Ω/km, c: 9 nF/km }\nname: M"), 0xFC, .. Utf8("hle")]
            )
        );
        Assert.Equal(("Mühle", 0.1), (result.At("name").GetString(), result.Number("circuits[0].r1_ohm_per_km")));
        Assert.Contains("Windows-1252", result.At("warnings[0]").GetString());
    }

    [Theory]
    [InlineData("x=1.5 ", "x=1,5 ")]
    [InlineData("Rac=0.121", "Rac=0,121")]
    [InlineData("x=1.5 ", "x=(1,5) ")]
    [InlineData("New LineGeometry.pin", "New LineCode.pin nphases=2 rmatrix=[0,3 | 0,1 0,3]\nNew Load.x")]
    public void A_decimal_comma_in_a_script_is_named_since_OpenDSS_would_misread_it(string clean, string typed) =>
        Assert.Contains("decimal comma", Tool.Refusal("constants", scratch.Write("line.dss", Script.Replace(clean, typed))));

    [Theory]
    [InlineData("14 ft 6 in", 14.5 * 0.3048)]
    [InlineData("-14' 6\"", -14.5 * 0.3048)]
    [InlineData("52'-0\"", 52 * 0.3048)]
    [InlineData("4’ 7 1/2”", 55.5 * 0.0254)]
    [InlineData("63 3/4 ft", 63.75 * 0.3048)]
    [InlineData("13/16 in", 0.8125 * 0.0254)]
    [InlineData("4.4×10^-3 km", 4.4)]
    [InlineData("4,4·10⁻³ km", 4.4)]
    [InlineData("1.5 x 10³ mm", 1.5)]
    [InlineData("１２．５ ｍ", 12.5)]
    [InlineData("14 ft 13 in", double.NaN)]
    [InlineData("14 ft 6 m", double.NaN)]
    [InlineData("14' 6", double.NaN)]
    [InlineData("633/4 ft", double.NaN)]
    [InlineData("1/0 ft", double.NaN)]
    public void A_length_is_read_as_drawings_and_textbooks_give_it(string text, double metres) =>
        Assert.Equal(metres, Dimension.Length.Parse(text, DecimalMarks.None, out _), 1e-12);

    [Theory]
    [InlineData("hr-HR")]
    [InlineData("tr-TR")]
    public void The_culture_of_the_calling_program_changes_nothing(string name)
    {
        Assert.SkipUnless(CultureInfo.GetCultures(CultureTypes.SpecificCultures).Any(culture => culture.Name == name), "It needs ICU.");
        string[][] runs =
        [
            .. ((string[])["110kv", "400kv", "route", "surge", "cable-20kv"])
                .Select(scratch.Example)
                .SelectMany(path =>
                    (string[][])
                        [
                            ["report", path],
                            ["report", path, "--json"],
                            ["report", path, "--csv", "--units", "us"],
                        ]
                ),
            .. Export.Targets.Select(target => (string[])["export", scratch.Example("us-138kv"), "--to", target.Word.ToUpperInvariant()]),
            [
                "rating",
                scratch.Example("110kv"),
                "--steps",
                "--set",
                "conductors.phase.emissivity=",
                "--set",
                "RATING.WEATHER.WIND_SPEED=-1,5 m/s",
            ],
            ["rating", scratch.Example("110kv"), "--steps", "--set", "conductors.phase.emissivity="],
            ["flow", scratch.Example("exercise"), "--steps", "--model", "PI", "--set", "RECEIVING.POWER_FACTOR=0,9 LEADING"],
            [
                "flow",
                scratch.Example("exercise"),
                "--steps",
                "--set",
                "sending={ power: 70 MW, power_factor: 1 }",
                "--set",
                "receiving={ voltage: 220 kV }",
            ],
            ["sag", scratch.Example("110kv"), "--steps"],
            ["sweep", scratch.Example("20kv"), "--points", "3", "--vary", "earth.resistivity=10..100 ohm m"],
            ["constants", scratch.Write("line.dss", Script.ToUpperInvariant()), "--steps"],
            ["batch", scratch.Write("lines.csv", Table.ToUpperInvariant()), "--csv"],
        ];
        string[] Everything() =>
            [
                .. runs.Select(run => $"{Tool.Run(run)}"),
                ReportStudy.Run(LineFile.Parse(Examples.Text("110kv")!).Line).ToHtml(new() { ShowsInputs = true }),
            ];

        // A culture lasts for this test's execution context only.
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var expected = Everything();
        CultureInfo.CurrentCulture = new CultureInfo(name);
        Assert.All(expected.Zip(Everything()), pair => Assert.Equal(pair.First, pair.Second));
    }

    public void Dispose() => scratch.Dispose();

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] Marked(Encoding encoding, string text) => [.. encoding.Preamble, .. encoding.GetBytes(text)];

    private static IEnumerable<double> Numbers(JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.Object => json.EnumerateObject().SelectMany(member => Numbers(member.Value)),
            JsonValueKind.Array => json.EnumerateArray().SelectMany(Numbers),
            JsonValueKind.Number => [json.GetDouble()],
            _ => [],
        };

    private double[] Numbers(string name, byte[] content)
    {
        var path = scratch.Write(name, content);
        double[] numbers =
        [
            .. name == "lines.csv"
                ? Tool.Text("batch", path, "--json").TrimEnd().Split('\n').SelectMany(row => Numbers(JsonElement.Parse(row)))
                : Numbers(Tool.Json(name == "line.dss" ? "constants" : "report", path)),
        ];
        Assert.NotEmpty(numbers);
        return numbers;
    }
}
