using System.Runtime.CompilerServices;

namespace Linewright;

/// <summary>The runtime's own width: four doubles with AVX2, two on Arm.</summary>
internal readonly struct NativeLanes(Vector<double> value) : ILanes<NativeLanes>
{
    private readonly Vector<double> value = value;

    public static int Count => Vector<double>.Count;

    public static implicit operator NativeLanes(double value) => new(Vector.Create(value));

    public static NativeLanes operator +(NativeLanes a, NativeLanes b) => new(a.value + b.value);

    public static NativeLanes operator -(NativeLanes a, NativeLanes b) => new(a.value - b.value);

    public static NativeLanes operator *(NativeLanes a, NativeLanes b) => new(a.value * b.value);

    public static NativeLanes operator /(NativeLanes a, NativeLanes b) => new(a.value / b.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeLanes Load(double[] source, int index) => new(new Vector<double>(source, index));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(NativeLanes value, double[] target, int index) => value.value.CopyTo(target, index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeLanes MultiplyAdd(NativeLanes a, NativeLanes b, NativeLanes c) =>
        new(Vector.MultiplyAddEstimate(a.value, b.value, c.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeLanes Log(NativeLanes value)
    {
        // Split off the power of two that leaves a mantissa from √½ to √2.
        var bits = Vector.AsVectorInt64(value.value);
        var exponent = (bits - Vector.Create(LaneMath.RootHalfBits)) >> 52;
        return LaneMath.Log<NativeLanes>(new(Vector.AsVectorDouble(bits - (exponent << 52))), new(Vector.ConvertToDouble(exponent)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeLanes Atan2(NativeLanes y, NativeLanes x) => LaneMath.Atan2(y, x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeLanes IfLess(NativeLanes a, NativeLanes b, NativeLanes then, NativeLanes otherwise) =>
        new(Vector.ConditionalSelect(Vector.LessThan(a.value, b.value), then.value, otherwise.value));

    public static bool AnyLess(NativeLanes a, NativeLanes b) => Vector.LessThanAny(a.value, b.value);
}
