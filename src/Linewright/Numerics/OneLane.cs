namespace Linewright;

/// <summary>The portable width: one double.</summary>
internal readonly struct OneLane(double value) : ILanes<OneLane>
{
    public static int Count => 1;

    public double Value { get; } = value;

    public static implicit operator OneLane(double value) => new(value);

    public static OneLane operator +(OneLane a, OneLane b) => new(a.Value + b.Value);

    public static OneLane operator -(OneLane a, OneLane b) => new(a.Value - b.Value);

    public static OneLane operator *(OneLane a, OneLane b) => new(a.Value * b.Value);

    public static OneLane operator /(OneLane a, OneLane b) => new(a.Value / b.Value);

    public static OneLane Load(double[] source, int index) => new(source[index]);

    public static void Store(OneLane value, double[] target, int index) => target[index] = value.Value;

    public static OneLane MultiplyAdd(OneLane a, OneLane b, OneLane c) => new(a.Value * b.Value + c.Value);

    public static OneLane Log(OneLane value) => new(Math.Log(value.Value));

    public static OneLane Atan2(OneLane y, OneLane x) => new(Math.Atan2(y.Value, x.Value));

    public static OneLane IfLess(OneLane a, OneLane b, OneLane then, OneLane otherwise) => a.Value < b.Value ? then : otherwise;

    public static bool AnyLess(OneLane a, OneLane b) => a.Value < b.Value;
}
