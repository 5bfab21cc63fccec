namespace BaustatikFem;

/// <summary>The area values of a section as symbols, and the formulas of bending for any centroidal axes.</summary>
internal sealed record AreaTerms(Term A, PointYZ Centroid, Term Iy, Term Iz, Term Iyz)
{
    /// <summary>A coordinate under this share of the polar radius of gyration is round-off.</summary>
    private const double RoundOff = 1e-12;

    /// <summary>True if y and z are not the principal axes.</summary>
    public bool IsSkew => Iyz.Value != 0;

    public static AreaTerms Of(SectionGeometry s) =>
        Of(s.Area, s.Centroid, s.SecondMomentY, s.SecondMomentZ, s.ProductMoment);

    public static AreaTerms Of(double area, PointYZ centroid, double iy, double iz, double iyz) =>
        new(Term.Of("A", area), centroid, Term.Of("I_y", iy), Term.Of("I_z", iz), Term.Of("I_yz", iyz));

    private Term Determinant => Iy * Iz - Iyz.Squared();

    /// <summary>A point's coordinates from the centroid, with round-off taken as zero.</summary>
    public (Term Y, Term Z) Central(PointYZ point, string subscript = "")
    {
        double noise = RoundOff * Math.Sqrt((Iy.Value + Iz.Value) / A.Value);
        Term Coordinate(string symbol, double value) =>
            Term.Of(symbol + subscript, Math.Abs(value) < noise ? 0 : value);
        return (Coordinate("y", point.Y - Centroid.Y), Coordinate("z", point.Z - Centroid.Z));
    }

    /// <summary>N/A + My·z/Iy − Mz·y/Iz and its skew form, without the forces that are zero.</summary>
    public Term NormalStress(Term y, Term z, SectionForces forces)
    {
        Term? sum = forces.NormalForce != 0 ? Term.Of("N", forces.NormalForce) / A : null;
        if (forces.MomentY != 0)
            sum = Plus(sum, AlongZ(Term.Of("M_y", forces.MomentY), y, z));
        if (forces.MomentZ != 0)
            sum = Minus(sum, AlongY(Term.Of("M_z", forces.MomentZ), y, z));
        return sum ?? 0;
    }

    /// <summary>
    /// Vz·Sy/Iy + Vy·Sz/Iz and its skew form: the shear flow into the part with these first moments. Null without
    /// shear.
    /// </summary>
    public Term? ShearFlow(Term sy, Term sz, SectionForces forces)
    {
        Term? sum = forces.ShearZ != 0 ? AlongZ(Term.Of("V_z", forces.ShearZ), sz, sy) : null;
        return forces.ShearY != 0 ? Plus(sum, AlongY(Term.Of("V_y", forces.ShearY), sz, sy)) : sum;
    }

    public static Term Plus(Term? sum, Term term) => sum is null ? term : sum + term;

    public static Term Minus(Term? sum, Term term) => sum is null ? -term : sum - term;

    private Term AlongZ(Term force, Term y, Term z) => IsSkew
        ? force * (Iz * z - Iyz * y) / Determinant
        : force * z / Iy;

    private Term AlongY(Term force, Term y, Term z) => IsSkew
        ? force * (Iy * y - Iyz * z) / Determinant
        : force * y / Iz;
}
