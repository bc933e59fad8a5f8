namespace Linewright;

internal static class Peaks
{
    /// <summary>The first value whose magnitude is within a share of the greatest, so that a flat top is dated by its start.</summary>
    public static int FirstGreatest(double[] values, double share)
    {
        double greatest = 0;
        foreach (var value in values)
            greatest = Math.Max(greatest, Math.Abs(value));
        return Math.Max(0, Array.FindIndex(values, value => Math.Abs(value) >= greatest * (1 - share)));
    }
}
