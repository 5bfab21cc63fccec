using System.Runtime.CompilerServices;

namespace BaustatikFem;

/// <summary>
/// The motions of one element. Its first 14 coordinates are (u, v, w, θ, ψv, ψw, θ′) at the start, and the same at the
/// end less the rigid motion that the start gives it; θ′ is taken whole. So rigid motions strain nothing, to the last
/// digit. Bubbles, which vanish at both ends, follow by rising degree.
/// </summary>
internal sealed class ShapeFunctions
{
    public const int EndCoordinates = 14;
    public const int HighestDegree = 14;

    /// <summary>The coordinate that is u at the end less u at the start.</summary>
    public const int Elongation = 7;

    private readonly Bubble[] bubbles;

    // m = 1 / (1 + 12EI / GAs·h²) makes the cubics solve Timoshenko's equations.
    private readonly double flexuralShareV = 1, flexuralShareW = 1;

    public ShapeFunctions(SectionStiffness section, double length, int degree, LineSupport bedding)
    {
        (Length, Degree) = (length, degree);
        Warps = Needs(section, bedding);
        double decay = length / section.WarpingLength;
        Decay = Warps && !bedding.TiesTwist && !PolynomialsResolve(decay, degree) ? Math.Min(decay, 1e9) : 0;
        if (section.DeformsInShear && bedding.IsAligned)
        {
            flexuralShareV = 1 / (1 + 12 * section.EIz / (section.GAy * length * length));
            flexuralShareW = 1 / (1 + 12 * section.EIy / (section.GAz * length * length));
        }

        bubbles = [.. Enumerable.Range(2, degree - 1).SelectMany(d => BubblesOf(d, bedding, section.DeformsInShear))];
        FirstOfTopDegrees = Count - bubbles.Count(bubble => bubble.Degree >= degree - 1);
    }

    private enum BubbleKind
    {
        Clamped,
        Twist,
        Slide,
        Tilt,
    }

    public double Length { get; }

    public int Degree { get; }

    public int Count => EndCoordinates + bubbles.Length;

    /// <summary>The first bubble of the two highest degrees, whose size measures the error.</summary>
    public int FirstOfTopDegrees { get; }

    /// <summary>True where θ′ is a coordinate.</summary>
    public bool Warps { get; }

    /// <summary>h / ℓ where the twist holds the layers exp(−x/ℓ) of Vlasov's equation; otherwise 0.</summary>
    public double Decay { get; }

    /// <summary>True where the twist must have a continuous slope.</summary>
    public static bool Needs(SectionStiffness section, LineSupport bedding) =>
        bedding.Twists && (section.EIw > 0 || bedding.TiesTwist);

    public static void Legendre(double xi, Span<double> values)
    {
        (values[0], values[1]) = (1, xi);
        for (int n = 2; n < values.Length; n++)
            values[n] = ((2 * n - 1) * xi * values[n - 1] - (n - 1) * values[n - 2]) / n;
    }

    /// <summary>Writes function i at t = x / h to functions[i·stride].</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(double t, Span<SectionMotion> functions, int stride = 1)
    {
        double h = Length;
        Curve line = new(t, 1, 0), even = new(t * (1 - t), 1 - 2 * t, -2);
        Curve odd = new(t * (1 - t) * (1 - 2 * t), 1 - 6 * t * (1 - t), 12 * t - 6);
        var (evenTwist, oddTwist) = Decay > 0 ? Layers(t) : Warps ? (even, odd) : default;
        functions[0] = functions[7 * stride] = default;
        for (int field = 0; field < 2; field++)
        {
            var d = field == 0 ? TransverseVector.UnitV : TransverseVector.UnitW;
            double m = field == 0 ? flexuralShareV : flexuralShareW;
            functions[(1 + field) * stride] = new() { Value = d };
            functions[(4 + field) * stride] = Bent(d, h * line);
            functions[(8 + field) * stride] = Sheared(d, line - m * odd, 6 * m / h * even);
            functions[(11 + field) * stride] = Sheared(d, h / 2 * (m * odd - even), line - 3 * m * even);
        }

        var twist = TransverseVector.UnitTheta;
        functions[3 * stride] = new() { Value = twist };
        functions[6 * stride] = Bent(twist, h / 2 * (evenTwist + oddTwist));
        functions[10 * stride] = Bent(twist, line - oddTwist);
        functions[13 * stride] = Bent(twist, h / 2 * (oddTwist - evenTwist));

        Span<double> p = stackalloc double[HighestDegree + 1];
        Legendre(2 * t - 1, p[..(Degree + 1)]);
        for (int i = 0; i < bubbles.Length; i++)
        {
            var (kind, k, d) = bubbles[i];
            functions[(EndCoordinates + i) * stride] = kind switch
            {
                BubbleKind.Clamped => Bent(d, Clamped(p, k)),
                BubbleKind.Twist => Bent(d, k == 2 ? even - evenTwist : odd - oddTwist),
                BubbleKind.Slide => Sheared(d, new(Integral(p, k - 1), 2 * p[k - 1], 0), default),
                _ => Sheared(d, default, even),
            };
        }
    }

