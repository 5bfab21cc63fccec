using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>A resistance to one kind of buckling, as symbols for further steps.</summary>
/// <param name="Resistance">Nb,Rd or Mb,Rd.</param>
/// <param name="Slenderness">λ̄.</param>
/// <param name="CurvePoint">Null where the member cannot buckle so.</param>
internal sealed record ResistanceTerms(Term Resistance, Term Slenderness, BucklingResistance? CurvePoint);

/// <summary>
/// Verifies flexural, torsional and lateral-torsional buckling, each on its own. All three take the same steps: the
/// critical value, the slenderness λ̄ = √(Rk / Rcr), the reduction factor χ from a buckling curve, and the resistance
/// χ·Rk / γM1, where Rk is A·fy or W·fy. Each method returns null where the case is not covered.
/// </summary>
internal sealed class MemberBucklingCheck(DesignBasis basis, FrameStability frame, BucklingSegment segment)
{
    // A member as long as its section is deep is about this slender. A value in N·mm that is read as kN·m is far below.
    private const double LeastSlenderness = 0.02;

    private readonly CheckSheet sheet = basis.Sheet;
    private readonly SteelSection section = basis.Section;
    private readonly CheckOptions options = basis.Options;

    private Material Material => basis.Member.Result.Material;

    /// <summary>Flexural buckling about both axes, and torsional buckling.</summary>
    public ColumnResistances? Column(double largest)
    {
        var title = basis.Member.Station is null ? (Phrase)"Largest compression between held points" : "Force there";
        var compression = sheet.Given(title, "N_Ed", largest, Clause.Column, PhysicalDimension.Force);
        var major = Flexural(section.Major, compression);
        var minor = Flexural(section.Minor, compression);
        var twist = section.CanBuckleTorsionally ? Torsional(compression) : minor;
        if (section.Kind == ProfileKind.Angle)
            sheet.Assume("The angle is loaded at its centroid. Bending from a connection by one leg is left out.");
        if (frame.IsSecondOrder && (options.BucklingLengthY ?? options.BucklingLengthZ) is null)
        {
            sheet.Assume(
                "Second-order forces are checked with the frame's buckling lengths, which counts the deflections "
                + "twice, on the safe side.");
        }

        if (major is null || minor is null || twist is null)
            return null;
        return new(compression, major, minor, twist.Resistance.Value < minor.Resistance.Value ? twist : minor);
    }

    public ResistanceTerms? Flexural(SectionAxis axis, Term compression)
    {
        var type = section.TypeAbout(axis);
        var given = GivenCriticalForce(axis);
        if (options.BucklingLengthAbout(axis) is { } length)
            CheckGivenLength(type, length, axis.UsesValuesOfY ? "LcrY" : "LcrZ");
        var buckling = new BucklingCase(
            type, BucklingKind.Flexural, axis.Name, compression, given, axis.UsesValuesOfY ? "LcrY" : "LcrZ");
        return Resist(buckling, new("Flexural buckling about {0}", axis.Name), () => ColumnCurve(axis));
    }

    public ResistanceTerms? Torsional(Term compression)
    {
        var (kind, index, title) = section.IsEccentric
            ? (BucklingKind.FlexuralTorsional, "TF", (Phrase)"Flexural-torsional buckling")
            : (BucklingKind.Torsional, "T", "Torsional buckling");
        return Resist(
            new(BucklingType.Torsional, kind, index, compression, options.TorsionalCriticalForce, "NcrT"),
            title,
            () => ColumnCurve(section.AxisZ));
    }

    public ResistanceTerms? LateralTorsional(double largest)
    {
        var title = basis.Member.Station is null ? (Phrase)"Largest moment between held points" : "Moment there";
        var moment = sheet.Given(title, $"M_{section.Major.Name},Ed", largest, Clause.Beam, PhysicalDimension.Moment);
        var buckling = new BucklingCase(
            BucklingType.LateralTorsional, BucklingKind.LateralTorsional, basis.IsSia ? "D" : "LT", moment,
            options.CriticalMoment, "Mcr");
        return Resist(buckling, "Lateral-torsional buckling", BeamCurve);
    }

