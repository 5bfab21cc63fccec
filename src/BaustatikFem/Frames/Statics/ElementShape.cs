namespace BaustatikFem;

/// <summary>A deformed element: its end coordinates and bubbles. A buckling mode carries no loads.</summary>
internal sealed record ElementShape(BeamElement Element, double[] Coordinates, bool IsLoaded)
{
    public SectionMotion MotionAt(double t) => Element.Type.MotionAt(t, Coordinates);

    /// <summary>Of the centroid, in member axes.</summary>
    public Displacement DisplacementAt(double t) => DisplacementAt(t, MotionAt(t));

    public Displacement DisplacementAt(double t, in SectionMotion motion)
    {
        var section = Element.Bar.Section;
        double u = Coordinates[0] + t * Coordinates[7], h = Element.Length, twist = motion.Value.Theta;
        if (IsLoaded)
        {
            // EA·u″ = −qx
            var (start, end) = Element.Loads;
            u += h * h / (6 * section.EA) * t * (1 - t) * (start.Force.X * (2 - t) + end.Force.X * (1 + t));
        }

        var (ys, zs) = section.ShearCentre;
        return new((u, motion.Value.V + zs * twist, motion.Value.W - ys * twist), motion.RotationVector);
    }

    /// <summary>Positions x / h, both ends among them, so close that no peak of a result hides between two.</summary>
    public double[] SamplePositions()
    {
        int count = Element.Degree + 2;
        double decay = Element.Type.Shapes.Decay;
        var layer = decay > count
            ? ((double[])[0.5, 1.5, 4, 10]).Select(depth => depth / decay).Where(t => t < 0.9 / count)
            : [];
        return
        [
            .. Enumerable.Range(0, count + 1).Select(i => (double)i / count)
                .Concat(layer.SelectMany(t => (double[])[t, 1 - t])).Order(),
        ];
    }
}
