namespace Linewright.Reports;

/// <summary>The size of every figure, in pixels.</summary>
internal static class FigureSize
{
    public const double Width = 620;
    public const double Height = 400;
    public const double TallHeight = 540;
    public const double CaptionHeight = 34;
}
