namespace BaustatikFem;

/// <summary>
/// Vertical loads alone can leave both diagonals of a cross-bracing slack. A buckling mode is then that of the unbraced
/// frame, although it could not grow without tightening one of them.
/// </summary>
internal static class SlackBracing
{
    // A mode has a largest displacement of about 1. A storey of twenty still changes its diagonals by more than this.
    private const double LeastChangeOfLength = 0.02;

    /// <summary>Warns if the mode, taken to either side, would make a slack member act.</summary>
    public static IEnumerable<AnalysisWarning> Warnings(FrameResult result, BucklingMode mode)
    {
        double Tightening(MemberResult slack) => (slack.Member.Only == AxialForceKind.Tension ? 1 : -1)
            * (mode.Displacements[slack.Member.To].Translation - mode.Displacements[slack.Member.From].Translation)
                .Dot(slack.Axes.X);
        MemberResult[] moved =
        [
            .. result.SlackMembers.Select(name => result.Members[name])
                .Where(slack => Math.Abs(Tightening(slack)) > LeastChangeOfLength),
        ];
        if (moved.DistinctBy(slack => Tightening(slack) > 0).Count() < 2)
            yield break;
        yield return new(
            WarningCodes.SlackBracing,
            $"Load case '{result.LoadCase.Name}': the {Naming.Of("member", moved.Select(slack => slack.Member.Name))} "
            + "are slack, so the lowest buckling mode is that of the frame without them. A sway to either side would "
            + "make one of them act, so the frame is stiffer than was found. Add a lateral load that decides the "
            + "state or, in second order, a sway imperfection.")
        {
            Subject = new() { LoadCase = result.LoadCase.Name, Member = moved[0].Member.Name },
        };
    }
}
