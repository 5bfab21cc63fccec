using static BaustatikFem.PhysicalDimension;

namespace BaustatikFem;

/// <summary>
/// Sets the classical formulas for a plastic section and for an open joint beside the exact values. A section for which
/// there is none gets no row.
/// </summary>
internal sealed class CapacityComparison(SectionResult section, SectionCapacity capacity, string? forcesName)
{
    /// <summary>Areas that differ by less than this share are equal.</summary>
    private const double RoundOff = 1e-9;

    private static readonly Phrase PlasticFactor = "Plastic factor";

    private readonly SectionGeometry geometry = section.Geometry;
    private readonly SectionForces forces = capacity.Forces;

    private bool IsAboutY => forces.MomentZ == 0;

    private Term NormalForce => Term.Abs(Term.Of("N", forces.NormalForce));

    private Term Moment => Term.Abs(IsAboutY ? Term.Of("M_y", forces.MomentY) : Term.Of("M_z", forces.MomentZ));

    /// <summary>b along the axis of the moment, and h across it.</summary>
    private (Term Width, Term Depth) Sides => geometry.Max - geometry.Min is var (y, z) && IsAboutY
        ? (Term.Of("b", y), Term.Of("h", z))
        : (Term.Of("b", z), Term.Of("h", y));

    private bool IsRectangle =>
        capacity.Section.Zones[0].Area >= (1 - RoundOff) * Sides.Width.Value * Sides.Depth.Value;

    public static IEnumerable<ComparisonRow> RowsOf(
        SectionResult section, SectionCapacity? capacity, string? forcesName) =>
        capacity is { IsLoaded: true, Forces: { MomentY: 0 } or { MomentZ: 0 } } && !section.HasSeveralMaterials
            && new CapacityComparison(section, capacity, forcesName).Row() is { } row
            ? [row]
            : [];

    private ComparisonRow? Row()
    {
        var material = capacity.Section.Zones[0].Material;
        if (material is { Curve: null, YieldStrength: { } fy })
        {
            return Plastic(Term.Of("f_y", fy)) is { } hand
                ? new(PlasticFactor, hand, capacity.PlasticFactor) { Forces = forcesName }
                : null;
        }

        return material.Law!.TensileStrength == 0 && IsRectangle && capacity.State is { } state
            && OpenJoint(state) is { } joint
            ? new("Edge stress of the open joint", joint, state.MinStress) { Forces = forcesName }
            : null;
    }

    private Attempt? Plastic(Term fy)
    {
        var sheet = new Worksheet();
        Term NormalRatio(Term area) => sheet.Add(
            "Share of the plastic normal force", "n",
            NormalForce / sheet.Add("Plastic normal force", "N_pl", area * fy, Force), None);
        Term MomentRatio(Term modulus) => sheet.Add(
            "Share of the plastic moment", "m",
            Moment / sheet.Add("Plastic moment", "M_pl", modulus * fy, PhysicalDimension.Moment), None);
        Attempt Result(Phrase method, Term factor, Phrase? remark = null)
        {
            sheet.Add(PlasticFactor, "α_pl", factor, None);
            return new(method, sheet.Result, remark);
        }

        Phrase blocks = "Stress blocks";
        if (Moment.Value == 0)
            return Result(blocks, 1 / NormalRatio(Term.Of("A", geometry.Area)));
        if (IsRectangle)
        {
            // The positive root of α·m + (α·n)² = 1.
            var (b, h) = Sides;
            var (n, m) = (NormalRatio(b * h), MomentRatio(b * h.Squared() / 4));
            return Result("Rectangle: M/Mpl + (N/Npl)² = 1", 2 / (m + Term.Sqrt(m.Squared() + 4 * n.Squared())));
        }

        var plasticModulus = Term.Of("W_pl", (IsAboutY ? geometry.PlasticModulusY : geometry.PlasticModulusZ)!.Value);
        if (forces.NormalForce == 0)
        {
            var hand = Result(blocks, 1 / MomentRatio(plasticModulus));
            return hand.Value!.Value <= (1 + Math.Sqrt(RoundOff)) * capacity.PlasticFactor ? hand : hand with
            {
                Remark = "Wpl holds the neutral axis parallel to that of the moment, which takes a second moment. "
                    + "Without it, the axis is skew and the section carries less.",
            };
        }

        if (!IsAboutY || section.Section is not Profile { Kind: ProfileKind.ISection, Dimensions: { } d }
            || (d.Width, d.FlangeThickness) != (d.BottomWidth, d.BottomFlangeThickness))
        {
            return null;
        }

        // M/Mpl = (1 − n) / (1 − a/2) ≤ 1, solved for the factor on n and m.
        var area = Term.Of("A", geometry.Area);
        var flanges = 2 * Term.Of("b", d.Width) * Term.Of("t_f", d.FlangeThickness);
        var (axial, bending) = (NormalRatio(area), MomentRatio(plasticModulus));
        var web = sheet.Add("Share of the area outside the flanges", "a", Term.Min((area - flanges) / area, 0.5), None);
        return Result(
            "EN 1993-1-1 6.2.9", Term.Min(1 / bending, 1 / (axial + (1 - web / 2) * bending)),
            "The code replaces the curved interaction of an I-section by two straight lines.");
    }

    /// <summary>Null unless a compression acts between the kern and the edge.</summary>
    private Attempt? OpenJoint(InelasticState state)
    {
        var (b, h) = Sides;
        if (!(forces.NormalForce < 0 && Moment.Value / NormalForce.Value > h.Value / 6))
            return null;

        // The stresses form a triangle whose centroid lies under the load, so it is 3·c long.
        var sheet = new Worksheet();
        var e = sheet.Add("Eccentricity of the load", "e", Moment / NormalForce, Length);
        var c = sheet.Add("Distance of the load from the edge", "c", h / 2 - e, Length);
        sheet.Add("Edge stress of the open joint", "σ_min", 2 * Term.Of("N", forces.NormalForce) / (3 * b * c), Stress);
        Attempt hand = new("Triangle of stresses", sheet.Result);
        return capacity.Section.ProportionalRatio(state.Strains) <= 1 + RoundOff ? hand : hand with
        {
            Remark = "The formula is for a linear material, and the edge is strained beyond that range.",
        };
    }
}