    /// <summary>The curve that the general method reads at λ̄op. Null where none is known, which is noted.</summary>
    public ReductionCurve? CurveOutOfPlane(bool isBeam, double slenderness) => isBeam
        ? BeamCurve() ?? OnPlateau(slenderness) ?? AskForCurve("curveLT")
        : ColumnCurve(section.Minor) ?? AskForCurve(section.Minor.UsesValuesOfY ? "curveY" : "curveZ");

    private ResistanceTerms? Resist(BucklingCase buckling, Phrase title, Func<ReductionCurve?> curve)
    {
        if (buckling.Given is null && frame.PlaneHolds(basis.Member, buckling.Type))
            RequireRealLateralSupport(buckling);
        if (buckling.Given is null && !HasFirstOrderAction(buckling))
            return null;
        var strength = (buckling.IsBeam ? basis.Modulus(section.Major) : basis.CompressedArea) * basis.Strength;
        var clause = buckling.IsBeam ? Clause.Beam : Clause.Column;
        string symbol = !buckling.IsBeam ? $"N_{(basis.IsSia ? "K" : "b")},{buckling.Subscript},Rd"
            : basis.IsSia ? "M_D,Rd" : "M_b,Rd";
        var factor = buckling.Given is null ? segment.Factor(buckling.Type) : null;
        if (factor is { Value: double.PositiveInfinity })
        {
            var full = sheet.Add(
                "Resistance where this buckling cannot occur", symbol, strength / basis.StabilityFactor, clause,
                buckling.Dimension);
            return new(full, Of($"λ̄_{buckling.Subscript}", 0), null);
        }

        Term? critical = Critical(buckling, factor);
        if (buckling.Type == BucklingType.Torsional && factor is not null)
            critical = CoupledToGivenLengths(buckling, critical);
        if (buckling.IsBeam && factor is not null && basis is { IsSia: true, Class: 4 })
            critical = WithoutSaintVenant(critical);
        if (critical is null)
            return null;
        var slenderness = sheet.Add(
            "Relative slenderness", $"λ̄_{buckling.Subscript}", Sqrt(strength / critical), buckling.Clause);

        bool isGivenAsValue =
            buckling is { Given: not null, Type: BucklingType.Torsional or BucklingType.LateralTorsional };
        if (isGivenAsValue && slenderness.Value < LeastSlenderness)
        {
            sheet.Warnings.Add(new(
                WarningCodes.Implausible,
                $"'{buckling.Key}' is thousands of times the section's resistance. Check its unit."));
        }

        var shape = curve() ?? (buckling.IsBeam
            ? OnPlateau(slenderness.Value) ?? AskForCurve("curveLT")
            : AskForCurve(buckling.Key == "LcrY" ? "curveY" : "curveZ"));
        if (shape is null)
            return null;
        var reduction = shape.Reduction(sheet, buckling.Subscript, slenderness);
        var resistance = sheet.Add(
            "Buckling resistance", symbol, reduction * strength / basis.StabilityFactor, clause, buckling.Dimension);
        sheet.Verify(title, buckling.Action / resistance, clause);
        sheet.Buckling.Add(new(shape)
        {
            Kind = buckling.Kind,
            Axis = buckling.IsBeam ? section.Major.Name
                : buckling.Kind == BucklingKind.Flexural ? buckling.Subscript : null,
            Action = buckling.Action.Value,
            CriticalValue = critical.Value,
            IsLowerBound = factor is { Mode: null },
            Slenderness = slenderness.Value,
            Resistance = resistance.Value,
        });
        return new(resistance, slenderness, sheet.Buckling[^1]);
    }

    private Term Critical(BucklingCase buckling, CriticalFactor? factor)
    {
        string symbol = buckling.IsBeam ? "M_cr" : $"N_cr,{buckling.Subscript}";
        if (factor is null)
            return sheet.Add("Critical value, as given", symbol, buckling.Given!, buckling.Clause, buckling.Dimension);
        Phrase title = factor.Mode is null
            ? "Critical value, at least: the member buckles in none of the modes found"
            : buckling.IsBeam ? "Critical moment, from the frame's mode" : "Critical force, from the frame's mode";

        // The governing section of a tapered member has only a share of the largest force.
        double share = buckling.Action.Value / segment.Peak.ActionFor(buckling.Type, section);
        var action = frame.IsSecondOrder
            ? Of(buckling.IsBeam ? "M_I" : "N_I", share * segment.FirstOrder.ActionFor(buckling.Type, section))
            : buckling.Action;
        return sheet.Add(
            title, symbol, Of($"α_cr,{buckling.Subscript}", factor.Value) * action,
            buckling.Clause, buckling.Dimension);
    }

