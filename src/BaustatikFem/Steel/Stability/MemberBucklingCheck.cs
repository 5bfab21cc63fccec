using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>A resistance to one kind of buckling, as symbols for further steps.</summary>
/// <param name="Force">Nb,Rd or Mb,Rd.</param>
/// <param name="Slenderness">λ̄.</param>
/// <param name="Point">Null where the member cannot buckle so.</param>
internal sealed record BucklingTerms(Term Force, Term Slenderness, BucklingResistance? Point);

/// <summary>Flexural, torsional and lateral-torsional buckling, each on its own. Null stands for not covered.</summary>
internal sealed class MemberBucklingCheck(DesignBasis basis, FrameStability frame, BucklingStretch stretch)
{
    private readonly CheckSheet sheet = basis.Sheet;
    private readonly SteelSection section = basis.Section;
    private readonly CheckOptions options = basis.Options;

    private Material Material => basis.Member.Result.Material;

    public BucklingTerms? Flexural(SectionAxis axis, Term compression)
    {
        var type = section.TypeAbout(axis);
        var given = GivenCriticalForce(axis);
        if (options.BucklingLengthAbout(axis) is { } length)
            QuestionGivenLength(type, length, axis.TakesY ? "LcrY" : "LcrZ");
        var kind = new Case(type, BucklingKind.Flexural, axis.Name, compression, given, axis.TakesY ? "LcrY" : "LcrZ");
        return Resist(kind, new("Flexural buckling about {0}", axis.Name), () => ColumnCurve(axis.TakesY));
    }

    public BucklingTerms? Torsional(Term compression)
    {
        var (kind, index, title) = section.IsEccentric
            ? (BucklingKind.FlexuralTorsional, "TF", (Phrase)"Flexural-torsional buckling")
            : (BucklingKind.Torsional, "T", "Torsional buckling");
        return Resist(
            new(BucklingType.Torsional, kind, index, compression, options.TorsionalCriticalForce, "NcrT"),
            title,
            () => ColumnCurve(aboutY: false));
    }

    public BucklingTerms? LateralTorsional(Term moment)
    {
        var kind = new Case(
            BucklingType.LateralTorsional, BucklingKind.LateralTorsional, basis.IsSia ? "D" : "LT", moment,
            options.CriticalMoment, "Mcr");
        return Resist(kind, "Lateral-torsional buckling", BeamCurve);
    }

    private BucklingTerms? Resist(Case kind, Phrase title, Func<ReductionCurve?> curve)
    {
        if (kind.Given is null && frame.PlaneHolds(basis.Member, kind.Type))
            QuestionThePlane(kind);
        if (kind.Given is null && !IsSeenInFirstOrder(kind))
            return null;
        var strength = (kind.IsBeam ? basis.Modulus(section.Major) : section.Area) * basis.Strength;
        var clause = kind.IsBeam ? Clause.Beam : Clause.Column;
        string symbol = !kind.IsBeam ? $"N_{(basis.IsSia ? "K" : "b")},{kind.Index},Rd"
            : basis.IsSia ? "M_D,Rd" : "M_b,Rd";
        var factor = kind.Given is null ? stretch.Factor(kind.Type) : null;
        if (factor is { Value: double.PositiveInfinity })
        {
            var full = sheet.Add(
                "Resistance where this buckling cannot occur", symbol, strength / basis.StabilityFactor, clause,
                kind.Dimension);
            return new(full, Of($"λ̄_{kind.Index}", 0), null);
        }

        var critical = Critical(kind, factor);
        if (kind.Type == BucklingType.Torsional && factor is not null)
            critical = CoupledToGivenLengths(kind, critical);
        var slenderness = sheet.Add("Relative slenderness", $"λ̄_{kind.Index}", Sqrt(strength / critical), kind.Clause);

        // On the plateau of SIA's Kippen all curves are one, so hollow sections need none.
        bool isStocky = kind.IsBeam && basis.IsSia && slenderness.Value <= 0.4;
        if ((curve() ?? (isStocky ? new(BucklingCurve.D, Clause.BeamCurve, 0.4) : AskForCurve(kind))) is not { } shape)
            return null;
        var reduction = shape.Reduction(sheet, kind.Index, slenderness);
        var resistance = sheet.Add(
            "Buckling resistance", symbol, reduction * strength / basis.StabilityFactor, clause, kind.Dimension);
        sheet.Verify(title, kind.Action / resistance, clause);
        sheet.Buckling.Add(new(shape)
        {
            Kind = kind.Kind,
            Axis = kind.IsBeam ? section.Major.Name : kind.Kind == BucklingKind.Flexural ? kind.Index : null,
            Action = kind.Action.Value,
            CriticalValue = critical.Value,
            IsLowerBound = factor is { Mode: null },
            Slenderness = slenderness.Value,
            Resistance = resistance.Value,
        });
        return new(resistance, slenderness, sheet.Buckling[^1]);
    }

