namespace BaustatikFem;

/// <summary>
/// Three strain planes of which a load does work on the first alone. They are orthonormal in the mean of ε² over the
/// section, so the searches that use them do not depend on the section's size, proportions or rotation.
/// </summary>
internal sealed class StrainBasis
{
    private readonly SectionGeometry geometry;

    public StrainBasis(SectionGeometry geometry, StressResultant load)
    {
        this.geometry = geometry;
        var bending = geometry.BendingSlope(load.Forces);
        var uphill = new StrainPlane(0, bending).Uphill;

        // The elastic strains of the load are a·uniform + b·curved. The same two give a plane at right angles to them.
        StrainPlane uniform = new(1, default), curved = new(0, uphill / RadiusAlong(uphill));
        double axial = load.NormalForce / geometry.Area, flexural = bending.Length * RadiusAlong(uphill);
        double size = double.Hypot(axial, flexural);
        Along = axial / size * uniform + flexural / size * curved;
        First = -flexural / size * uniform + axial / size * curved;
        var sideways = Moments(uphill).Left.Unit;
        Second = new(0, sideways / RadiusAlong(sideways));
        Work = load.WorkOn(Along);
    }

    /// <summary>The shape of the elastic strains under the load.</summary>
    public StrainPlane Along { get; }

    public StrainPlane First { get; }

    public StrainPlane Second { get; }

    /// <summary>The work of the load on <see cref="Along"/>, which measures the load as a force.</summary>
    public double Work { get; }

    public StrainPlane Plane(double along, PointYZ across) => along * Along + across.Y * First + across.Z * Second;

    /// <summary>The part of a resultant that is no multiple of the load.</summary>
    public PointYZ Across(StressResultant resultant) => new(resultant.WorkOn(First), resultant.WorkOn(Second));

    /// <summary>∫(s·r)·r dA.</summary>
    private PointYZ Moments(PointYZ slope) => new(
        geometry.SecondMomentZ * slope.Y + geometry.ProductMoment * slope.Z,
        geometry.ProductMoment * slope.Y + geometry.SecondMomentY * slope.Z);

    private double RadiusAlong(PointYZ direction) => Math.Sqrt(Moments(direction).Dot(direction) / geometry.Area);
}
