using static System.FormattableString;

namespace BaustatikFem;

/// <summary>Warnings that a load case has left the range of the theory, or does not use it as intended.</summary>
internal static class TheoryWarnings
{
    // At 0.2 rad, taking cos φ as 1 is wrong by 2 %.
    private const double LargeRotation = 0.2;

    // The codes define αcr on the undeformed frame, and in ordinary portals the deflections cost it up to a tenth.
    private const double MuchLower = 0.1;

    private const string AskForThirdOrder = "Large rotations (\"order\": 3) give the true result.";

    public static IEnumerable<AnalysisWarning> OfLargeRotation(StaticState state)
    {
        var mostRotated = state.Elements.MaxBy(LargestRotation)!;
        if (LargestRotation(mostRotated) > LargeRotation)
        {
            yield return new(
                WarningCodes.LargeRotation,
                $"{state.Mesh.Loads.Label}: member '{mostRotated.Element.Bar.Member.Name}' rotates by "
                + Invariant($"{LargestRotation(mostRotated):G3} rad, and the theory holds for small rotations only. ")
                + "The loads are too large, or the frame is nearly a mechanism. " + AskForThirdOrder)
            {
                Subject = state.Mesh.Loads.About(mostRotated.Element.Bar),
            };
        }
    }

    /// <summary>One warning for each structure, on the most harmful of the changes found in it.</summary>
    public static IEnumerable<AnalysisWarning> OfBowing(CaseLoads loads, BowingEstimate bowing) =>
        from excesses in bowing.Excesses.GroupBy(excess => excess.Structure)
        let worst = excesses.MaxBy(excess => (excess.Effect, excess.Change))
        select new AnalysisWarning(
            WarningCodes.BeyondSecondOrder,
            $"{loads.Label}: what the theory of small displacements leaves out would change the deflections or "
            + $"stresses by {Percent(worst.Change)} at member '{worst.Bar.Member.Name}'. {Explanation(worst.Effect)} "
            + AskForThirdOrder)
        {
            Subject = loads.About(worst.Bar),
        };

    /// <summary>
    /// For a buckling factor that the deflections before buckling lower by much. The caller adds the subject.
    /// </summary>
    public static IEnumerable<AnalysisWarning> OfLoweredFactor(double factor, double lowered)
    {
        if (lowered < (1 - MuchLower) * factor)
        {
            yield return new(
                WarningCodes.BeyondSecondOrder,
                Invariant($"The buckling factor {factor:G4} is that of the undeformed frame. The deflections before ")
                + Invariant($"buckling lower it to roughly {lowered:G2}, and a shallow truss or arch may snap through ")
                + "at an even lower factor. The elastic ultimate load gives the true limit.");
        }
    }

    /// <summary>An imperfection acts only through the forces in the members that it inclines.</summary>
    public static IEnumerable<AnalysisWarning> OfIdleImperfections(LoadCase loadCase, GeometricStiffness geometric)
    {
        var state = geometric.State;
        var (model, loads) = (state.Model, state.Mesh.Loads);
        bool Acts(Bar bar, VectorXYZ inclination) => state.Mesh.Elements[state.Mesh.RangeOf(bar)]
            .SelectMany(element => geometric.Of(element).Samples)
            .Any(law => !law.StressOnInclined(inclination).IsZero);
        bool SwayActs(VectorXYZ sway) => model.Bars.Any(bar => Acts(bar, InitialShape.InclinationOfSway(bar, sway)))
            || geometric.Joints.Any(joint => joint.OnArm is var (arm, force) && (arm.Z * sway).Cross(force).Length > 0);
        bool BowActs(BowImperfection bow) =>
            Acts(model.Bars[model.MemberNames.IndexOf(bow.Member)], (0, bow.AlongY, bow.AlongZ));
        foreach (var imperfection in loadCase.Imperfections)
        {
            string? reason = imperfection switch
            {
                SwayImperfection sway when !SwayActs((sway.AlongX, sway.AlongY, 0)) =>
                    "the sway does nothing. It moves each point in proportion to its global Z, and so inclines no "
                    + "member that carries a force. Place the columns along Z, or use a bow or a mode.",
                BowImperfection bow when !BowActs(bow) =>
                    $"the bow of member '{bow.Member}' does nothing: it is zero, or no force in the member acts on it.",
                ModeImperfection { Amplitude: 0 } =>
                    "the imperfection in the shape of a mode does nothing: its e0 is zero.",
                _ => null,
            };
            if (reason is null)
                continue;
            yield return new(WarningCodes.IdleImperfection, $"{loads.Label}: {reason}")
            {
                Subject = loads.Subject with { Member = (imperfection as BowImperfection)?.Member },
            };
        }
    }

    private static string Explanation(BowingEffect effect) => effect switch
    {
        BowingEffect.MembraneAction =>
            "Ends that cannot move toward each other put the member in tension, and it deflects less.",
        BowingEffect.Sag => "First order lets this tie sag like a beam. Second order lets its tension carry the load.",
        BowingEffect.Rotation => "Its rotation is no longer small. Reduce the loads, or stiffen the frame.",
        _ => "The results are too favourable, and a shallow truss or arch may have snapped through. Stiffen the frame.",
    };

    /// <summary>The estimate is linear, so above 100 % its size means nothing.</summary>
    private static string Percent(double change) => change < 1 ? Invariant($"about {100 * change:F0} %") : "over 100 %";

    private static double LargestRotation(ElementState state)
    {
        var x = state.Shape.Coordinates;
        double startV = x[EndCoordinate.PsiV], startW = x[EndCoordinate.PsiW];
        double endV = startV + x[EndCoordinate.SecondEnd + EndCoordinate.PsiV];
        double endW = startW + x[EndCoordinate.SecondEnd + EndCoordinate.PsiW];
        return Math.Max(double.Hypot(startV, startW), double.Hypot(endV, endW));
    }
}
