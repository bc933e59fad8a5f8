using Linewright.Cli;

namespace Linewright.Tests;

/// <summary>How the tool ends when its surroundings fail.</summary>
public sealed class ProcessTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public void A_signal_leaves_the_old_file_and_nothing_else(string signal)
    {
        // The last row names a pipe that nobody writes to, so the run cannot end before the signal.
        scratch.Write("table.csv", "file\n" + string.Concat(Enumerable.Repeat("20kv.yaml\n", 1000)) + "pipe\n");
        scratch.Example("20kv");
        scratch.Write("out.csv", "the last answers");
        using var tool = ToolProcess.Start("mkfifo pipe && exec linewright batch table.csv -o out.csv", scratch.Folder);
        SpinWait.SpinUntil(() => tool.HasExited || Directory.GetFiles(scratch.Folder, "*.tmp").Length > 0);
        var ignored = OperatingSystem.IsLinux()
            ? File.ReadLines($"/proc/{tool.Id}/status").Single(line => line.StartsWith("SigIgn", StringComparison.Ordinal))
            : "0";

        // A shell makes the jobs in its background ignore Ctrl+C, and the tool inherits that.
        var isDeaf = (Convert.ToInt32(ignored[^1..], 16) & 2) != 0;
        ToolProcess.Run($"kill -{(isDeaf ? "TERM" : signal)} {tool.Id}", scratch.Folder);
        var run = ToolProcess.Finish(tool);
        Assert.Equal((true, ""), (run.Status > 128, run.Messages));
        Assert.Equal(["20kv.yaml", "out.csv", "pipe", "table.csv"], Directory.GetFiles(scratch.Folder).Select(Path.GetFileName).Order());
        Assert.Equal("the last answers", File.ReadAllText(scratch.PathOf("out.csv")));
    }

    [Fact]
    public void A_closed_pipe_ends_a_long_result_quietly()
    {
        scratch.Example("400kv");
        var run = ToolProcess.Run("linewright sweep 400kv.yaml --points 100000000 --csv | head -n 1", scratch.Folder);
        Assert.StartsWith("frequency (Hz),", run.Output);
        Assert.Empty(run.Messages);
    }

    [Theory]
    [InlineData("report 20kv.yaml >/dev/full", 1, "No space left")]
    [InlineData("report 20kv.yaml --json >/dev/full", 1, "No space left")]
    [InlineData("export 20kv.yaml --to opendss -o /dev/full", 1, "No space left")]
    [InlineData("report absent.yaml 2>/dev/full", 2, "")]
    public void A_full_disk_is_one_plain_message(string command, int status, string message)
    {
        Assert.SkipUnless(File.Exists("/dev/full"), "It needs /dev/full.");
        scratch.Example("20kv");
        var run = ToolProcess.Run($"linewright {command}", scratch.Folder);
        Assert.Equal(status, run.Status);
        Assert.Contains(message, run.Messages);
        Assert.DoesNotContain('\n', run.Messages.TrimEnd());
    }

    [Fact]
    public void A_write_that_fails_halfway_leaves_the_old_file_and_nothing_else()
    {
        var path = scratch.Write("out.csv", "the last answers");
        var error = Assert.Throws<IOException>(() => OutputFile.Write(path, stream =>
            {
                stream.Write(new byte[100_000]);
                throw new IOException("No space left on device");
            }));
        Assert.Equal($"{path} was not written: No space left on device", error.Message);
        Assert.Equal("the last answers", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    [Theory]
    [InlineData("hr_HR.ISO-8859-2")]
    [InlineData("tr_TR.UTF-8")]
    public void The_locale_changes_neither_results_nor_messages(string locale)
    {
        var path = scratch.Write("line.yaml", Examples.Text("us-138kv")!.ToUpperInvariant());
        var run = ToolProcess.Run(
            $"export LC_ALL={locale}; linewright constants line.yaml; linewright flow line.yaml --set length=5Ω",
            scratch.Folder
        );
        Assert.Equal(Tool.Text("constants", path), run.Output);
        Assert.Contains("\"5Ω\" is a resistance", run.Messages);
    }

    public void Dispose() => scratch.Dispose();
}
