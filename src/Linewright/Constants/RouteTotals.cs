namespace Linewright;

/// <summary>Sums sequence values over a route, as a relay setting or a load-flow model wants them. Compensation is left out.</summary>
internal sealed class RouteTotals(Line line, Func<Construction, SequenceConstants> constantsOf)
{
    /// <summary>The self (first = second) or mutual totals of a sequence; null if there is no route, or a section lacks the values.</summary>
    /// <remarks>Two circuits couple only in the sections that hold both.</remarks>
    public SequenceTotals? Of(string first, string second, int sequence) =>
        line.Route.Count == 0 ? null : Sum(line.Route, first, second, sequence);

    private SequenceTotals? Sum(IReadOnlyList<Section> sections, string first, string second, int sequence)
    {
        Complex z = 0,
            y = 0;
        foreach (var section in sections)
        {
            var part = section switch
            {
                LineSection length => Of(length, first, second, sequence),
                ParallelSection parallel when first == second => InParallel(parallel, first, sequence),
                ParallelSection parallel
                    when Line.Flatten([parallel])
                        .OfType<LineSection>()
                        .Any(length => constantsOf(line.ConstructionOf(length)).Holds(first, second)) => null,
                _ => default(SequenceTotals),
            };
            if (part is not { } totals)
                return null;
            z += totals.ImpedanceOhms;
            y += totals.AdmittanceSiemens;
        }

        return new SequenceTotals(z, y);
    }

    private SequenceTotals? Of(LineSection section, string first, string second, int sequence)
    {
        var constants = constantsOf(line.ConstructionOf(section));
        if (first != second && !constants.Holds(first, second))
            return default(SequenceTotals);
        var (row, column) = (constants.Row(first, sequence), constants.Row(second, sequence));
        if (row < 0 || column < 0)
            return null;
        var length = section.Length.Metres;
        return new SequenceTotals(
            constants.Z[row, column] * length / section.Parallel,
            constants.Y[row, column] * length * section.Parallel
        );
    }

    private SequenceTotals? InParallel(ParallelSection parallel, string circuit, int sequence)
    {
        Complex seriesAdmittance = 0,
            y = 0;
        foreach (var branch in parallel.Branches)
        {
            if (Sum(branch, circuit, circuit, sequence) is not { } totals || totals.ImpedanceOhms == 0)
                return null;
            seriesAdmittance += 1 / totals.ImpedanceOhms;
            y += totals.AdmittanceSiemens;
        }

        return new SequenceTotals(1 / seriesAdmittance, y);
    }
}
