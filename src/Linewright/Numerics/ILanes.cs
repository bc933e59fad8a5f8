namespace Linewright;

/// <summary>Several doubles that are computed in step. A kernel is written once against this and compiled for each width.</summary>
internal interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T Load(double[] source, int index);

    static abstract void Store(T value, double[] target, int index);

    /// <summary>a·b + c.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    static abstract T Log(T value);

    static abstract T Atan2(T y, T x);

    /// <summary>Lane by lane: a &lt; b ? then : otherwise.</summary>
    static abstract T IfLess(T a, T b, T then, T otherwise);

    static abstract bool AnyLess(T a, T b);
}
