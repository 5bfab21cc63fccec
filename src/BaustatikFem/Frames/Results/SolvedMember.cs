namespace BaustatikFem;

/// <summary>A piece of a member. Positions within it are given as t, from 0 to 1.</summary>
internal interface IMemberPiece
{
    /// <summary>The distance of a position from the member's start.</summary>
    double XAt(double t);
}

/// <summary>An element in equilibrium, of the linear or of the nonlinear solver.</summary>
internal interface ISolvedElement : IMemberPiece
{
    double Length { get; }

    /// <inheritdoc cref="ShapeFunctions.SamplePositions"/>
    double[] SamplePositions { get; }

    SectionForces ForcesAt(double t);

    /// <summary>The forces that cause stresses.</summary>
    SectionForces SectionForcesAt(double t);

    /// <summary>The displacement of the centroid, in member axes.</summary>
    Displacement DisplacementAt(double t);
}

/// <summary>A frame in equilibrium, of the linear or of the nonlinear solver.</summary>
internal interface ISolvedFrame
{
    FrameModel Model { get; }

    IReadOnlyList<SolvedMember> SolvedMembers { get; }

    /// <summary>Forces below this count as zero.</summary>
    double ForceNoise { get; }

    Displacement OfNode(int node);

    Reaction ReactionAt(int node);

    /// <summary>The total force of a restraint; null for a rigid one along the member.</summary>
    double? ForceOf(Bar bar, BarRestraint restraint);
}

/// <summary>
/// A member in equilibrium. It gives the forces and displacements anywhere along it, and their extremes.
/// </summary>
internal class SolvedMember(Bar bar, ISolvedElement[] elements)
{
    public Bar Bar { get; } = bar;

    public ISolvedElement[] Pieces { get; } = elements;

    private Sampled<SectionForces>[] Samples => field ??= Array.ConvertAll(
        Pieces, piece => new Sampled<SectionForces>(piece, piece.SamplePositions, piece.ForcesAt));

    /// <summary>Where the forces jump, those just after x.</summary>
    public SectionForces ForcesAt(double x)
    {
        var (piece, t) = Bar.Locate(Pieces, x);
        return Pieces[piece].ForcesAt(t);
    }

    /// <inheritdoc cref="ISolvedElement.SectionForcesAt"/>
    public SectionForces SectionForcesAt(double x)
    {
        var (piece, t) = Bar.Locate(Pieces, x);
        return Pieces[piece].SectionForcesAt(t);
    }

    /// <inheritdoc cref="ISolvedElement.DisplacementAt"/>
    public Displacement DisplacementAt(double x)
    {
        var (piece, t) = Bar.Locate(Pieces, x);
        return Pieces[piece].DisplacementAt(t);
    }

    public MemberExtreme Largest(Func<SectionForces, double> quantity) => MaximumSearch.Of(Samples, quantity);

    public MemberExtreme LargestDeflection() => MaximumSearch.Of(
        Array.ConvertAll(Pieces, piece =>
            new Sampled<Displacement>(piece, piece.SamplePositions, piece.DisplacementAt)),
        moved => double.Hypot(moved.Translation.Y, moved.Translation.Z));

    public IReadOnlyList<(double X, SectionForces Forces)> Diagram(int intervals) =>
    [
        .. Pieces.SelectMany(piece =>
        {
            // Without the last factor, round-off could raise a whole number to the next one.
            const double JustBelowOne = 1 - 1e-12;
            int count = (int)Math.Ceiling(intervals * piece.Length / Bar.Length * JustBelowOne);
            return Enumerable.Range(0, count + 1).Select(i => (double)i / count)
                .Select(t => (piece.XAt(t), piece.ForcesAt(t)));
        }),
    ];
}
