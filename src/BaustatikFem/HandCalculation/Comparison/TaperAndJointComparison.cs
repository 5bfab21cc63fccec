using MathNet.Numerics.RootFinding;

namespace BaustatikFem;

/// <summary>
/// The classical formulas for a single member with a taper, an arm, end springs or a temperature. Each covers one of
/// these alone. Where none applies, there are no rows.
/// </summary>
internal static class TaperAndJointComparison
{
    // Ratios of section values that agree to this share are equal, and smaller parts of a vector are round-off.
    private const double RoundOff = 1e-9;

    // The lowest root of ε·tan ε = ρ lies below π/2, and the next one above π.
    private const double PastRightAngle = 2;

    private const Freedoms Clamped = Freedoms.Translations | Freedoms.Rotations;

    /// <summary>The critical force of a cone on pins, or of a cantilever with a spring or an arm.</summary>
    public static ComparisonRow? CriticalForce(FrameResult result)
    {
        if (SpanOf(result) is not { } span || !ColumnComparison.Applies(span)
            || span.Bar.AxialBuckling is not { Kind: BucklingKind.Flexural } mode || AxisOf(mode, span) is not { } axis)
        {
            return null;
        }

        var (member, ends) = (span.Bar.Member, span.Bending(axis == "y" ? SingleSpan.AlongZ : SingleSpan.AlongY));
        double Inertia(SectionProperties section) => axis == "y" ? section.SecondMomentY : section.SecondMomentZ;
        Term e = Term.Of("E", span.Bar.Material.YoungsModulus), length = Term.Of("L", span.Bar.Length);
        Term inertia = Term.Of("I_" + axis, Inertia(span.Section));
        Phrase quantity = new("Critical force about axis {0}", axis);
        Worksheet sheet = new();
        ComparisonRow Row(Phrase method, Term force)
        {
            sheet.Add(quantity, "N_cr," + axis, force, PhysicalDimension.Force);
            return new(quantity, new(method, sheet.Result, Simplification(result)), mode.CriticalForce);
        }

        bool hasArms = (member.StartOffset, member.EndOffset) != default;
        bool hasSprings = (member.StartSprings, member.EndSprings) != default;
        if (member.EndSection is { } end)
        {
            if (hasArms || hasSprings || ends?.Case != EulerCase.PinnedPinned || !AreSimilar(span.Section, end))
                return null;
            var product = Term.Of("I_0", Inertia(span.Section)) * Term.Of("I_1", Inertia(end));
            return Row("Dinnik", Term.Pi.Squared() * e * Term.Sqrt(product) / length.Squared());
        }

        if (ends is not (EulerCase.FixedFree, var isReversed) || hasArms == hasSprings)
            return null;
        var (footArm, headArm, footSprings, headSprings) = isReversed
            ? (member.EndOffset, -member.StartOffset, member.EndSprings, member.StartSprings)
            : (member.StartOffset, member.EndOffset, member.StartSprings, member.EndSprings);
        double arm = -headArm.Dot(span.Bar.Axes.X);
        Term restraint;
        if (footArm == default && arm > (1 - RoundOff) * headArm.Length)
            restraint = length / Term.Of("a", arm);
        else if (headSprings == default && (axis == "y" ? footSprings.Ry : footSprings.Rz) is > 0 and var k)
            restraint = Term.Of("k", k) * length / (e * inertia);
        else
            return null;

        // Multiplied by cos ε, the condition has no pole at π/2.
        double ratio = sheet.Add("Ratio in the buckling condition", "ρ", restraint, PhysicalDimension.None).Value;
        double root = Brent.FindRoot(x => x * Math.Sin(x) / ratio - Math.Cos(x), 0, PastRightAngle, RoundOff);
        var epsilon = sheet.Given("Lowest root of ε·tan ε = ρ", "ε", root, PhysicalDimension.None);
        return Row("Buckling condition", epsilon.Squared() * e * inertia / length.Squared());
    }

