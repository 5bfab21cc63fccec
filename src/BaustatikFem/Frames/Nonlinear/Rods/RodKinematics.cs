namespace BaustatikFem;

/// <summary>The layout of an element's coordinates: those of its two stations, and then its own.</summary>
internal static class RodCoordinate
{
    public const int SecondStation = RodStation.Count;

    /// <summary>The Legendre coefficients 1 to 4 of the axial strain.</summary>
    public const int Axial = 2 * RodStation.Count, AxialCount = 4;

    /// <summary>The Legendre coefficients 2 to 4 of the derivatives of φy, of φz and of the rate of twist.</summary>
    public const int AboutY = Axial + AxialCount, AboutZ = AboutY + BubbleCount, Twist = AboutZ + BubbleCount;

    public const int BubbleCount = 3, LowestBubble = 2;

    /// <summary>The Legendre coefficients 0 to 3 of the shear strains.</summary>
    public const int ShearY = Twist + BubbleCount, ShearZ = ShearY + ShearCount, ShearCount = 4;

    public const int Count = ShearZ + ShearCount;
}

/// <summary>The unloaded element.</summary>
/// <param name="Chord">From the first centroid to the second.</param>
/// <param name="ShearCentres">From the centroid, at the points.</param>
/// <param name="CentroidSlopes">The inclination of a taper's line of centroids, at the points.</param>
internal sealed record RodGeometry(VectorXYZ Chord, PointYZ[] ShearCentres, PointYZ[] CentroidSlopes)
{
    /// <summary>(gy, gz). But for shear, a section is normal to the fibre through its shear centre.</summary>
    public (ActiveField Y, ActiveField Z) Inclinations(ActiveField shearY, ActiveField shearZ, in ActiveField twistRate)
    {
        for (int i = 0; i < Lobatto.Count; i++)
        {
            shearY[i] += ShearCentres[i].Z * twistRate[i] + CentroidSlopes[i].Y;
            shearZ[i] += -ShearCentres[i].Y * twistRate[i] + CentroidSlopes[i].Z;
        }

        return (shearY, shearZ);
    }
}

/// <summary>
/// The shape and the strains of a corotational element with warping (after Battini and Pacoste). Its local frame lies
/// half-way between the two end sections, so any rigid motion drops out. In that frame the sections turn by a moderate
/// rotation vector φ = (θ, φy, φz), and all terms of second order are kept. A prime is d/dt, with t = x / ℓ.
/// </summary>
/// <remarks>
/// Each strain has as many coefficients as there are Lobatto points. So the strains at the points are independent, and
/// the section forces there are in equilibrium with the loads, as in a force-based element. One element can then hold
/// a plastic hinge at its end.
/// </remarks>
internal sealed class RodKinematics
{
    private readonly Pose start, end;
    private readonly ActiveRotation frame;
    private readonly ActiveVector relativeRotation;
    private readonly ActiveField theta, phiY, phiZ, slopeY, slopeZ;
    private readonly double length;

