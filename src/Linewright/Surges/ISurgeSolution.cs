namespace Linewright;

/// <summary>The voltages of a surge, by either method.</summary>
internal interface ISurgeSolution
{
    /// <summary>The times at which waveforms are given.</summary>
    double[] Times { get; }

    /// <summary>An estimate of the error in volts, of the peaks and away from wave fronts.</summary>
    double Error { get; }

    double[] Waveform(double place, int channel);

    /// <summary>The voltage of the greatest magnitude, with its sign, and when it first stands.</summary>
    (double Volts, double Time) Peak(double place, int channel);

    (double Volts, double Error) Sample(double place, int channel, double time);

    /// <summary>For each time and channel, the voltage along the route.</summary>
    (double Distance, double Volts)[][][] Snapshots(IReadOnlyList<double> times);
}
