using System.Runtime.InteropServices;

namespace Linewright.Benchmarks;

/// <summary>The OpenDSS engine, through the C interface of dss_capi 0.14, loaded from the path in OPENDSS_LIB.</summary>
internal sealed unsafe class OpenDss
{
    private const int Metres = 4;

    private readonly nint library = NativeLibrary.Load(
        LibraryPath ?? throw new InvalidOperationException("Set OPENDSS_LIB to the path of the dss_capi library.")
    );
    private readonly delegate* unmanaged<double*, int, void> setPositions;
    private readonly delegate* unmanaged<double**, int*, double, double, int, void> getImpedance;
    private readonly delegate* unmanaged<double**, int*, double, double, int, void> getCapacitance;

    // The engine reuses a result's memory when it is handed the same pointer and sizes again.
    private readonly double** results = (double**)NativeMemory.AllocZeroed(2, (nuint)sizeof(double*));
    private readonly int* sizes = (int*)NativeMemory.AllocZeroed(8, sizeof(int));

    /// <summary>Defines a tower as the active geometry, under FullCarson, with its earth wires reduced.</summary>
    public OpenDss(CrossSection tower)
    {
        setPositions = (delegate* unmanaged<double*, int, void>)Export("LineGeometries_Set_Xcoords");
        getImpedance = (delegate* unmanaged<double**, int*, double, double, int, void>)Export("LineGeometries_Get_Zmatrix");
        getCapacitance = (delegate* unmanaged<double**, int*, double, double, int, void>)Export("LineGeometries_Get_Cmatrix");
        ((delegate* unmanaged<int, ushort>)Export("DSS_Start"))(0);
        var wires = tower.Wires;
        string[] script =
        [
            "clear",
            "set defaultbasefrequency=50",
            "new circuit.c",
            "set earthmodel=fullcarson",
            .. wires
                .Select(wire => wire.Conductor)
                .Distinct()
                .Select(c => $"new wiredata.{c.Name} rac={c.AcResistance} gmrac={c.Gmr!.Value.Metres} radius={c.Radius}"),
            $"new linegeometry.g nconds={wires.Count} nphases={wires.Count(wire => wire.Phase != Phase.Earth)} reduce=yes",
            .. wires.Select((wire, index) => $"~ cond={index + 1} wire={wire.Conductor.Name} x={wire.X.Metres} h={wire.Y.Metres} units=m"),
            // Only a computed Line hands the earth model and the resistivity on to a geometry.
            $"new line.l bus1=sourcebus bus2=far geometry=g rho={tower.Earth.Resistivity.OhmMetres} length=1 units=m",
            "solve",
        ];
        Array.ForEach(script, command => Call("Text_Set_Command", command));
        Call("LineGeometries_Set_Name", "g");
    }

    public static string? LibraryPath => Environment.GetEnvironmentVariable("OPENDSS_LIB") is { } path && File.Exists(path) ? path : null;

    /// <summary>Setting the positions makes the engine compute the tower anew.</summary>
    public void Move(double[] positions)
    {
        fixed (double* first = positions)
            setPositions(first, positions.Length);
    }

    /// <summary>The first column's element in Ω/m.</summary>
    public Complex Impedance(double hertz, int row = 0)
    {
        getImpedance(results, sizes, hertz, 1, Metres);
        return new Complex(results[0][2 * row], results[0][2 * row + 1]);
    }

    /// <summary>The first element in F/m.</summary>
    public double Capacitance(double hertz)
    {
        getCapacitance(results + 1, sizes + 4, hertz, 1, Metres);
        return results[1][0] * 1e-9;
    }

    private nint Export(string name) => NativeLibrary.GetExport(library, name);

    private void Call(string function, string text)
    {
        var bytes = Marshal.StringToCoTaskMemUTF8(text);
        ((delegate* unmanaged<nint, void>)Export(function))(bytes);
        Marshal.FreeCoTaskMem(bytes);
        if (((delegate* unmanaged<int>)Export("Error_Get_Number"))() != 0)
            throw new InvalidOperationException($"OpenDSS refused: {text}");
    }
}
