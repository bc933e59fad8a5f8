using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Linewright;

/// <summary>Eight doubles, on processors with AVX-512.</summary>
internal readonly struct WideLanes(Vector512<double> value) : ILanes<WideLanes>
{
    private readonly Vector512<double> value = value;

    public static int Count => Vector512<double>.Count;

    public static implicit operator WideLanes(double value) => new(Vector512.Create(value));

    public static WideLanes operator +(WideLanes a, WideLanes b) => new(a.value + b.value);

    public static WideLanes operator -(WideLanes a, WideLanes b) => new(a.value - b.value);

    public static WideLanes operator *(WideLanes a, WideLanes b) => new(a.value * b.value);

    public static WideLanes operator /(WideLanes a, WideLanes b) => new(a.value / b.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes Load(double[] source, int index) => new(Vector512.Create(source, index));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(WideLanes value, double[] target, int index) => value.value.CopyTo(target, index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes MultiplyAdd(WideLanes a, WideLanes b, WideLanes c) =>
        new(Vector512.MultiplyAddEstimate(a.value, b.value, c.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes Log(WideLanes value)
    {
        // Split off the power of two that leaves a mantissa from √½ to √2.
        var bits = value.value.AsInt64();
        var exponent = (bits - Vector512.Create(LaneMath.RootHalfBits)) >> 52;
        return LaneMath.Log<WideLanes>(new((bits - (exponent << 52)).AsDouble()), new(Vector512.ConvertToDouble(exponent)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes Atan2(WideLanes y, WideLanes x) => LaneMath.Atan2(y, x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes IfLess(WideLanes a, WideLanes b, WideLanes then, WideLanes otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(a.value, b.value), then.value, otherwise.value));

    public static bool AnyLess(WideLanes a, WideLanes b) => Vector512.LessThanAny(a.value, b.value);
}
