using MathNet.Numerics.RootFinding;

namespace BaustatikFem;

/// <summary>The rows for a column that is bowed in its first mode: Ayrton-Perry against second-order theory.</summary>
internal sealed class BowComparison(
    SingleSpan span, HandValue critical, bool aboutY, double bow, CancellationToken cancellation)
{
    // The search for first yield ends just below the critical load, where second order still has a solution, and just
    // above the squash load A·fy, so that the root lies inside. It starts at a load that is far from both.
    private const double BelowCritical = 0.995, AboveSquashLoad = 1.001, LeastShare = 1e-3;

    // A tenth of the frame's default tolerance. Brent's method reaches it in far fewer iterations than these.
    private const double Accuracy = 1e-5;
    private const int MostIterations = 40;

    // At a root the excess is below Accuracy / (1 − BelowCritical). A larger one marks the loss of stability instead.
    private const double MostExcess = 0.01;

    private static readonly Phrase Method = "Ayrton-Perry";

    private double Force => -span.Bar.Start.NormalForce;

    public IEnumerable<ComparisonRow> Rows()
    {
        var geometry = span.Section is SectionResult { HasSeveralMaterials: false } analysed ? analysed.Geometry : null;
        double? modulus = aboutY ? geometry?.ElasticModulusY : geometry?.ElasticModulusZ;
        var state = new BowedColumn(Term.Of("N", Force), Term.Of("N_cr", critical.Value), Term.Of("w_0", bow),
            Term.Of("A", span.Section.Area), Term.Of("W_el", modulus ?? 1));
        Phrase quantity = "Load at first yield";
        yield return new("Second-order moment", WithCritical(state.Moment), Moment(span.Bar));
        if (modulus is not { } w || span.Bar.Material.YieldStrength is not { } fy)
        {
            var refusal = Attempt.Refused(Method, "The formula needs a section modulus and a yield strength.");
            yield return new(quantity, "N_k", PhysicalDimension.Force, refusal, null);
            yield break;
        }

        double stress = -Force / span.Section.Area - Moment(span.Bar) / w;
        yield return new("Stress on the compressed edge", WithCritical(state.EdgeStress), stress);
        var column = new AyrtonPerry(span.Section.Area, w, fy, critical.Value, bow);
        yield return new(quantity, WithCritical(column.Resistance), FirstYield(span.Result, w, fy, cancellation));
    }

    /// <summary>
    /// The force at which N/A + M/W reaches fy in second-order analyses of a bowed column; null if it buckles first.
    /// </summary>
    public static double? FirstYield(FrameResult bowed, double modulus, double fy, CancellationToken cancellation)
    {
        var member = bowed.Members.Values.Single();
        var loads = bowed.LoadCase with { BucklingModes = 0 };
        double force = -member.Start.NormalForce, area = member.Member.Section.Area;
        double Excess(double factor)
        {
            var scaled = loads with { Loads = [.. loads.Loads.Select(load => load.Times(factor))] };
            try
            {
                var result = bowed.Frame.Analyse(scaled, cancellationToken: cancellation);
                return (factor * force / area + Moment(result.Members.Values.Single()) / modulus) / fy - 1;
            }
            catch (NoSolutionException)
            {
                // The bow's moment can make an open section twist below the critical load. That load is too high too.
                return 1;
            }
        }

        double criticalFactor = new SingleSpan(bowed).Buckled(1, cancellation).Buckling[0].Factor;
        double most = Math.Min(BelowCritical * criticalFactor, AboveSquashLoad * area * fy / force);
        bool isFound = Brent.TryFindRoot(
            share => Excess(share * most), LeastShare, 1, Accuracy, MostIterations, out double root);
        return isFound && Math.Abs(Excess(root * most)) < MostExcess ? root * most * force : null;
    }

    private static double Moment(MemberResult member) => member.Largest(f => double.Hypot(f.MomentY, f.MomentZ)).Value;

    private Attempt WithCritical(HandValue value) => new(Method, new([.. critical.Steps, .. value.Steps]));
}
