namespace BaustatikFem;

/// <summary>A deformed element, which gives the displacements anywhere within it.</summary>
/// <param name="Element">The element.</param>
/// <param name="Coordinates">Its end coordinates, followed by the amplitudes of its bubbles.</param>
/// <param name="IsLoaded">False in a buckling mode, on which the element's line loads do not act.</param>
internal sealed record ElementShape(BeamElement Element, double[] Coordinates, bool IsLoaded)
{
    // Samples within a boundary layer, as multiples of ℓ. They follow exp(−x/ℓ) from 0.6 down to 5·10⁻⁵.
    private static readonly double[] LayerDepths = [0.5, 1.5, 4, 10];

    // Such a sample is needless beyond this share of the distance to the first regular one.
    private const double BeforeFirstSample = 0.9;

    public SectionMotion MotionAt(double t) => Element.Type.MotionAt(t, Coordinates);

    /// <summary>The displacement of the centroid at t = x / h, in member axes.</summary>
    public Displacement DisplacementAt(double t) => DisplacementAt(t, MotionAt(t));

    /// <summary>The same where the motion at t is already known.</summary>
    public Displacement DisplacementAt(double t, in SectionMotion motion)
    {
        double u = Coordinates[EndCoordinate.U] + t * Coordinates[ShapeFunctions.Elongation];
        if (!Element.Type.Sections.IsPrismatic)
        {
            u = AxialDisplacementInTaper(t);
        }
        else if (IsLoaded)
        {
            // The solution of EA·u″ = −qx that vanishes at both ends, for a constant EA.
            var (start, end) = Element.Loads;
            double h = Element.Length, weightedLoad = start.Force.X * (2 - t) + end.Force.X * (1 + t);
            u += h * h / (6 * Element.Type.AxialStiffness) * t * (1 - t) * weightedLoad;
        }

        var (v, w, twist) = motion.Value;
        var (ys, zs) = Element.SectionAt(t).ShearCentre;
        return new((u, v + zs * twist, w - ys * twist), motion.RotationVector);
    }

    /// <summary>u = u(0) + ∫(N / EA + α·ΔT) dx, with the N at the end that gives the element its elongation.</summary>
    private double AxialDisplacementInTaper(double t)
    {
        var type = Element.Type;
        bool hasAxialLoad = IsLoaded && (Element.Loads.Start.Force.X != 0 || Element.Loads.End.Force.X != 0);
        double OfLoads(double upTo) => (hasAxialLoad ? type.Stretch(Element.AxialLoadBeyond, upTo) : 0)
            + (IsLoaded ? upTo * Element.Length * Element.Thermal?.Axial ?? 0 : 0);
        double endForce = type.AxialStiffness / Element.Length * (Coordinates[ShapeFunctions.Elongation] - OfLoads(1));
        return Coordinates[EndCoordinate.U] + OfLoads(t) + (endForce == 0 ? 0 : type.Stretch(_ => endForce, t));
    }

    /// <summary>
    /// Values of t, both ends among them, so close that no peak of a result can lie unseen between two.
    /// </summary>
    public double[] SamplePositions()
    {
        // A polynomial has fewer extremes than its degree.
        int intervals = Element.Degree + 2;
        double decay = Element.Type.Shapes.Decay;
        var regular = Enumerable.Range(0, intervals + 1).Select(i => (double)i / intervals);
        var inLayer = decay > intervals
            ? LayerDepths.Select(depth => depth / decay).Where(t => t < BeforeFirstSample / intervals)
            : [];
        return [.. regular.Concat(inLayer.SelectMany(t => (double[])[t, 1 - t])).Order()];
    }
}