    /// <summary>The end forces of a clamped beam under a temperature, or on springs under a uniform load.</summary>
    public static IEnumerable<ComparisonRow> FixedEndForces(FrameResult result)
    {
        if (result.Frame.Supports.Count(support => support.Fixed.HasFlag(Clamped)) != 2 || result.LoadCase.SecondOrder
            || SpanOf(result) is not { Section: { ProductMoment: 0, HasSeveralMaterials: false } } span
            || span.Bar.Member is not { EndSection: null, StartOffset.Length: 0, EndOffset.Length: 0 } member)
        {
            yield break;
        }

        var (bar, section) = (span.Bar, span.Section);
        Term e = Term.Of("E", bar.Material.YoungsModulus), length = Term.Of("L", bar.Length);
        Term iy = Term.Of("I_y", section.SecondMomentY), iz = Term.Of("I_z", section.SecondMomentZ);
        ComparisonRow Row(Phrase method, string symbol, Term formula, double found)
        {
            var (quantity, dimension) = symbol == "N"
                ? ((Phrase)"Fixed-end force", PhysicalDimension.Force)
                : ((Phrase)"Fixed-end moment", PhysicalDimension.Moment);
            Worksheet sheet = new();
            sheet.Add(quantity, symbol, formula, dimension);
            return new(quantity, new(method, sheet.Result), found);
        }

        if (result.LoadCase.Loads is [TemperatureLoad load] && (member.StartSprings, member.EndSprings) == default)
        {
            Phrase method = "Prevented strain";
            Term alpha = Term.Of("α_T", bar.Material.ThermalExpansion!.Value), area = Term.Of("A", section.Area);
            if (load.Change != 0)
                yield return Row(method, "N", -(e * area * alpha * Term.Of("ΔT", load.Change)), bar.Start.NormalForce);
            if (load.GradientZ != 0)
                yield return Row(method, "M_y", -(e * iy * alpha * Term.Of("T_z", load.GradientZ)), bar.Start.MomentY);
            if (load.GradientY != 0)
                yield return Row(method, "M_z", e * iz * alpha * Term.Of("T_y", load.GradientY), bar.Start.MomentZ);
        }
        else if (result.LoadCase.Loads is [LineLoad { From: 0, To: null, EndForce: null, At: null } line]
            && member.StartSprings == member.EndSprings && member.StartSprings.Ry is > 0 and var k)
        {
            var q = Term.Of("q_z", (line.InMemberAxes ? line.Force : bar.Axes.ToLocal(line.Force)).Z);
            var moment = -(q * length.Squared()) / (12 * (1 + 2 * e * iy / (Term.Of("k", k) * length)));
            if (q.Value != 0)
                yield return Row("Slope-deflection method", "M_y", moment, bar.Start.MomentY);
        }
    }

    /// <summary>The frame as a single span, if it is one apart from its taper, arms and springs.</summary>
    private static SingleSpan? SpanOf(FrameResult result)
    {
        if (result.Frame.Members is not [var member])
            return null;
        var plain = member with
        {
            EndSection = null,
            StartOffset = default,
            EndOffset = default,
            StartSprings = default,
            EndSprings = default,
        };
        bool slides = new[] { member.StartSprings, member.EndSprings }
            .Any(springs => springs is not { Ux: null, Uy: null, Uz: null });
        return slides || SingleSpan.Obstacle(result.Frame with { Members = [plain] }) is not null ? null : new(result);
    }

    /// <summary>The axis y or z that a mode bends about. A round column may take any, and z stands for all.</summary>
    private static string? AxisOf(MemberBuckling mode, SingleSpan span)
    {
        var (major, minor, _) = span.Section.PrincipalAxes;
        bool isRound = major / minor - 1 < RoundOff
            && span.Bending(SingleSpan.AlongY) == span.Bending(SingleSpan.AlongZ);
        return mode.BucklingAxis is "y" or "z" ? mode.BucklingAxis : isRound ? "z" : null;
    }

    /// <summary>Whether one section is the other enlarged, so that I grows with the fourth power of x.</summary>
    private static bool AreSimilar(SectionProperties a, SectionProperties b)
    {
        double growth = Math.Pow(b.Area / a.Area, 2);
        return Math.Abs(b.SecondMomentY / a.SecondMomentY / growth - 1) < RoundOff
            && Math.Abs(b.SecondMomentZ / a.SecondMomentZ / growth - 1) < RoundOff;
    }

    private static Phrase? Simplification(FrameResult result) =>
        result.Frame.ShearDeformation ? (Phrase)"The hand formula leaves out shear deformation." : null;
}
