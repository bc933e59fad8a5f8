using System.Xml.Linq;

namespace Linewright.Tests;

internal static class Svg
{
    /// <summary>Runs a command with --plot, and gives every text of the picture, which must be well-formed.</summary>
    public static string[] TextsOf(params string[] args)
    {
        using var scratch = new Scratch();
        Tool.Text([.. args, "--plot", scratch.PathOf("plot.svg")]);
        var picture = XDocument.Load(scratch.PathOf("plot.svg"));
        Assert.Contains(picture.Descendants(), element => element.Name.LocalName == "polyline");
        return [.. picture.Descendants().Where(element => element.Name.LocalName == "text").Select(element => element.Value)];
    }
}
