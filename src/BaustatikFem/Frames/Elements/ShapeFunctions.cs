using System.Runtime.CompilerServices;
using static BaustatikFem.EndCoordinate;

namespace BaustatikFem;

/// <summary>
/// The hierarchical shape functions of one beam element, which give d = (v, w, θ) and ψ at t = x / h from its
/// coordinates. The first 14 coordinates are those of <see cref="EndCoordinate"/>. At the second end they are measured
/// from the rigid motion of the first, except θ′, so a rigid motion causes exactly no strain. The other coordinates are
/// the amplitudes of bubble functions, which vanish at both ends, in the order of their degree.
/// </summary>
internal sealed class ShapeFunctions
{
    /// <summary>Above this degree, two elements cost less than one, whose cost grows with the degree cubed.</summary>
    public const int HighestDegree = 14;

    /// <summary>The coordinate that is u at the end less u at the start.</summary>
    public const int Elongation = SecondEnd + U;

    // The end functions are cubic, so the first polynomial that vanishes with its slope at both ends has degree 4.
    private const int LowestClampedDegree = 4;

    // A boundary layer of h / 10⁹ stores no energy that matters, and a thinner one would be lost in the round-off of t.
    private const double LargestDecay = 1e9;

    // Polynomials that miss no Legendre coefficient above this give the energy, its square, to nine digits.
    private const double ResolvedCoefficient = 3e-5;

    // Samples within a boundary layer, as multiples of ℓ. They follow exp(−x/ℓ) from 0.6 down to 5·10⁻⁵.
    private static readonly double[] LayerDepths = [0.5, 1.5, 4, 10];

    // Such a sample is needless beyond this share of the distance to the first regular one.
    private const double BeforeFirstSample = 0.9;

    private readonly Bubble[] bubbles;

    // m = 1 / (1 + 12EI / GAs·h²) makes the cubics solve Timoshenko's equations.
    private readonly double flexuralShareV = 1, flexuralShareW = 1;

    /// <summary>The section only tunes the functions, so the one at mid-length serves where it varies.</summary>
    public ShapeFunctions(SectionStiffness section, double length, int degree, LineSupport support)
    {
        (Length, Degree) = (length, degree);
        Warps = support.Twists && (section.EIw > 0 || support.CouplesTwistToBending);
        double decay = length / section.WarpingLength;
        bool needsLayers = Warps && !support.CouplesTwistToBending && !PolynomialsResolve(decay, degree);
        Decay = needsLayers ? Math.Min(decay, LargestDecay) : 0;
        if (section.DeformsInShear && support.IsAligned)
        {
            flexuralShareV = 1 / (1 + 12 * section.EIz / (section.GAy * length * length));
            flexuralShareW = 1 / (1 + 12 * section.EIy / (section.GAz * length * length));
        }

        bubbles = [.. Enumerable.Range(2, degree - 1).SelectMany(d => BubblesOf(d, support, section.DeformsInShear))];
        FirstOfTopDegrees = Count - bubbles.Count(bubble => bubble.Degree >= degree - 1);
    }

    private enum BubbleKind
    {
        /// <summary>Bending or twist whose value and slope vanish at both ends.</summary>
        Clamped,

        /// <summary>The quadratic or cubic twist, where the end functions are not these polynomials.</summary>
        Twist,

        /// <summary>A deflection by shear alone, without a rotation of the section.</summary>
        ShearDeflection,

        /// <summary>A rotation of the section by shear alone, without a deflection.</summary>
        ShearRotation,
    }

    public double Length { get; }

    public int Degree { get; }

    public int Count => BothEnds + bubbles.Length;

    /// <summary>The first bubble of the two highest degrees, whose size measures the error.</summary>
    public int FirstOfTopDegrees { get; }

    /// <summary>True where the twist must have a continuous slope, so that θ′ is a coordinate.</summary>
    public bool Warps { get; }

    /// <summary>h / ℓ where the twist includes the boundary layers exp(−x/ℓ) of Vlasov's equation; else 0.</summary>
    public double Decay { get; }

    /// <summary>
    /// Values of t, both ends among them, so close that no peak of a result can lie unseen between two.
    /// </summary>
    public double[] SamplePositions => field ??= FindSamplePositions();

    /// <summary>Writes Legendre's polynomials P₀(ξ), P₁(ξ), … by Bonnet's recurrence.</summary>
    public static void Legendre(double xi, Span<double> values)
    {
        (values[0], values[1]) = (1, xi);
        for (int n = 2; n < values.Length; n++)
            values[n] = ((2 * n - 1) * xi * values[n - 1] - (n - 1) * values[n - 2]) / n;
    }

    /// <summary>∫Pₙ dξ from −1, given the values of the polynomials.</summary>
    public static double Integral(ReadOnlySpan<double> p, int n) => (p[n + 1] - p[n - 1]) / (2 * n + 1);