    /// <summary>
    /// In class 4, SIA 263 B.4 counts the warping part of Mcr alone. Its share is taken from the longest span between
    /// lateral supports, on forks; one that sways counts twice.
    /// </summary>
    private Term? WithoutSaintVenant(Term critical)
    {
        if (section.Kind is not (ProfileKind.ISection or ProfileKind.Channel))
            return sheet.Refuse("In class 4, SIA 263 leaves Saint-Venant's torsion out of Mcr. Give that 'Mcr'.");
        double length = segment.Spans(BucklingType.AboutMinor).Max(span => span.Sways ? 2 * span.Length : span.Length);
        var stiffness = basis.Member.Bar.Section;
        var ratio = Of("GI_t", stiffness.GIt) * Of("L", length).Squared() / (Pi.Squared() * Of("EI_w", stiffness.EIw));
        return sheet.Add(
            "Critical moment without Saint-Venant's torsion", "M_cr,w", critical / Sqrt(1 + ratio), new("", "B.4"),
            PhysicalDimension.Moment);
    }

    /// <summary>Euler's load for a given buckling length; null without one.</summary>
    private Term? GivenCriticalForce(SectionAxis axis) => options.BucklingLengthAbout(axis) is { } length
        ? Pi.Squared() * Of("E", Material.YoungsModulus) * Of($"I_{axis.Name}", axis.SecondMoment)
            / Of($"L_cr,{axis.Name}", length).Squared()
        : null;

    /// <summary>
    /// A given buckling length that is longer than the model's also lowers the mode in which that bending is coupled to
    /// twist. A shorter one does not raise it, since it says nothing of what holds the twist.
    /// </summary>
    private Term CoupledToGivenLengths(BucklingCase buckling, Term critical)
    {
        double compression = segment.FirstOrder.Compression;
        (double Beta, double Model, double Given)[] axes =
        [
            .. from axis in new[] { section.Major, section.Minor }
               where section.IsCoupledToTwist(axis) && (options.BucklingLengthY ?? options.BucklingLengthZ) is not null
               let model = segment.Factor(section.TypeAbout(axis)).Value * compression
               select (Math.Pow(section.LeverArm(axis), 2) / section.PolarRadiusSquared, model,
                   Math.Min(model, GivenCriticalForce(axis)?.Value ?? model)),
        ];
        if (!axes.Any(axis => axis.Given < (1 - frame.Result.Options.Tolerance) * axis.Model))
            return critical;
        return sheet.Given(
            "Critical force, with the given buckling length", $"N_cr,{buckling.Subscript}",
            FlexuralTorsionalCoupling.WithLowerFlexuralForces(critical.Value, axes),
            buckling.Clause, buckling.Dimension);
    }

    /// <summary>
    /// A given buckling length that is not longer than the span ignores sway. That is right only if the forces include
    /// the sway's effects, or if braces that the model lacks prevent it. First order assumes such braces, with a
    /// warning. Second order does not, since its forces would then be wrong too.
    /// </summary>
    private void CheckGivenLength(BucklingType type, double length, string key)
    {
        double depth = basis.Member.Bar.Section.Depth;
        if (length < depth)
        {
            var reason = new Phrase("'{0}' is {1:G4} mm, less than the section is deep. Check its unit.", key, length);
            sheet.Refuse(reason);
            sheet.Warnings.Add(new(WarningCodes.Implausible, reason.ToString()));
        }

        var sway = segment.Spans(type).Where(span => !span.IsShorterThan(length))
            .SelectMany(span => segment.SwayModes(span, type, frame.Sway.SensitiveModes))
            .FirstOrDefault(mode => !frame.Sway.IsIncludedInForces(mode, options));
        if (sway is null)
            return;
        if (frame.IsSecondOrder)
        {
            sheet.Refuse(new(
                "'{0}' leaves out a sway mode whose factor {1:G3} is below 10, and so do the forces. Add a sway "
                + "imperfection along that mode, to the side that the loads push, or model what prevents it. If the "
                + "loads include equivalent horizontal forces, state 'imperfectionInLoads'.",
                key, sway.Factor));
        }
        else
        {
            sheet.Assume(FormattableString.Invariant($"As modelled, the member sways at the factor {sway.Factor:G3}, ")
                + $"but '{key}' is that of a member that does not. It holds only if a brace prevents that sway.");
        }
    }

