using static System.FormattableString;

namespace BaustatikFem;

/// <summary>Warnings that a tapered member is outside the range of its theory.</summary>
internal static class TaperWarnings
{
    // A flange that is inclined by α adds cos³α of its stiffness. The theory takes 1, which is 5 % more at this slope.
    private const double SteepSlope = 0.18;

    // An eccentricity of this share of the polar radius of gyration changes the stress of N by about 5 %.
    private const double NoticeableEccentricity = 0.04;

    public static IEnumerable<AnalysisWarning> Of(StaticState state)
    {
        foreach (var member in state.Members)
        {
            var bar = member.Bar;
            if (bar.Taper is not { } taper)
                continue;
            AnalysisWarning Warning(string text) =>
                new(WarningCodes.Assumed, $"{bar.Label} {text}") { Subject = bar.Subject };
            if (taper.LargestRise > SteepSlope * bar.Length)
            {
                double degrees = double.RadiansToDegrees(Math.Atan2(taper.LargestRise, bar.Length));
                yield return Warning(
                    Invariant($"tapers steeply: a face is inclined by {degrees:F0}° to its axis. The theory takes ")
                    + "that angle as small, so it overstates the stiffness and understates the stress by 5 % or more.");
            }

            double offset = taper.Table.LargestCentroidOffset;
            if (offset > NoticeableEccentricity * Math.Sqrt(bar.Section.PolarRadiusSquared)
                && member.Elements.Any(element => Math.Abs(element.NormalForceAt(0.5)) > state.ForceNoise))
            {
                yield return Warning(
                    Invariant($"has centroids that lie up to {offset:G2} mm off its straight axis. The moment of the ")
                    + "axial force on that arm is left out. To include it, add a node on the line of centroids.");
            }
        }
    }
}
