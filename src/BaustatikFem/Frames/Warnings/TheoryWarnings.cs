using static System.FormattableString;

namespace BaustatikFem;

/// <summary>Warnings that a load case has left the range of the theory, or does not use it as intended.</summary>
internal static class TheoryWarnings
{
    // At 0.2 rad, taking cos φ as 1 is wrong by 2 %.
    private const double LargeRotation = 0.2;

    // The codes define αcr on the undeformed frame, and in ordinary portals the deflections cost it up to a tenth.
    private const double MuchLower = 0.1;

    public static IEnumerable<AnalysisWarning> OfLargeRotation(StaticState state)
    {
        var turned = state.Elements.MaxBy(LargestRotation)!;
        if (LargestRotation(turned) > LargeRotation)
        {
            yield return new(
                WarningCodes.LargeRotation,
                $"{state.Mesh.Loads.Label}: member '{turned.Element.Bar.Member.Name}' turns by "
                + Invariant($"{LargestRotation(turned):G3} rad, and the theory holds for small rotations only. ")
                + "The loads are too large, or the frame is nearly a mechanism.");
        }
    }

    public static IEnumerable<AnalysisWarning> OfBowing(string place, BowingEstimate bowing)
    {
        if (bowing is not { Change: > BowingEstimate.Limit, Member: { } bar })
            yield break;
        yield return new(
            WarningCodes.BeyondSecondOrder,
            $"{place}: the theory leaves out that members shorten along their chords as they deflect. That would change "
            + $"the deflections or stresses by {Percent(bowing.Change)} at member '{bar.Member.Name}'. "
            + (bowing.IsOnUnsafeSide
                ? "The results are too favourable, and a shallow truss or arch may have snapped through. Stiffen the "
                    + "frame, or use a theory of large displacements."
                : "Ends that cannot move toward each other put the member in tension, and it deflects less."));
    }

    public static IEnumerable<AnalysisWarning> OfLoweredFactor(double factor, double lowered)
    {
        if (lowered < (1 - MuchLower) * factor)
        {
            yield return new(
                WarningCodes.BeyondSecondOrder,
                Invariant($"The buckling factor {factor:G4} is that of the undeformed frame. The deflections before ")
                + Invariant($"buckling lower it to roughly {lowered:G2}, and a shallow truss or arch may snap through ")
                + "at even less.");
        }
    }

    /// <summary>An imperfection acts only through the forces in the members that it inclines.</summary>
    public static IEnumerable<AnalysisWarning> OfIdleImperfections(LoadCase loadCase, GeometricStiffness prestress)
    {
        var state = prestress.State;
        bool Acts(Bar bar, VectorXYZ inclination) => state.Mesh.Elements[state.Mesh.RangeOf(bar)]
            .SelectMany(element => prestress.Of(element).Samples)
            .Select(law => law.StressOnInclined(inclination)).Any(stress => !stress.IsZero);
        string? WhyIdle(Imperfection imperfection) => imperfection switch
        {
            SwayImperfection sway
                when !state.Model.Bars.Any(bar => Acts(bar, InitialShape.Lean(bar, (sway.AlongX, sway.AlongY, 0)))) =>
                "the sway does nothing. It moves each point in proportion to its global Z, and so inclines no member "
                + "that carries a force. Stand the columns along Z, or use a bow or a mode.",
            BowImperfection bow
                when !Acts(state.Model.Bars[state.Model.MemberNames.Find(bow.Member, "")], (0, bow.AlongY, bow.AlongZ)) =>
                $"the bow of member '{bow.Member}' does nothing: it is zero, or no force in the member acts on it.",
            ModeImperfection { Amplitude: 0 } => "the imperfection in the shape of a mode does nothing: its e0 is zero.",
            _ => null,
        };
        return loadCase.Imperfections.Select(WhyIdle).OfType<string>()
            .Select(reason => new AnalysisWarning(WarningCodes.IdleImperfection, $"{state.Mesh.Loads.Label}: {reason}"));
    }

    /// <summary>The estimate is linear, so above 100 % its size means nothing.</summary>
    private static string Percent(double change) => change < 1 ? Invariant($"about {100 * change:F0} %") : "over 100 %";

    private static double LargestRotation(ElementState state)
    {
        var x = state.Shape.Coordinates;
        return Math.Max(double.Hypot(x[4], x[5]), double.Hypot(x[4] + x[11], x[5] + x[12]));
    }
}
