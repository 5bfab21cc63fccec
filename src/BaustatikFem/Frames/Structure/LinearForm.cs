namespace BaustatikFem;

/// <summary>One term cᵢ·xᵢ of a <see cref="LinearForm"/>.</summary>
internal readonly record struct LinearTerm(int Unknown, double Coefficient);

/// <summary>
/// A linear form c(x) = Σcᵢ·xᵢ of the unknowns x, stored as its non-zero terms in the order of the unknowns.
/// Displacements, constraints and the stretch of a spring are all written in this way. The default is zero.
/// </summary>
internal readonly struct LinearForm
{
    // A sum below this share of one of its two terms is what round-off has left of zero.
    private const double Cancelled = 1e-14;

    // Sums of up to this many terms are built on the stack. Nearly all are that short.
    private const int MostOnStack = 32;

    private readonly LinearTerm[]? terms;

    public LinearForm(params LinearTerm[] sortedTerms) => terms = sortedTerms;

    public ReadOnlySpan<LinearTerm> Terms => terms;

    public static LinearForm operator +(LinearForm a, LinearForm b) => a.Plus(1, b);

    public static LinearForm operator -(LinearForm a, LinearForm b) => a.Plus(-1, b);

    public static LinearForm operator *(double factor, LinearForm a) => default(LinearForm).Plus(factor, a);

    public static LinearForm Of(int unknown) => new(new LinearTerm(unknown, 1));

    /// <summary>The dot product of a vector with three forms.</summary>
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
        Span<LinearTerm> sum = a.Length + b.Length <= MostOnStack
            ? stackalloc LinearTerm[a.Length + b.Length]
            : new LinearTerm[a.Length + b.Length];
        int count = 0;
        for (int i = 0, j = 0; i < a.Length || j < b.Length;)
        {
            int unknown =
                Math.Min(i < a.Length ? a[i].Unknown : int.MaxValue, j < b.Length ? b[j].Unknown : int.MaxValue);
            double first = i < a.Length && a[i].Unknown == unknown ? a[i++].Coefficient : 0;
            double second = j < b.Length && b[j].Unknown == unknown ? factor * b[j++].Coefficient : 0;
            if (Math.Abs(first + second) > Cancelled * Math.Abs(first))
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

    /// <summary>Σ|cᵢ·xᵢ|, which sets the round-off of the value.</summary>
    public double SumOfMagnitudesAt(ReadOnlySpan<double> unknowns)
    {
        double sum = 0;
        foreach (var term in Terms)
            sum += Math.Abs(term.Coefficient * unknowns[term.Unknown]);
        return sum;
    }

    /// <summary>A force F that does work on c(x) is the forces F·cᵢ on the unknowns. This adds them.</summary>
    public void AddForce(double force, Span<double> forces)
    {
        foreach (var term in Terms)
            forces[term.Unknown] += term.Coefficient * force;
    }
}
