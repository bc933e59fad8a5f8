namespace Linewright;

/// <summary>The geometry of a concentric-lay conductor, in which each layer has six wires more than the one below.</summary>
internal static class Stranding
{
    /// <summary>The diameter of 1, 7, 19, 37 … like wires.</summary>
    public static double FullDiameter(int wires, double wireDiameter) => wires == 0 ? 0 : wireDiameter * Math.Sqrt((4 * wires - 1) / 3.0);

    /// <summary>The geometric mean of all distances between the wires that carry the current, each with its own e^(−1/4) r.</summary>
    public static double Gmr(int wires, double wireDiameter, double coreDiameter)
    {
        var layers =
            coreDiameter == 0
                ? (int)Math.Round((FullDiameter(wires, 1) + 1) / 2)
                : Enumerable
                    .Range(1, 6)
                    .MinBy(count => Math.Abs(Math.PI * (coreDiameter / wireDiameter + 1) - InnermostLayer(wires, count)));
        Complex[] centres =
        [
            .. from layer in Enumerable.Range(0, layers)
            let count = coreDiameter == 0 ? Math.Max(1, 6 * layer) : InnermostLayer(wires, layers) + 6 * layer
            let radius = coreDiameter == 0 ? layer * wireDiameter : coreDiameter / 2 + (layer + 0.5) * wireDiameter
            from wire in Enumerable.Range(0, count)
            select Complex.FromPolarCoordinates(radius, 2 * Math.PI * wire / count),
        ];
        return Math.Exp(
            centres.Average(a => centres.Average(b => Math.Log(a == b ? Physics.SolidGmrRatio * wireDiameter / 2 : (a - b).Magnitude)))
        );
    }

    private static int InnermostLayer(int wires, int layers) => wires / layers - 3 * (layers - 1);
}
