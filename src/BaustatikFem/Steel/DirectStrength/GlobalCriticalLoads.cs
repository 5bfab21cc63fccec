using static BaustatikFem.DirectStrengthCurves;

namespace BaustatikFem;

/// <summary>
/// Pcre and Mcre of a member: as the user gives them, or else from the modes of the frame. Each is null where the
/// member cannot buckle so.
/// </summary>
internal sealed class GlobalCriticalLoads(
    CheckSheet sheet, LoadedMember member, FrameStability frame, BucklingSegment segment, CheckOptions options)
{
    private readonly SteelSection section = member.Section;

    public Term? Force()
    {
        double OfAxis(SectionAxis axis) =>
            Critical(section.TypeAbout(axis), EulerLoad(axis), axis.UsesValuesOfY ? "LcrY" : "LcrZ");
        double lowest = Math.Min(OfAxis(section.Major), OfAxis(section.Minor));
        if (section.CanBuckleTorsionally)
            lowest = Math.Min(lowest, CoupledToGivenLengths());
        return Written(lowest, "P_cre", "E2", PhysicalDimension.Force);
    }

    public Term? Moment(SectionAxis axis)
    {
        double critical = double.PositiveInfinity;
        if (axis == section.Major)
        {
            critical = Critical(BucklingType.LateralTorsional, options.CriticalMoment, "Mcr");
        }
        else if (section.IsEccentric && !frame.IsPlane && segment.FirstOrder.MomentAbout(section.Major) == 0)
        {
            // A hat or a channel can tip over even when it is bent about its minor axis.
            critical = frame.Analyses.Under(BucklingEffect.Bending).LowestFactor * segment.FirstOrder.MomentAbout(axis);
        }

        return critical > 0 ? Written(critical, "M_cre", "F2.1", PhysicalDimension.Moment) : null;
    }

    private Term? Written(double value, string symbol, string clause, PhysicalDimension dimension) =>
        double.IsFinite(value)
            ? sheet.Given("Critical value of global buckling", symbol, value, Section(clause), dimension)
            : null;

    private double? EulerLoad(SectionAxis axis)
    {
        if (options.BucklingLengthAbout(axis) is not { } length)
            return null;
        if (length < member.Bar.Section.Depth)
        {
            sheet.Refuse(new(
                "'{0}' is {1:G4} mm, less than the section is deep. Check its unit.",
                axis.UsesValuesOfY ? "LcrY" : "LcrZ", length));
        }

        return Math.PI * Math.PI * member.Result.Material.YoungsModulus * axis.SecondMoment / (length * length);
    }

    /// <summary>A given length that is longer than the model's also lowers the mode that couples it to twist.</summary>
    private double CoupledToGivenLengths()
    {
        double critical = Critical(BucklingType.Torsional, options.TorsionalCriticalForce, "NcrT");
        (double Beta, double Model, double Given)[] axes =
        [
            .. from axis in new[] { section.Major, section.Minor }
               where section.IsCoupledToTwist(axis)
               let model = segment.Factor(section.TypeAbout(axis)).Value * segment.FirstOrder.Compression
               select (Math.Pow(section.LeverArm(axis), 2) / section.PolarRadiusSquared, model,
                   Math.Min(model, EulerLoad(axis) ?? model)),
        ];
        return options.TorsionalCriticalForce is null && double.IsFinite(critical)
            && Array.Exists(axes, axis => axis.Given < axis.Model)
                ? FlexuralTorsionalCoupling.WithLowerFlexuralForces(critical, axes)
                : critical;
    }

    private double Critical(BucklingType type, double? given, string key)
    {
        if (given is { } value)
            return value;
        if (frame.PlaneHolds(member, type))
        {
            if (options.IsHeldOutOfPlane == true)
            {
                sheet.Assume("It is taken as held against moving out of the plane and against twist, all along.");
            }
            else
            {
                sheet.Refuse(new(
                    "A plane model cannot show buckling out of its plane, so the resistances leave it out. Model the "
                    + "lateral supports without 'plane', or give '{0}', or state 'heldOutOfPlane'.",
                    key));
            }

            return double.PositiveInfinity;
        }

        double action = segment.FirstOrder.ActionFor(type, section);
        if (action == 0 && segment.Peak.ActionFor(type, section) > 0)
        {
            sheet.Refuse(
                new("A force arises in second order only, so no mode gives its critical value. Give '{0}'.", key));
        }

        return action > 0 ? segment.Factor(type).Value * action : double.PositiveInfinity;
    }
}