    /// <summary>
    /// True where the Legendre coefficient of exp(−μt) that the curvature first misses is below 3e-5. Layers would then
    /// add nothing but near-dependence.
    /// </summary>
    private static bool PolynomialsResolve(double mu, int degree)
    {
        double coefficient = 1;
        for (int k = 1; k < degree; k++)
            coefficient *= mu / 2 / (k - 0.5 + double.Hypot(k + 0.5, mu / 2));
        return coefficient < 3e-5;
    }

    /// <summary>∫Pₙ dξ from −1.</summary>
    public static double Integral(ReadOnlySpan<double> p, int n) => (p[n + 1] - p[n - 1]) / (2 * n + 1);

    /// <summary>
    /// The polynomial of degree k whose second derivative is Legendre's, so that curvatures are orthogonal.
    /// </summary>
    private static Curve Clamped(ReadOnlySpan<double> p, int k) =>
        new((Integral(p, k - 1) - Integral(p, k - 3)) / (2 * k - 3), 2 * Integral(p, k - 2), 4 * p[k - 2]);

    private IEnumerable<Bubble> BubblesOf(int degree, LineSupport bedding, bool shears)
    {
        foreach (var direction in bedding.Free)
        {
            if (degree >= 4)
                yield return new(BubbleKind.Clamped, degree, direction);
            else if (direction.Theta != 0 && (Decay > 0 || !Warps))
                yield return new(BubbleKind.Twist, degree, direction);
            if (direction.Theta == 0 && shears)
                yield return new(BubbleKind.Slide, degree, direction);
            if (direction.Theta == 0 && shears && degree == 3)
                yield return new(BubbleKind.Tilt, degree, direction);
        }
    }

    /// <summary>
    /// The even and the odd solution of GIt·θ″ = EIw·θ⁗ that vanish at both ends and start with slope 1.
    /// </summary>
    private (Curve Even, Curve Odd) Layers(double t)
    {
        double mu = Decay, far = Math.Exp(-mu), first = Math.Exp(-mu * t), last = Math.Exp(-mu * (1 - t));
        Curve even = new(1 + far - first - last, mu * (first - last), -mu * mu * (first + last));
        Curve odd =
            new((1 - far) * (1 - 2 * t) - first + last, mu * (first + last) - 2 * (1 - far), mu * mu * (last - first));
        return (1 / (mu * (1 - far)) * even, 1 / (mu * (1 + far) - 2 * (1 - far)) * odd);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SectionMotion Bent(TransverseVector direction, Curve value) =>
        Sheared(direction, value, new(value.First / Length, value.Second / Length, 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SectionMotion Sheared(TransverseVector direction, Curve value, Curve turn) => new()
    {
        Value = value.Value * direction,
        Slope = value.First / Length * direction,
        Rotation = turn.Value * direction,
        Curvature = turn.First / Length * direction,
    };

    private readonly record struct Bubble(BubbleKind Kind, int Degree, TransverseVector Direction);

    /// <summary>A function of t with its two derivatives.</summary>
    private readonly record struct Curve(double Value, double First, double Second)
    {
        public static Curve operator +(Curve a, Curve b) =>
            new(a.Value + b.Value, a.First + b.First, a.Second + b.Second);

        public static Curve operator -(Curve a, Curve b) =>
            new(a.Value - b.Value, a.First - b.First, a.Second - b.Second);

        public static Curve operator *(double f, Curve a) => new(f * a.Value, f * a.First, f * a.Second);
    }
}
