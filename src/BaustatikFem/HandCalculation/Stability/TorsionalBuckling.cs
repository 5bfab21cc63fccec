using MathNet.Numerics.RootFinding;

namespace BaustatikFem;

/// <summary>The critical forces of a column that twists. The buckling length is that of its warping.</summary>
internal static class TorsionalBuckling
{
    /// <summary>The search for the cubic's root ends at this share of the least uncoupled force.</summary>
    private const double JustBelowLeast = 1 - 1e-9;

    /// <summary>The relative accuracy of that root, far beyond the digits that are shown.</summary>
    private const double RootAccuracy = 1e-12;

    /// <summary>Ncr,T, and the polar radius of gyration about the shear centre.</summary>
    public static (HandValue Force, Term Radius) Pure(SectionProperties s, Material material, HandValue bucklingLength)
    {
        var sheet = new Worksheet();
        var length = sheet.Include(bucklingLength);
        var offset = s.ShearCentre!.Value - s.Centroid;
        var polar = (Term.Of("I_y", s.SecondMomentY) + Term.Of("I_z", s.SecondMomentZ)) / Term.Of("A", s.Area) +
            Term.Of("e", offset.Length).Squared();
        var radius = sheet.Add(
            "Polar radius about the shear centre", "i_0", Term.Sqrt(polar), PhysicalDimension.Length);
        var stiffness = Term.Of("G", material.ShearModulus) * Term.Of("I_t", s.TorsionConstant) +
            Term.Pi.Squared() * Term.Of("E", material.YoungsModulus) * Term.Of("I_w", s.WarpingConstant!.Value) /
            length.Squared();
        sheet.Add("Critical force for twisting", "N_cr,T", stiffness / radius.Squared(), PhysicalDimension.Force);
        return (sheet.Result, radius);
    }

    /// <summary>
    /// The lowest force at which twisting and bending act together. Bending about an axis couples through the shear
    /// centre's offset along that axis. One axis gives a quadratic, two give a cubic.
    /// </summary>
    public static HandValue Coupled(
        HandValue twisting, Term radius, IReadOnlyList<(HandValue Force, Term Offset)> bending)
    {
        var sheet = new Worksheet();
        var nt = sheet.Include(twisting);
        var (n1, e1) = (sheet.Include(bending[0].Force), bending[0].Offset);
        Term force;
        if (bending.Count == 1)
        {
            var beta = sheet.Add("Coupling factor", "β", 1 - (e1 / radius).Squared(), PhysicalDimension.None);
            force = 2 * n1 * nt / (n1 + nt + Term.Sqrt((n1 + nt).Squared() - 4 * beta * n1 * nt));
        }
        else
        {
            var (n2, e2) = (sheet.Include(bending[1].Force), bending[1].Offset);
            Term Left(Term n) => radius.Squared() * (n1 - n) * (n2 - n) * (nt - n);
            Term Right(Term n) => n.Squared() * (e1.Squared() * (n2 - n) + e2.Squared() * (n1 - n));
            double least = Term.Min(n1, n2, nt).Value, scale = Left(0).Value;
            double Residual(double share) => (Left(share * least).Value - Right(share * least).Value) / scale;

            // Where both bending forces are equal, the least of them is a root too, but not the lowest.
            double share = Residual(JustBelowLeast) < 0 ? Brent.FindRoot(Residual, 0, JustBelowLeast, RootAccuracy) : 1;
            force = Term.Relation(Left(Term.Unknown("N")), "=", Right(Term.Unknown("N")), share * least);
        }
        sheet.Add("Critical force for bending and twisting", "N_cr,TF", force, PhysicalDimension.Force);
        return sheet.Result;
    }
}
