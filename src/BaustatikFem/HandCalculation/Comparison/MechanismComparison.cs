using static BaustatikFem.PhysicalDimension;

namespace BaustatikFem;

/// <summary>
/// The plastic hinge mechanism of a single beam beside its ultimate load. By the work equation for a deflection of 1,
/// the factor is the work of the hinges over that of the loads.
/// </summary>
internal sealed class MechanismComparison
{
    // Other internal forces below this share of the bending moment are within the tolerance, and count as absent.
    private const double NegligibleForce = 1e-4;

    // Factors, and the parts of a force, that differ by less than this share are equal.
    private const double RoundOff = 1e-9;

    // Each step of the search for the hinge keeps two thirds of the range, so these reach the precision of a double.
    private const int SearchSteps = 100;

    private readonly EulerCase ends;
    private readonly Term length;

    // The loads, in the direction of the deflection. Places are measured from the fixed end, if only one is fixed.
    private readonly List<(double Force, double Place)> points = [];
    private double uniform;

    private MechanismComparison(EulerCase ends, double length) =>
        (this.ends, this.length) = (ends, Term.Of("L", length));

    /// <summary>
    /// Null unless the beam is ideally plastic, does not buckle, and is bent about y or z alone, by uniform and point
    /// loads of one direction.
    /// </summary>
    public static ComparisonRow? Row(FrameResult result, CancellationToken cancellation)
    {
        if (result is not { LoadCase.Ultimate.IsPlastic: true, Ultimate: { } found }
            || found.Limit == UltimateLimit.Bifurcation || SingleSpan.Obstacle(result.Frame) is not null)
        {
            return null;
        }

        SingleSpan span = new(result);
        if (span.Section is not SectionResult { HasSeveralMaterials: false, ProductMoment: 0, Geometry: var geometry }
            || span.Bar.Material is not { Curve: null, YieldStrength: { } fy })
        {
            return null;
        }

        var largest = span.Buckled(0, cancellation).Members.Values.Single().AbsMax;
        bool isAboutY = largest.MomentY > largest.MomentZ;
        double others = Math.Min(largest.MomentY, largest.MomentZ) + largest.Torque
            + largest.NormalForce * span.Bar.Length;
        if (others >= NegligibleForce * Math.Max(largest.MomentY, largest.MomentZ)
            || Of(span, isAboutY ? SingleSpan.AlongZ : SingleSpan.AlongY) is not { } beam)
        {
            return null;
        }

        var modulus = Term.Of("W_pl", (isAboutY ? geometry.PlasticModulusY : geometry.PlasticModulusZ)!.Value);
        Attempt hand = new(
            "Plastic hinge mechanism", beam.Calculate(modulus * Term.Of("f_y", fy)),
            (Phrase)"The hinges are points, and the formula leaves out buckling and the change of shape.");
        return new("Ultimate load factor", hand, found.Factor);
    }

    private static MechanismComparison? Of(SingleSpan span, int axis)
    {
        if (span.Bending(axis) is not var (ends, isReversed) || ends is EulerCase.FixedGuided or EulerCase.PinnedGuided)
            return null;
        var bar = span.Bar;
        MechanismComparison beam = new(ends, bar.Length);
        HashSet<int> directions = [];
        double Across(VectorXYZ force, bool isLocal)
        {
            double part = (isLocal ? force : bar.Axes.ToLocal(force))[axis];
            directions.Add(Math.Abs(part) > (1 - RoundOff) * force.Length ? Math.Sign(part) : 0);
            return Math.Abs(part);
        }

        void AddPoint(double force, double x) => beam.points.Add((force, isReversed ? bar.Length - x : x));
        foreach (var load in span.Result.LoadCase.Loads)
        {
            switch (load)
            {
                case LineLoad { From: 0, Torque: 0 } line
                    when (line.To ?? bar.Length) == bar.Length && (line.EndForce ?? line.Force) == line.Force:
                    beam.uniform += Across(line.Force, line.InMemberAxes);
                    break;
                case PointLoad { Moment.Length: 0 } point:
                    AddPoint(Across(point.Force, point.InMemberAxes), point.X);
                    break;
                case NodeLoad { Moment.Length: 0 } node:
                    AddPoint(Across(node.Force, isLocal: false), node.Node == bar.Member.From ? 0 : bar.Length);
                    break;
                default:
                    return null;
            }
        }

        return directions.Count == 1 && !directions.Contains(0) ? beam : null;
    }

    private HandValue Calculate(Term plasticMoment)
    {
        Worksheet sheet = new();
        var moment = sheet.Add("Plastic moment", "M_pl", plasticMoment, Moment);
        var x = ends == EulerCase.FixedFree
            ? length
            : sheet.Given("Place of the hinge in the span that gives the lowest factor", "x", FindHinge(), Length);
        var ofHinges = sheet.Add("Work of the hinges for a deflection of 1", "W_i", WorkOfHinges(moment, x), Force);
        var ofLoads = sheet.Add("Work of the loads for a deflection of 1", "W_e", WorkOfLoads(x), Force);
        sheet.Add("Ultimate load factor", "α_u", ofHinges / ofLoads, None);
        return sheet.Result;
    }

    /// <summary>The parts rotate by 1/x and 1/(L − x). A fixed end adds a hinge that turns with its part.</summary>
    private Term WorkOfHinges(Term moment, Term x) => ends switch
    {
        EulerCase.FixedFree => moment / length,
        EulerCase.PinnedPinned => moment * (1 / x + 1 / (length - x)),
        EulerCase.FixedPinned => moment * (2 / x + 1 / (length - x)),
        _ => moment * (2 / x + 2 / (length - x)),
    };

    private Term WorkOfLoads(Term x)
    {
        Term Work((double Force, double Place) load, int index)
        {
            string number = points.Count == 1 ? "" : FormattableString.Invariant($"_{index + 1}");
            var (force, a) = (Term.Of("F" + number, load.Force), Term.Of("a" + number, load.Place));
            return a.Value <= x.Value || ends == EulerCase.FixedFree
                ? force * a / x
                : force * (length - a) / (length - x);
        }

        Term[] ofUniform = uniform > 0 ? [Term.Of("q", uniform) * length / 2] : [];
        return ofUniform.Concat(points.Select(Work)).Aggregate((sum, term) => sum + term);
    }

    /// <summary>
    /// The factor is a linear function of x over the concave moment of the simple beam, so it has one minimum. A load's
    /// own place is preferred where it is as low.
    /// </summary>
    private double FindHinge()
    {
        double Factor(double x) => WorkOfHinges(1, x).Value / WorkOfLoads(x).Value;
        double low = 0, high = length.Value;
        for (int step = 0; step < SearchSteps; step++)
        {
            double third = (high - low) / 3;
            (low, high) = Factor(low + third) < Factor(high - third) ? (low, high - third) : (low + third, high);
        }

        double found = (low + high) / 2;
        return points.Select(load => load.Place).Where(x => x > 0 && x < length.Value)
            .FirstOrDefault(x => Factor(x) <= (1 + RoundOff) * Factor(found), found);
    }
}
