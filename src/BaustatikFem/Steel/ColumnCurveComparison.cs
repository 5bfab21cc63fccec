namespace BaustatikFem;

/// <summary>χ·A·fy by the column curves of EN 1993-1-1 beside the ultimate load of a single column.</summary>
internal static class ColumnCurveComparison
{
    /// <summary>Null unless the member is an ideally plastic column of class 1 to 3 whose curves are known.</summary>
    public static ComparisonRow? Row(FrameResult result, CancellationToken cancellation)
    {
        if (result is not { LoadCase.Ultimate.IsPlastic: true, Ultimate: { } found }
            || SingleSpan.Obstacle(result.Frame) is not null)
        {
            return null;
        }

        SingleSpan span = new(result);
        if (!ColumnComparison.Applies(span) || span.Bar.Material is not { Curve: null, YieldStrength: { } fy })
            return null;

        // Like the finite elements, this takes the material's own fy, and a plane as holding the member.
        bool? isHeld = result.Frame.Plane is null ? null : true;
        CheckOptions options = new() { YieldStrength = fy, IsHeldOutOfPlane = isHeld };
        var straight = span.Buckled(0, cancellation);
        var check = MemberCheck.Of(straight, DesignCode.Eurocode3, options, null, cancellation).Values.Single();
        if (Governing(check) is not { } buckling)
            return null;

        CheckSheet sheet = new(DesignCode.Eurocode3);
        var (clause, force) = (buckling.Shape.Clause, PhysicalDimension.Force);
        Term area = Term.Of("A", span.Section.Area), strength = Term.Of("f_y", fy);
        var critical = sheet.Given("Critical force", "N_cr", buckling.CriticalValue, clause, force);
        var slenderness = sheet.Add("Relative slenderness", "λ̄", Term.Sqrt(area * strength / critical), clause);
        var reduction = buckling.Shape.Reduction(sheet, buckling.Axis ?? "T", slenderness);
        sheet.Add("Carrying capacity", "N_u", reduction * area * strength, clause, force);
        Attempt hand = new(
            new("χ·A·fy, curve {0}", buckling.Curve.Letter()), new(sheet.Steps),
            (Phrase)"The curve stands for a bow of L/1000 with residual stresses. Neither value has a partial factor.");
        return new("Carrying capacity", hand, -found.Factor * straight.Members.Values.Single().Start.NormalForce);
    }

    /// <summary>The kind of buckling that gives Nb,Rd; null unless that is χ·A·fy over a partial factor.</summary>
    public static BucklingResistance? Governing(MemberCheck check) =>
        check is { Code: not DesignCode.AisiS100, CompressionResistance: not null, SectionClass: <= 3 }
            ? check.Buckling.Where(each => each.Kind != BucklingKind.LateralTorsional).MinBy(each => each.Resistance)
            : null;
}
