using static System.FormattableString;

namespace BaustatikFem;

/// <summary>The warnings that large rotations and the ultimate load have in common.</summary>
internal static class NonlinearWarnings
{
    // The law stays linear in the stretch. Other measures of strain would give forces that differ by about the strain.
    private const double LargeStrain = 0.05;

    // What table values leave out of the torsional stiffness is worth a warning above this share.
    private const double NoticeableStiffening = 0.01;

    public static IEnumerable<AnalysisWarning> OfSolution(
        NonlinearSolution solution, double tolerance, string what, AnalysisRun run)
    {
        if (solution.Error > tolerance)
        {
            string error = double.IsFinite(solution.Error) ? Invariant($"is {solution.Error:0.0e0}") : "is unknown";
            yield return new(
                WarningCodes.ToleranceNotReached,
                Invariant($"{run.Label}: the estimated error of {what} {error}, where {tolerance:0.#e0} was asked. ")
                + "The limit on refinement was reached.")
            {
                Subject = run.Subject,
            };
        }

        var elements = solution.Frame.Elements;
        if (elements.MaxBy(element => element.ElasticStrain) is { ElasticStrain: > LargeStrain } strained)
        {
            yield return new(
                WarningCodes.Implausible,
                Invariant($"{run.Label}: member '{strained.Element.Bar.Member.Name}' is strained by ")
                + Invariant($"{100 * strained.ElasticStrain:G2} % and taken to stay elastic, which no building ")
                + "material does. Check the units of the loads and the stiffnesses.")
            {
                Subject = run.Subject with { Member = strained.Element.Bar.Member.Name },
            };
        }

        if (Array.Find(elements, LacksStiffeningOfTwist) is { Element.Bar.Member.Name: var twisted })
        {
            yield return new(
                WarningCodes.Assumed,
                $"{run.Label}: member '{twisted}' twists so much that the stretching of its outer fibres would stiffen "
                + "it. Table values do not give that stiffness, so it was left out. Give the section as an outline.")
            {
                Subject = run.Subject with { Member = twisted },
            };
        }
    }

    /// <summary>
    /// The torque of Wagner's strain is ½·E·In·κx³, and In is 0.8·Ip² / A in a strip, and less otherwise.
    /// </summary>
    private static bool LacksStiffeningOfTwist(SolvedRod solved)
    {
        var section = solved.Element.Bar.Section;
        double rate = Enumerable.Range(0, Lobatto.Count).Max(i => Math.Abs(solved.TwistRateAt(i)));
        return solved.Element.Bar.Member.Section is not SectionResult
            && 0.4 * section.EA * Math.Pow(section.PolarRadiusSquared * rate, 2) > NoticeableStiffening * section.GIt;
    }
}
