namespace BaustatikFem;

/// <summary>A point of the curve of moment against curvature.</summary>
/// <param name="Curvature">κ about the axis of the moment, in 1/mm.</param>
/// <param name="Moment">M, in N·mm, positive in the sense of the given moment.</param>
public readonly record struct CurvaturePoint(double Curvature, double Moment)
{
    /// <summary>A section that flows without end is followed to this share of its limit.</summary>
    private const double LevelShare = 0.998;

    /// <summary>Past the last peak, the curve is followed down to this share of its top.</summary>
    private const double TailShare = 0.25;

    internal static CurvaturePoint[] Along(FailureSearch search, StressResultant unitMoment)
    {
        if (search.UpperBound(PlasticLimit.FullAccuracy) is not { Factor: > 0 } bound)
            return [];
        double enough = search.CanFail ? double.PositiveInfinity : LevelShare * bound.Factor;
        var path = search.Follow(SectionPath.FineGrowth, enough);
        List<Equilibrium> states = [.. path.States];
        if (states.Count < 2)
            return [];

        double top = states.Max(state => state.Factor);
        int last = path.End == PathEnd.Exhausted && states[^1].Factor >= LevelShare * top
            ? states.FindLastIndex(state => state.Factor < LevelShare * top) + 1
            : states.FindLastIndex(state => state.Factor >= TailShare * top) + 1;
        CurvaturePoint PointOf(Equilibrium state) =>
            new(state.Progress == 0 ? 0 : unitMoment.WorkOn(state.Strains), state.Factor);
        return [.. states.Take(last + 1).Select(PointOf)];
    }
}
