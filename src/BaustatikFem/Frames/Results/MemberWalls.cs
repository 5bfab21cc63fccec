namespace BaustatikFem;

/// <summary>
/// The local buckling of one member in one load case. Two bounds of rising cost clear most members, so that the factor
/// itself is found only where it may matter, or where it is asked for.
/// </summary>
internal sealed class MemberWalls(SolvedMember state, double forceNoise)
{
    /// <summary>Besides the section with the worst bound, those of a diagram with so many parts are tried.</summary>
    private const int DiagramIntervals = 8;

    /// <summary>The bound is close, so the worst section is among the first few in its order.</summary>
    private const int MostSections = 4;

    /// <summary>Sections whose forces differ by less than this share of the largest strain count as one.</summary>
    private const double SameForces = 0.01;

    private double? shortening, dunkerley;
    private Found? found;

    /// <summary>Why the member's walls could not be examined, once that has been tried; otherwise null.</summary>
    public string? Obstacle { get; private set; }

    /// <summary>Null for a section of table values.</summary>
    private WallBuckling? Walls => field ??=
        state.Bar.Member.Section is SectionResult outline ? WallBuckling.Of(outline, state.Bar.Material) : null;

    /// <summary>About the largest compressive strain; at most 0 without compression or without an outline.</summary>
    public double Shortening => shortening ??=
        Walls is { } walls ? state.Largest(forces => walls.ShorteningBound(WithoutNoise(forces))).Value : 0;

    /// <summary>
    /// At most the factor. It is infinite where the walls cannot buckle, or cannot be examined. The closer and dearer
    /// bound is found only if the cheap one lies below the limit.
    /// </summary>
    public double LowerBound(double limit, CancellationToken cancellation) => Examine(double.PositiveInfinity, walls =>
    {
        double uniform = 1 / walls.UniformBound(Shortening, cancellation);
        return uniform >= limit
            ? uniform
            : 1 / (dunkerley ??= state.Largest(forces => Bound(forces, cancellation)).Value);
    });

    public MemberLocalBuckling? Find(CancellationToken cancellation) =>
        (found ??= new(Examine(null, walls => Search(walls, cancellation)))).Buckling;

    /// <summary>The member's local buckling, if its factor lies below a limit.</summary>
    public MemberLocalBuckling? FindBelow(double limit, CancellationToken cancellation) =>
        LowerBound(limit, cancellation) < limit && Find(cancellation) is { } buckling && buckling.Factor < limit
            ? buckling
            : null;

    private T Examine<T>(T otherwise, Func<WallBuckling, T> examine)
    {
        if (Walls is not { } walls || !(Shortening > 0))
            return otherwise;
        try
        {
            if (state.Bar.Sections.IsPrismatic)
                return examine(walls);
            Obstacle = "Its section varies along it. Ask for the signature curve of its most slender section.";
        }
        catch (NoSolutionException fault)
        {
            Obstacle = fault.Message;
        }

        return otherwise;
    }

    private SectionForces WithoutNoise(SectionForces forces) => state.Bar.WithoutNoise(forces, forceNoise);

    private double Bound(SectionForces forces, CancellationToken cancellation) =>
        Walls!.DunkerleyBound(WithoutNoise(forces), Shortening, cancellation);

    private MemberLocalBuckling? Search(WallBuckling walls, CancellationToken cancellation)
    {
        // Where forces jump, the place alone would not tell on which side of the jump the maximum is.
        (double Bound, SectionForces Forces) worst = (double.NegativeInfinity, default);
        var peak = state.Largest(forces =>
        {
            double bound = Bound(forces, cancellation);
            worst = bound > worst.Bound ? (bound, forces) : worst;
            return bound;
        });

        List<SectionForces> tried = [];
        MemberLocalBuckling? lowest = null;
        var places = state.Diagram(DiagramIntervals).OrderByDescending(place => Bound(place.Forces, cancellation));
        foreach (var (x, forces) in places.Prepend((peak.X, worst.Forces)))
        {
            if (tried.Count == MostSections || Bound(forces, cancellation) * lowest?.Factor < 1)
                break;
            if (tried.Exists(other => walls.Difference(forces, other) < SameForces * Shortening))
                continue;
            tried.Add(forces);
            var buckling = walls.Buckle(x, WithoutNoise(forces), state.Bar.Length, cancellation);
            if (lowest is null || buckling?.Factor < lowest.Factor)
                lowest = buckling;
        }

        return lowest;
    }

    private sealed record Found(MemberLocalBuckling? Buckling);
}