    /// <param name="start">The first section.</param>
    /// <param name="end">The second section.</param>
    /// <param name="geometry">The unloaded element.</param>
    /// <param name="values">All coordinates, with the imperfect shape added to the element's own.</param>
    public RodKinematics(in Pose start, in Pose end, RodGeometry geometry, ReadOnlySpan<Active> values)
    {
        var chord = geometry.Chord;
        (this.start, this.end, length) = (start, end, chord.Length);
        frame = ActiveRotation.Midway(start.Orientation, end.Orientation);
        var relative = start.Orientation.Inverse * end.Orientation;
        relativeRotation = relative.RotationVector();
        Angle = relative.Scalar.Value > 0 ? relativeRotation.Value.Length : double.PositiveInfinity;

        // The elongation is (l² − ℓ²) / (l + ℓ), which keeps its digits however small it is.
        var moved = end.Translation - start.Translation;
        var growthOfSquare = moved.Dot(moved + 2 * chord);
        var present = (growthOfSquare + length * length).Sqrt();
        var chordStrain = 1 / length * growthOfSquare * (present + length).Reciprocal();
        var direction = present.Reciprocal() * frame.Inverse.Rotate(moved + chord);
        ChordStrain = chordStrain.Value;

        // τ = ℓ·κx, and g is the inclination of the line of centroids to the normal of a section.
        Curve tau = new(
            length * values[RodStation.TwistRate],
            length * values[RodCoordinate.SecondStation + RodStation.TwistRate],
            mean: relativeRotation.X,
            values.Slice(RodCoordinate.Twist, RodCoordinate.BubbleCount));
        ShearY = ActiveField.Series(values.Slice(RodCoordinate.ShearY, RodCoordinate.ShearCount), Lobatto.Legendre);
        ShearZ = ActiveField.Series(values.Slice(RodCoordinate.ShearZ, RodCoordinate.ShearCount), Lobatto.Legendre);
        (InclinationY, InclinationZ) = geometry.Inclinations(ShearY, ShearZ, 1 / length * tau.Value);
        for (int i = 0; i < Lobatto.Count; i++)
            theta[i] = tau.Value.IntegralTo(i) - 0.5 * relativeRotation.X;

        // The axis must reach the second section, which gives the means of φy and φz. First to first order:
        var halfRotation = 0.5 * relativeRotation;
        Curve aboutY = new(
            -halfRotation.Y, halfRotation.Y, mean: InclinationZ.Mean() - direction.Z,
            values.Slice(RodCoordinate.AboutY, RodCoordinate.BubbleCount));
        Curve aboutZ = new(
            -halfRotation.Z, halfRotation.Z, mean: direction.Y - InclinationY.Mean(),
            values.Slice(RodCoordinate.AboutZ, RodCoordinate.BubbleCount));

        // To second order, τ = θ′ − ½(φ × φ′)x, and the axis has the slopes of R(φ)·(1, gy, gz).
        tau = tau.WithMeanRaisedBy(0.5 * (aboutZ.Value * aboutY.Rate - aboutY.Value * aboutZ.Rate).Mean());
        slopeY = theta * (0.5 * aboutY.Value - InclinationZ);
        slopeZ = theta * (0.5 * aboutZ.Value + InclinationY);
        (InclinationY, InclinationZ) = geometry.Inclinations(ShearY, ShearZ, 1 / length * tau.Value);
        (slopeY, slopeZ) = (slopeY + InclinationY, slopeZ + InclinationZ);

        // A part that is stretched more than the others carries the axis farther in its direction.
        var ownStrain = ActiveField.Series(
            values.Slice(RodCoordinate.Axial, RodCoordinate.AxialCount), Lobatto.Legendre.AsSpan(1));
        var stretch = ownStrain + 1;
        aboutY = aboutY.WithMeanRaisedBy((stretch * (slopeZ - aboutY.Value)).Mean() - direction.Z);
        aboutZ = aboutZ.WithMeanRaisedBy(direction.Y - (stretch * (slopeY + aboutZ.Value)).Mean());
        (phiY, phiZ) = (aboutY.Value, aboutZ.Value);
        (slopeY, slopeZ) = (slopeY + phiZ, slopeZ - phiY);

        // The curvatures are φ′ − ½φ × φ′. The bowing enters the axial strain by its mean, so nothing locks.
        CurvatureY = 1 / length * (aboutY.Rate + 0.5 * (theta * aboutZ.Rate - phiZ * tau.Value));
        CurvatureZ = 1 / length * (aboutZ.Rate + 0.5 * (phiY * tau.Value - theta * aboutY.Rate));
        (TwistRate, WarpingCurvature) = (1 / length * tau.Value, 1 / (length * length) * tau.Rate);
        ActiveField offChordY = slopeY + -direction.Y, offChordZ = slopeZ + -direction.Z;
        var bowing = 0.5 * (stretch * (offChordY * offChordY + offChordZ * offChordZ)).Mean();
        Bowing = bowing.Value;
        ChordRotation = 1 / (length * length) * chord.Cross(moved.Value);
        AxialStrain = ownStrain + (chordStrain + bowing * (chordStrain + 1));
    }

    /// <summary>The angle between the two end sections; infinite from half a turn on.</summary>
    public double Angle { get; }

    public double ChordStrain { get; }

    /// <summary>Half the mean square of the slopes against the chord.</summary>
    public double Bowing { get; }

