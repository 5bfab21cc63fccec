namespace BaustatikFem.IO;

/// <summary>The extremes of a member's internal forces, each of which is searched for once.</summary>
internal sealed class MemberForces
{
    private readonly Dictionary<ForceComponent, (MemberExtreme Max, MemberExtreme Min)> extremes = [];

    public MemberForces(MemberResult result)
    {
        Result = result;
        foreach (var force in ForceComponent.All)
        {
            var negated = result.Largest(forces => -force.Of(forces));
            extremes[force] = (result.Largest(force.Of), negated with { Value = -negated.Value });
        }
    }

    public MemberResult Result { get; }

    public MemberExtreme Max(ForceComponent force) => extremes[force].Max;

    public MemberExtreme Min(ForceComponent force) => extremes[force].Min;

    /// <summary>The largest magnitude of a force, and its place.</summary>
    public MemberExtreme AbsoluteMax(ForceComponent force)
    {
        var (max, min) = extremes[force];
        var governing = -min.Value > max.Value ? min : max;
        return governing with { Value = Math.Abs(governing.Value) };
    }

    /// <summary>The largest magnitude of a force.</summary>
    public double Largest(ForceComponent force) => AbsoluteMax(force).Value;
}
