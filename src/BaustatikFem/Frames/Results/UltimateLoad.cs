namespace BaustatikFem;

/// <summary>What ends a load path.</summary>
public enum UltimateLimit
{
    /// <summary>The load reaches a maximum, a limit point, and falls beyond it.</summary>
    Maximum,

    /// <summary>The frame becomes unstable in a shape that its loads and imperfections do not have.</summary>
    Bifurcation,

    /// <summary>A material reaches the end of its stress-strain curve.</summary>
    FailureStrain,

    /// <summary>Yielding has made a mechanism, and the path has flattened out.</summary>
    Mechanism,
}

/// <summary>A point of equilibrium on a load path.</summary>
/// <param name="Factor">The factor on the loads.</param>
/// <param name="Displacement">That of the point which the path follows, in global axes.</param>
public readonly record struct LoadPathPoint(double Factor, Displacement Displacement);

/// <summary>A stretch of a member in which fibres have yielded or cracked.</summary>
/// <param name="Member">The name of the member.</param>
/// <param name="From">Where it begins, in mm from the member's start.</param>
/// <param name="To">Where it ends.</param>
/// <param name="X">Where the largest share of the section has yielded.</param>
/// <param name="Share">That share of the area, from 0 to 1. Near 1 it is a plastic hinge.</param>
public readonly record struct YieldedZone(string Member, double From, double To, double X, double Share);

/// <summary>The largest factor on a load case that a frame carries, and the path that leads there.</summary>
public sealed class UltimateLoad
{
    internal UltimateLoad()
    {
    }

    /// <summary>The factor on all loads of the case. It includes no partial factor.</summary>
    public double Factor { get; internal init; }

    /// <summary>The estimated relative error of <see cref="Factor"/>.</summary>
    public double Error { get; internal init; }

    /// <summary>What ends the path.</summary>
    public UltimateLimit Limit { get; internal init; }

    /// <summary>
    /// The displacements, forces and reactions under the factored loads. It cannot be checked by a code, and after a
    /// plastic analysis its members give no stresses.
    /// </summary>
    public FrameResult State { get; internal init; } = null!;

    /// <summary>From the unloaded frame to the limit, for the point that has moved most by then.</summary>
    public IReadOnlyList<LoadPathPoint> Path { get; internal init; } = [];

    /// <summary>The member on which the point of the <see cref="Path"/> lies.</summary>
    public string PathMember { get; internal init; } = "";

    /// <summary>The distance of that point from the member's start, in mm.</summary>
    public double PathX { get; internal init; }

    /// <summary>At the limit, member by member.</summary>
    public IReadOnlyList<YieldedZone> YieldedZones { get; internal init; } = [];

    /// <summary>By member, the share of the area that has yielded at each point of the analysis.</summary>
    internal IReadOnlyDictionary<string, (double X, double Share)[]> YieldedShares { get; init; } = null!;
}
