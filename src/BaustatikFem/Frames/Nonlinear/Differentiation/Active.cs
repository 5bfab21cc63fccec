using System.Runtime.CompilerServices;

namespace BaustatikFem;

/// <summary>
/// A number whose derivatives a <see cref="Tape"/> follows: an active variable of automatic differentiation. Any double
/// converts to a constant, which costs the tape nothing. Neither does adding a constant, or multiplying by one.
/// </summary>
internal readonly struct Active(double value, Tape? tape, int entry, double scale)
{
    public double Value { get; } = value;

    /// <summary>Null for a constant.</summary>
    public Tape? Tape { get; } = tape;

    /// <summary>The derivatives are <see cref="Scale"/> times those of this entry of the tape.</summary>
    public int Entry { get; } = entry;

    public double Scale { get; } = scale;

    public static implicit operator Active(double constant) => new(constant, null, 0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Active operator +(in Active a, in Active b) =>
        b.Tape is null ? new(a.Value + b.Value, a.Tape, a.Entry, a.Scale)
        : a.Tape is null ? new(a.Value + b.Value, b.Tape, b.Entry, b.Scale)
        : a.Tape.Record(a.Value + b.Value, a, 1, b, 1, mixed: 0);

    public static Active operator -(in Active a) => new(-a.Value, a.Tape, a.Entry, -a.Scale);

    public static Active operator -(in Active a, in Active b) => a + -b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Active operator *(double factor, in Active a) =>
        factor == 0 ? default : new(factor * a.Value, a.Tape, a.Entry, factor * a.Scale);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Active operator *(in Active a, in Active b) =>
        a.Tape is null ? a.Value * b
        : b.Tape is null ? b.Value * a
        : a.Tape.Record(a.Value * b.Value, a, b.Value, b, a.Value, mixed: 1);

    /// <summary>A function of this number, given by its value and its first two derivatives here.</summary>
    public Active Map(double result, double first, double second) =>
        Tape?.Record(result, this, first, this, 0, mixed: second / 2) ?? result;

    public Active Reciprocal() => Map(1 / Value, -1 / (Value * Value), 2 / (Value * Value * Value));

    public Active Sqrt()
    {
        double root = Math.Sqrt(Value);
        return Map(root, 1 / (2 * root), -1 / (4 * root * Value));
    }

    /// <summary>The power series c₀ + c₁·x + c₂·x² + …, by Horner's rule.</summary>
    public Active Series(ReadOnlySpan<double> coefficients)
    {
        double sum = 0, first = 0, second = 0;
        for (int k = coefficients.Length - 1; k >= 0; k--)
            (sum, first, second) = (sum * Value + coefficients[k], first * Value + sum, second * Value + 2 * first);
        return Map(sum, first, second);
    }
}