    private Term Critical(Case kind, CriticalFactor? factor)
    {
        string symbol = kind.IsBeam ? "M_cr" : $"N_cr,{kind.Index}";
        if (factor is null)
            return sheet.Add("Critical value, as given", symbol, kind.Given!, kind.Clause, kind.Dimension);
        Phrase title = factor.Mode is null
            ? "Critical value, at least: the member buckles in none of the modes found"
            : kind.IsBeam ? "Critical moment, from the frame's mode" : "Critical force, from the frame's mode";
        var action = frame.IsSecondOrder
            ? Of(kind.IsBeam ? "M_I" : "N_I", stretch.FirstOrder.Driving(kind.Type, section))
            : kind.Action;
        return sheet.Add(title, symbol, Of($"α_cr,{kind.Index}", factor.Value) * action, kind.Clause, kind.Dimension);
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
    private Term CoupledToGivenLengths(Case kind, Term critical)
    {
        double compression = stretch.FirstOrder.Compression;
        (double Beta, double Model, double Given)[] axes =
        [
            .. from axis in new[] { section.Major, section.Minor }
               where section.IsCoupledToTwist(axis) && (options.BucklingLengthY ?? options.BucklingLengthZ) is not null
               let model = stretch.Factor(section.TypeAbout(axis)).Value * compression
               select (Math.Pow(section.LeverArm(axis), 2) / section.PolarRadiusSquared, model,
                   Math.Min(model, GivenCriticalForce(axis)?.Value ?? model)),
        ];
        if (!axes.Any(axis => axis.Given < (1 - frame.Result.Options.Tolerance) * axis.Model))
            return critical;
        return sheet.Given(
            "Critical force, with the given buckling length", $"N_cr,{kind.Index}",
            FlexuralTorsionalCoupling.WithLowerFlexuralForces(critical.Value, axes), kind.Clause, kind.Dimension);
    }

    /// <summary>
    /// A length within the span leaves out a sway. That is right if the forces hold the sway's effects, or if braces
    /// that the model lacks prevent it. In second order the model is the user's statement of what sways.
    /// </summary>
    private void QuestionGivenLength(BucklingType type, double length, string key)
    {
        double depth = basis.Member.Bar.Section.Depth;
        if (length < depth)
        {
            var reason = new Phrase("'{0}' is {1:G4} mm, less than the section is deep. Check its unit.", key, length);
            sheet.Refuse(reason);
            sheet.Warnings.Add(new(WarningCodes.Implausible, reason.ToString()));
        }

        var sway = stretch.Spans(type).Where(span => !span.IsShorterThan(length))
            .SelectMany(span => stretch.SwayModes(span, type, frame.Sway.SensitiveModes))
            .FirstOrDefault(mode => !frame.Sway.IsInForces(mode));
        if (sway is null)
            return;
        if (frame.IsSecondOrder)
        {
            sheet.Refuse(new(
                "'{0}' leaves out a sway mode whose factor {1:G3} is below 10, and so do the forces. Add a sway "
                + "imperfection in the direction of that mode, or model what prevents it.",
                key, sway.Factor));
        }
        else
        {
            sheet.Assume(FormattableString.Invariant($"As modelled, the member sways at the factor {sway.Factor:G3}, ")
                + $"but '{key}' is that of a member that does not. It holds only if a brace prevents that sway.");
        }
    }

    private bool IsSeenInFirstOrder(Case kind)
    {
        if (stretch.FirstOrder.Driving(kind.Type, section) > 0 || stretch.Peak.Driving(kind.Type, section) == 0
            || frame.PlaneHolds(basis.Member, kind.Type))
            return true;
        sheet.Refuse(new(
            "A force arises in second order only, so no mode gives its critical value. Give '{0}'.", kind.Key));
        return false;
    }

    /// <summary>The resistances are those of the member as modelled, but it passes only if the hold is real.</summary>
    private void QuestionThePlane(Case kind)
    {
        if (options.IsHeldOutOfPlane == true)
        {
            sheet.Assume("It is taken as held against moving out of the plane and against twist, all along.");
            return;
        }

        sheet.Refuse(new(
            "A plane model cannot show buckling out of its plane, so the resistances leave it out. Model the lateral "
            + "supports without 'plane', or give '{0}', or state 'heldOutOfPlane'.",
            kind.Key));
    }

    private ReductionCurve? ColumnCurve(bool aboutY) =>
        ((aboutY ? options.CurveY : options.CurveZ) ?? CurveTable.Flexural(sheet.Code, section, Material, aboutY))
            is { } curve
            ? new(curve, Clause.ColumnCurve)
            : null;

    private ReductionCurve? BeamCurve()
    {
        bool isRolled = options.LateralTorsionalMethod == LateralTorsionalMethod.Rolled && section.IsSymmetricI;
        if (options.MomentCorrection is not null && !isRolled)
            sheet.Assume("kc is not used: it belongs to the method for rolled I-sections.");
        var known = options.LateralTorsionalCurve ?? CurveTable.LateralTorsional(sheet.Code, section, isRolled);
        if (known is not { } curve)
            return null;
        return isRolled
            ? new(curve, Clause.RolledBeamCurve, 0.4)
            {
                IsForRolledSections = true,
                MomentCorrection = options.MomentCorrection,
            }
            : new(curve, Clause.BeamCurve, basis.IsSia ? 0.4 : 0.2);
    }

    private ReductionCurve? AskForCurve(Case kind)
    {
        string key = kind.IsBeam ? "curveLT" : kind.Key == "LcrY" ? "curveY" : "curveZ";
        sheet.Refuse(new("No buckling curve is known for this section. Give '{0}'.", key));
        return null;
    }

    /// <summary>One kind of buckling, with the critical value if one is given and the key that would give it.</summary>
    private sealed record Case(BucklingType Type, BucklingKind Kind, string Index, Term Action, Term? Given, string Key)
    {
        public bool IsBeam => Type == BucklingType.LateralTorsional;

        public PhysicalDimension Dimension => IsBeam ? PhysicalDimension.Moment : PhysicalDimension.Force;

        public Clause Clause =>
            IsBeam ? Clause.BeamCurve : Type == BucklingType.Torsional ? Clause.TorsionalColumn : Clause.ColumnCurve;
    }
}
