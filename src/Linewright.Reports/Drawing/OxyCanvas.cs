using OxyPlot;

namespace Linewright.Reports;

/// <summary>Lets OxyPlot draw on our canvas. Its own exporter measures only Latin text, and its clip ids collide within a page.</summary>
internal sealed class OxyCanvas(SvgCanvas canvas) : ClippingRenderContext
{
    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    )
    {
        if (stroke.IsVisible() && thickness > 0)
        {
            canvas.Line(
                points.Select(Of),
                Of(stroke),
                thickness,
                dashArray is null ? null : string.Join(' ', dashArray.Select(dash => (dash * thickness).Show(3)))
            );
        }
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    )
    {
        if (fill.IsVisible())
            canvas.Polygon(points.Select(Of), Of(fill));
        DrawLine([.. points, points[0]], stroke, thickness, edgeRenderingMode, dashArray, lineJoin);
    }

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    )
    {
        var (sine, cosine) = double.SinCosPi(rotate / 180);
        var middle = Of(p) + new Point(-sine, cosine) * (-0.6 * fontSize * (int)valign);
        var anchor = halign switch
        {
            HorizontalAlignment.Left => "start",
            HorizontalAlignment.Center => "middle",
            _ => "end",
        };
        canvas.Text(middle, text, Of(fill), anchor, fontSize, fontWeight > FontWeights.Normal, rotate);
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new OxySize(SvgCanvas.WidthOf(text, fontSize), 1.2 * fontSize);

    protected override void SetClip(OxyRect clippingRectangle)
    {
        var corner = Of(clippingRectangle.TopLeft);
        canvas.Open(corner, clippingRectangle.Width, clippingRectangle.Height, corner);
    }

    protected override void ResetClip() => canvas.Close();

    private static Point Of(ScreenPoint point) => new(point.X, point.Y);

    private static string Of(OxyColor colour) => $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}";
}