    /// <summary>How far the chord has turned, as the sine of the angle times its axis.</summary>
    public VectorXYZ ChordRotation { get; }

    /// <summary>At the centroid.</summary>
    public ActiveField AxialStrain { get; }

    public ActiveField CurvatureY { get; }

    public ActiveField CurvatureZ { get; }

    /// <summary>κx.</summary>
    public ActiveField TwistRate { get; }

    /// <summary>dκx/dx.</summary>
    public ActiveField WarpingCurvature { get; }

    public ActiveField ShearY { get; }

    public ActiveField ShearZ { get; }

    /// <summary>gy: the angle from the section's normal to the line of centroids, toward y.</summary>
    public ActiveField InclinationY { get; }

    public ActiveField InclinationZ { get; }

    /// <summary>The largest angle between a section and the local frame, whose square the theory keeps.</summary>
    public double LocalRotation => Enumerable.Range(0, Lobatto.Count).Max(i => LocalRotationAt(i).Value.Length);

    /// <summary>The larger of the angles by which the two ends have turned.</summary>
    public double LargestTurn => Math.Max(start.Rotation.Value.Length, end.Rotation.Value.Length);

    /// <summary>The sections at the points, given where those between the ends lie in the imperfect shape.</summary>
    /// <param name="initial">The same element without a load; null if this is it.</param>
    /// <param name="turns">False where only the translations are needed.</param>
    public Pose[] Poses(Pose[]? initial, bool turns)
    {
        var poses = new Pose[Lobatto.Count];
        (poses[0], poses[^1]) = (start, end);
        var stretch = AxialStrain + 1;
        var alongX = AxialStrain - 0.5 * (stretch * (slopeY * slopeY + slopeZ * slopeZ));
        ActiveField alongY = stretch * slopeY, alongZ = stretch * slopeZ;
        ActiveVector mean = new(alongX.Mean(), alongY.Mean(), alongZ.Mean());
        for (int i = 1; i < Lobatto.Last; i++)
        {
            double t = Lobatto.Points[i];
            var offChord =
                new ActiveVector(alongX.IntegralTo(i), alongY.IntegralTo(i), alongZ.IntegralTo(i)) - t * mean;
            var translation = (1 - t) * start.Translation + t * end.Translation + length * frame.Rotate(offChord);
            Pose pose = default;
            if (turns)
            {
                var local = LocalRotationAt(i);
                var offLine = frame.Rotate(local - (t - 0.5) * relativeRotation);
                pose = new(
                    default,
                    frame * ActiveRotation.Of(local),
                    (1 - t) * start.Rotation + t * end.Rotation + offLine - (initial?[i].Rotation ?? default),
                    initial?[i].Orientation ?? default);
            }

            poses[i] = pose with { Translation = translation - (initial?[i].Translation ?? default) };
        }

        return poses;
    }

    private ActiveVector LocalRotationAt(int point) => new(theta[point], phiY[point], phiZ[point]);

    /// <summary>A polynomial f of degree 5, whose derivative is the Legendre series Σaₖ·Pₖ.</summary>
    private readonly struct Curve
    {
        /// <summary>The ends give a₀, and the mean a₁. The bubbles a₂ to a₄ change neither.</summary>
        public Curve(in Active start, in Active end, in Active mean, ReadOnlySpan<Active> bubbles)
        {
            ReadOnlySpan<Active> a = [end - start, 3 * (start + end) - 6 * mean, bubbles[0], bubbles[1], bubbles[2]];
            Value = ActiveField.Series(a, Lobatto.LegendreIntegrals) + start;
            Rate = ActiveField.Series(a, Lobatto.Legendre);
        }

        private Curve(in ActiveField value, in ActiveField rate) => (Value, Rate) = (value, rate);

        public ActiveField Value { get; }

        public ActiveField Rate { get; }

        public Curve WithMeanRaisedBy(in Active change)
        {
            ReadOnlySpan<Active> a = [default, -6 * change];
            return new(
                Value + ActiveField.Series(a, Lobatto.LegendreIntegrals),
                Rate + ActiveField.Series(a, Lobatto.Legendre));
        }
    }
}
