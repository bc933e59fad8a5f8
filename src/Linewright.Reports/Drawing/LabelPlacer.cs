namespace Linewright.Reports;

/// <summary>Puts each label as near to its place as it can without covering another label or a line.</summary>
internal sealed class LabelPlacer(SvgCanvas canvas, Point topLeft, Point bottomRight)
{
    private readonly List<(Point Centre, double Width)> labels = [];
    private readonly List<Point> ink = [];

    /// <summary>Marks a line that labels should keep off.</summary>
    public void Avoid(Point from, Point to)
    {
        var steps = (int)Math.Min(300, (to - from).Length / 5) + 1;
        for (var step = 0; step <= steps; step++)
            ink.Add(from + (to - from) * ((double)step / steps));
    }

    public void Place(Point near, string text, string colour, double size = SvgCanvas.FontSize)
    {
        var width = SvgCanvas.WidthOf(text, size) + 6;
        var close = ink.FindAll(point => Math.Abs(point.X - near.X) < width + 60 && Math.Abs(point.Y - near.Y) < 80);
        double Cost(Point centre) =>
            (
                centre.X - width / 2 < topLeft.X
                || centre.X + width / 2 > bottomRight.X
                || centre.Y - 8 < topLeft.Y
                || centre.Y + 8 > bottomRight.Y
                    ? 1e4
                    : 0
            )
            + 1e3
                * labels.Count(other =>
                    Math.Abs(other.Centre.X - centre.X) < (other.Width + width) / 2 && Math.Abs(other.Centre.Y - centre.Y) < size + 2
                )
            + 25
                * Math.Min(
                    8,
                    close.Count(point => Math.Abs(point.X - centre.X) < width / 2 && Math.Abs(point.Y - centre.Y) < 0.6 * size + 1)
                );
        var best = (
            from gap in (int[])[4, 10, 20, 32, 46]
            from turn in Enumerable.Range(0, 12)
            let direction = double.SinCosPi(turn / 6.0)
            let centre = near + new Point(direction.SinPi * (width / 2 + gap), -direction.CosPi * (0.6 * size + gap))
            select (centre, cost: Cost(centre) + gap)
        )
            .MinBy(candidate => candidate.cost)
            .centre;
        labels.Add((best, width));
        canvas.Label(best, text, colour, size);
    }
}
