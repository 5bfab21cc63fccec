namespace BaustatikFem;

/// <summary>Sets the hand calculation beside a finite-element result.</summary>
public static class HandComparison
{
    /// <summary>Compares a section's properties, and its stresses under named forces at its points and cuts.</summary>
    /// <exception cref="InvalidInputException">
    /// A point or a cut misses the section, or a force is not finite.
    /// </exception>
    /// <exception cref="NoSolutionException">The section cannot carry the forces.</exception>
    public static IReadOnlyList<ComparisonRow> Of(
        SectionResult section,
        IEnumerable<KeyValuePair<string, SectionForces>>? forces = null,
        CancellationToken cancellationToken = default) =>
    [
        .. SectionFormulas.For(section, cancellationToken).Properties(),
        .. PrincipalAxesRows(section),
        .. OfStresses(section, forces ?? [], cancellationToken),
    ];

    /// <summary>
    /// Compares the stability of a single member: critical forces and the effect of a bow under an axial force, or else
    /// the critical moment. For a <see cref="Column"/> or a <see cref="Beam"/>, pass the <c>Result</c> of its buckling.
    /// Modes that the result lacks are computed.
    /// </summary>
    public static IReadOnlyList<ComparisonRow> Of(FrameResult result, CancellationToken cancellationToken = default)
    {
        ComparisonRow[] Refused(Phrase reason) =>
        [
            new("Critical load factor", "α_cr", default, Attempt.Refused("Euler", reason),
                result.Buckling is [var lowest, ..] ? lowest.Factor : null),
        ];

        if (SingleSpan.Obstacle(result.Frame) is { } obstacle)
            return TaperAndJointComparison.CriticalForce(result) is { } row ? [row] : Refused(obstacle);
        var span = new SingleSpan(result);
        if (ColumnComparison.Applies(span))
            return [.. new ColumnComparison(span, cancellationToken).Rows()];
        if (result is not { Buckling.Count: > 0, LoadCase.SecondOrder: false })
            span = new(span.Buckled(1, cancellationToken));
        return BeamComparison.Applies(span)
            ? [new BeamComparison(span).Row()]
            : Refused("The formulas cover a compression at the ends alone, or bending about y alone.");
    }

    /// <summary>Compares the lowest bending frequencies of a single member, in Hz.</summary>
    public static IReadOnlyList<ComparisonRow> OfVibration(VibrationResult result) => VibrationComparison.Of(result);

    internal static IEnumerable<ComparisonRow> OfStresses(
        SectionResult section, IEnumerable<KeyValuePair<string, SectionForces>> forces, CancellationToken cancellation)
    {
        var formulas = SectionFormulas.For(section, cancellation);
        return forces.SelectMany(set =>
        {
            var stresses = section.Stresses(set.Value, cancellation);
            return new StressComparison(section, formulas, set.Key, stresses, cancellation).Rows();
        });
    }

    private static ComparisonRow[] PrincipalAxesRows(SectionResult section)
    {
        if (section.ProductMoment == 0)
            return [];
        var circle = MohrCircle.OfInertia(section.SecondMomentY, section.SecondMomentZ, section.ProductMoment);
        static ComparisonRow Row(Phrase quantity, HandValue hand, double exact) =>
            new(quantity, new("Mohr's circle", hand), exact);
        return
        [
            Row("Larger principal moment", circle.Major, section.PrincipalAxes.Major),
            Row("Smaller principal moment", circle.Minor, section.PrincipalAxes.Minor),
            Row("Direction of the principal axes", circle.Angle, section.PrincipalAxes.Angle),
        ];
    }
}
