namespace BaustatikFem;

internal readonly record struct LinearTerm(int Unknown, double Coefficient);

/// <summary>A linear combination of unknowns, sorted by unknown. The default is zero.</summary>
internal readonly struct LinearForm
{
    private readonly LinearTerm[]? terms;

    public LinearForm(params LinearTerm[] sortedTerms) => terms = sortedTerms;

    public ReadOnlySpan<LinearTerm> Terms => terms;

    public static LinearForm operator +(LinearForm a, LinearForm b) => a.Plus(1, b);

    public static LinearForm operator -(LinearForm a, LinearForm b) => a.Plus(-1, b);

    public static LinearForm operator *(double factor, LinearForm a) => default(LinearForm).Plus(factor, a);

    public static LinearForm Of(int unknown) => new(new LinearTerm(unknown, 1));

    /// <summary>The dot product of a vector with three combinations.</summary>
    public static LinearForm Dot(VectorXYZ vector, ReadOnlySpan<LinearForm> components) =>
        (vector.X * components[0]).Plus(vector.Y, components[1]).Plus(vector.Z, components[2]);

    /// <summary>The dot product of a vector with the three forms for v, w and θ.</summary>
    public static LinearForm Dot(TransverseVector vector, ReadOnlySpan<LinearForm> components) =>
        Dot(new VectorXYZ(vector.V, vector.W, vector.Theta), components);

    /// <summary>This plus a multiple of another. Terms that cancel to round-off vanish altogether.</summary>
    public LinearForm Plus(double factor, LinearForm other)
    {
        ReadOnlySpan<LinearTerm> a = Terms, b = other.Terms;
        if (factor == 0 || b.IsEmpty)
            return this;
        if (a.IsEmpty && factor == 1)
            return other;
        Span<LinearTerm> sum = a.Length + b.Length <= 32
            ? stackalloc LinearTerm[a.Length + b.Length]
            : new LinearTerm[a.Length + b.Length];
        int count = 0;
        for (int i = 0, j = 0; i < a.Length || j < b.Length;)
        {
            int unknown =
                Math.Min(i < a.Length ? a[i].Unknown : int.MaxValue, j < b.Length ? b[j].Unknown : int.MaxValue);
            double first = i < a.Length && a[i].Unknown == unknown ? a[i++].Coefficient : 0;
            double second = j < b.Length && b[j].Unknown == unknown ? factor * b[j++].Coefficient : 0;
            if (Math.Abs(first + second) > 1e-14 * Math.Abs(first))
                sum[count++] = new(unknown, first + second);
        }

        return new(sum[..count].ToArray());
    }

    public double ValueAt(ReadOnlySpan<double> unknowns)
    {
        double sum = 0;
        foreach (var term in Terms)
            sum += term.Coefficient * unknowns[term.Unknown];
        return sum;
    }

    /// <summary>The size of the terms before they cancel, which sets the round-off of the value.</summary>
    public double GrossValueAt(ReadOnlySpan<double> unknowns)
    {
        double sum = 0;
        foreach (var term in Terms)
            sum += Math.Abs(term.Coefficient * unknowns[term.Unknown]);
        return sum;
    }

    /// <summary>Adds what a force on this combination means for the unknowns.</summary>
    public void Spread(double force, Span<double> forces)
    {
        foreach (var term in Terms)
            forces[term.Unknown] += term.Coefficient * force;
    }
}
