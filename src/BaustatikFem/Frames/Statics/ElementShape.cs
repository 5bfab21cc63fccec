namespace BaustatikFem;

/// <summary>A deformed element, which gives the displacements anywhere within it.</summary>
/// <param name="Element">The element.</param>
/// <param name="Coordinates">Its end coordinates, followed by the amplitudes of its bubbles.</param>
/// <param name="IsLoaded">False in a buckling mode, on which the element's line loads do not act.</param>
internal sealed record ElementShape(BeamElement Element, double[] Coordinates, bool IsLoaded) : IMemberPiece
{
    public double XAt(double t) => Element.XAt(t);

    public SectionMotion MotionAt(double t) => Element.Type.MotionAt(t, Coordinates);

    /// <summary>The displacement of the centroid at t = x / h, in member axes.</summary>
    public Displacement DisplacementAt(double t) => DisplacementAt(t, MotionAt(t));

    /// <summary>
    /// The same where the motion at t is already known. To size a mode, the stretching of a taper may be taken as
    /// even, which spares an integral at each point.
    /// </summary>
    public Displacement DisplacementAt(double t, in SectionMotion motion, bool stretchesEvenly = false)
    {
        double u = Coordinates[EndCoordinate.U] + t * Coordinates[ShapeFunctions.Elongation];
        if (!Element.Type.Sections.IsPrismatic && !stretchesEvenly)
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

    /// <inheritdoc cref="ShapeFunctions.SamplePositions"/>
    public double[] SamplePositions() => Element.Type.Shapes.SamplePositions;
}