    /// <summary>Writes function i at t = x / h to functions[i·stride].</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(double t, Span<SectionMotion> functions, int stride = 1)
    {
        // Hermite's cubics are sums of a line, and of an even and an odd polynomial that start with slope 1.
        double h = Length;
        Curve line = new(t, 1, 0), even = new(t * (1 - t), 1 - 2 * t, -2);
        Curve odd = new(t * (1 - t) * (1 - 2 * t), 1 - 6 * t * (1 - t), 12 * t - 6);
        functions[U * stride] = functions[Elongation * stride] = default;
        EvaluateBending(alongY: true, line, even, odd, functions, stride);
        EvaluateBending(alongY: false, line, even, odd, functions, stride);

        var twist = TransverseVector.UnitTheta;
        var (evenTwist, oddTwist) = Decay > 0 ? Layers(t) : Warps ? (even, odd) : default;
        functions[Theta * stride] = new() { Value = twist };
        functions[Warping * stride] = Bent(twist, h / 2 * (evenTwist + oddTwist));
        functions[(SecondEnd + Theta) * stride] = Bent(twist, line - oddTwist);
        functions[(SecondEnd + Warping) * stride] = Bent(twist, h / 2 * (oddTwist - evenTwist));
        EvaluateBubbles(t, even, even - evenTwist, odd - oddTwist, functions, stride);
    }

    // This and the next method are kept apart, since the compiler stops inlining the operators in one long method.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void EvaluateBending(
        bool alongY, Curve line, Curve even, Curve odd, Span<SectionMotion> functions, int stride)
    {
        var d = alongY ? TransverseVector.UnitV : TransverseVector.UnitW;
        double h = Length, m = alongY ? flexuralShareV : flexuralShareW;
        int deflection = alongY ? V : W, rotation = alongY ? PsiV : PsiW;
        functions[deflection * stride] = new() { Value = d };
        functions[rotation * stride] = Bent(d, h * line);
        functions[(SecondEnd + deflection) * stride] = Sheared(d, line - m * odd, 6 * m / h * even);
        functions[(SecondEnd + rotation) * stride] = Sheared(d, h / 2 * (m * odd - even), line - 3 * m * even);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void EvaluateBubbles(
        double t, Curve even, Curve quadraticTwist, Curve cubicTwist, Span<SectionMotion> functions, int stride)
    {
        Span<double> p = stackalloc double[HighestDegree + 1];
        Legendre(2 * t - 1, p[..(Degree + 1)]);
        for (int i = 0; i < bubbles.Length; i++)
        {
            var (kind, k, d) = bubbles[i];
            functions[(BothEnds + i) * stride] = kind switch
            {
                BubbleKind.Clamped => Bent(d, Clamped(p, k)),
                BubbleKind.Twist => Bent(d, k == 2 ? quadraticTwist : cubicTwist),
                BubbleKind.ShearDeflection => Sheared(d, new(Integral(p, k - 1), 2 * p[k - 1], 0), rotation: default),
                _ => Sheared(d, value: default, even),
            };
        }
    }

    /// <summary>
    /// True where the polynomials describe exp(−μt) so well that the boundary layers would be almost linearly dependent
    /// on them. The Legendre coefficients of an exponential are Bessel functions, whose ratios have Amos's bound.
    /// </summary>
    private static bool PolynomialsResolve(double mu, int degree)
    {
        double coefficient = 1;
        for (int k = 1; k < degree; k++)
            coefficient *= mu / 2 / (k - 0.5 + double.Hypot(k + 0.5, mu / 2));
        return coefficient < ResolvedCoefficient;
    }

    /// <summary>
    /// The polynomial of degree k whose second derivative is Legendre's, so that curvatures are orthogonal.
    /// </summary>
    private static Curve Clamped(ReadOnlySpan<double> p, int k) =>
        new((Integral(p, k - 1) - Integral(p, k - 3)) / (2 * k - 3), 2 * Integral(p, k - 2), 4 * p[k - 2]);

    private double[] FindSamplePositions()
    {
        // A polynomial has fewer extremes than its degree.
        int intervals = Degree + 2;
        var regular = Enumerable.Range(0, intervals + 1).Select(i => (double)i / intervals);
        var inLayer = Decay > intervals
            ? LayerDepths.Select(depth => depth / Decay).Where(t => t < BeforeFirstSample / intervals)
            : [];
        return [.. regular.Concat(inLayer.SelectMany(t => (double[])[t, 1 - t])).Order()];
    }

    private IEnumerable<Bubble> BubblesOf(int degree, LineSupport support, bool deformsInShear)
    {
        foreach (var direction in support.Free)
        {
            bool twists = direction.Theta != 0;
            if (degree >= LowestClampedDegree)
                yield return new(BubbleKind.Clamped, degree, direction);
            else if (twists && (Decay > 0 || !Warps))
                yield return new(BubbleKind.Twist, degree, direction);
            if (twists || !deformsInShear)
                continue;
            yield return new(BubbleKind.ShearDeflection, degree, direction);

            // One is enough: a rotation of higher degree is a clamped bubble less a shear deflection.
            if (degree == 3)
                yield return new(BubbleKind.ShearRotation, degree, direction);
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
        double evenStartSlope = mu * (1 - far), oddStartSlope = mu * (1 + far) - 2 * (1 - far);
        return (1 / evenStartSlope * even, 1 / oddStartSlope * odd);
    }

    /// <summary>A motion without shear strain: the section's rotation is the slope.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SectionMotion Bent(TransverseVector direction, Curve value) =>
        Sheared(direction, value, new(value.First / Length, value.Second / Length, 0));

    /// <summary>A motion whose deflection and rotation are independent, as in Timoshenko's theory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SectionMotion Sheared(TransverseVector direction, Curve value, Curve rotation) => new()
    {
        Value = value.Value * direction,
        Slope = value.First / Length * direction,
        Rotation = rotation.Value * direction,
        Curvature = rotation.First / Length * direction,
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