    /// <summary>Buckling factors multiply first-order forces. A force that only second order brings has none.</summary>
    private bool HasFirstOrderAction(BucklingCase buckling)
    {
        if (segment.FirstOrder.ActionFor(buckling.Type, section) > 0
            || segment.Peak.ActionFor(buckling.Type, section) == 0
            || frame.PlaneHolds(basis.Member, buckling.Type))
            return true;
        sheet.Refuse(new(
            "A force arises in second order only, so no mode gives its critical value. Give '{0}'.", buckling.Key));
        return false;
    }

    /// <summary>
    /// A plane model holds the member sideways. The resistances are found for that, but the member passes only if the
    /// user states that it really is held.
    /// </summary>
    private void RequireRealLateralSupport(BucklingCase buckling)
    {
        if (options.IsHeldOutOfPlane == true)
        {
            sheet.Assume("It is taken as held against moving out of the plane and against twist, all along.");
            return;
        }

        sheet.Refuse(new(
            "A plane model cannot show buckling out of its plane, so the resistances leave it out. Model the lateral "
            + "supports without 'plane', or give '{0}', or state 'heldOutOfPlane'.",
            buckling.Key));
    }

    private ReductionCurve? ColumnCurve(SectionAxis axis)
    {
        var given = axis.UsesValuesOfY ? options.CurveY : options.CurveZ;
        var known = given ?? CurveTable.Flexural(sheet.Code, section, Material, axis.IsOwnY);
        return known is { } curve ? new(curve, Clause.ColumnCurve) : null;
    }

    private ReductionCurve? BeamCurve()
    {
        bool isRolled = options.LateralTorsionalMethod == LateralTorsionalMethod.Rolled && section.IsSymmetricI
            && basis.Member.Station is null;
        if (options.MomentCorrection is not null && !isRolled)
            sheet.Assume("kc is not used: it belongs to the method for rolled I-sections.");
        var known = options.LateralTorsionalCurve ?? CurveTable.LateralTorsional(sheet.Code, section, isRolled);
        if (known is not { } curve)
            return null;
        return isRolled
            ? new(curve, Clause.RolledBeamCurve, ReductionCurve.LongPlateau)
            {
                IsForRolledSections = true,
                MomentCorrection = options.MomentCorrection,
            }
            : new(curve, Clause.BeamCurve, basis.IsSia ? ReductionCurve.LongPlateau : ReductionCurve.ShortPlateau);
    }

    /// <summary>
    /// On the plateau all curves give χ = 1. So a stocky beam is covered even if SIA 263 names no curve.
    /// </summary>
    private ReductionCurve? OnPlateau(double slenderness) => basis.IsSia && slenderness <= ReductionCurve.LongPlateau
        ? new(BucklingCurve.D, Clause.BeamCurve, ReductionCurve.LongPlateau)
        : null;

    private ReductionCurve? AskForCurve(string key)
    {
        sheet.Refuse(new("No buckling curve is known for this section. Give '{0}'.", key));
        return null;
    }

    /// <summary>One type of buckling to verify.</summary>
    /// <param name="Type">The type.</param>
    /// <param name="Kind">Its name in the results.</param>
    /// <param name="Subscript">Of its symbols, such as y or LT.</param>
    /// <param name="Action">NEd or MEd.</param>
    /// <param name="Given">The critical value, if the user has given it.</param>
    /// <param name="Key">The key by which the user can give it.</param>
    private sealed record BucklingCase(
        BucklingType Type, BucklingKind Kind, string Subscript, Term Action, Term? Given, string Key)
    {
        public bool IsBeam => Type == BucklingType.LateralTorsional;

        public PhysicalDimension Dimension => IsBeam ? PhysicalDimension.Moment : PhysicalDimension.Force;

        public Clause Clause =>
            IsBeam ? Clause.BeamCurve : Type == BucklingType.Torsional ? Clause.TorsionalColumn : Clause.ColumnCurve;
    }
}
