namespace Linewright;

/// <summary>Undoes the reduction: what each filament carries, from what the phases carry.</summary>
internal static class FilamentShares
{
    /// <summary>The current of each filament (rows) for one ampere in each phase (columns): Z⁻¹E (EᵀZ⁻¹E)⁻¹, where E says which filaments form which phase.</summary>
    public static ComplexMatrix Currents(WireParameters wires, Complex s)
    {
        var layout = wires.Layout;
        var members = Members(layout, layout.Carrying);
        var perVolt = wires.PrimitiveImpedance(s).Pick([.. Enumerable.Range(0, layout.Carrying)]).Solve(members);
        var shares = perVolt * (ComplexMatrix.Of(members.Columns, members.Rows, (i, k) => members[k, i]) * perVolt).Inverse();
        return ComplexMatrix.Of(layout.Filaments.Length, members.Columns, (i, k) => i < layout.Carrying ? shares[i, k] : 0);
    }

    private static ComplexMatrix Members(Layout layout, int rows) =>
        ComplexMatrix.Of(rows, layout.Phases.Length, (i, k) => layout.Filaments[i].Phase == k ? 1 : 0);
}
