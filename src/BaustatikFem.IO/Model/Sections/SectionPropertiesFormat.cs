namespace BaustatikFem.IO;

/// <summary>Reads and writes <c>properties</c>: the values of a section as a table gives them.</summary>
internal static class SectionPropertiesFormat
{
    public static SectionProperties Read(ModelValue entry, Material? material)
    {
        entry.WithKeys("A", "Iy", "Iz", "It", "Iw", "Iyz", "Asy", "Asz", "centroid", "shearCentre", "yj", "zj");
        double Moment(string key) => entry.Required(key).Positive(QuantityKind.SecondMoment);
        return new(entry.Required("A").Positive(QuantityKind.Area), Moment("Iy"), Moment("Iz"), Moment("It"))
        {
            ProductMoment = entry.Component("Iyz", QuantityKind.SecondMoment),
            WarpingConstant = entry["Iw"]?.NotNegative(QuantityKind.WarpingConstant),
            ShearAreaY = entry["Asy"]?.Positive(QuantityKind.Area),
            ShearAreaZ = entry["Asz"]?.Positive(QuantityKind.Area),
            Centroid = entry["centroid"]?.Point() ?? default,
            ShearCentre = entry["shearCentre"]?.Point(),
            MonosymmetryY = entry["yj"]?.Length(),
            MonosymmetryZ = entry["zj"]?.Length(),
            Material = material,
        };
    }

    public static void Write(ObjectWriter entry, SectionProperties section)
    {
        entry.Quantity("A", section.Area, QuantityKind.Area);
        entry.Quantity("Iy", section.SecondMomentY, QuantityKind.SecondMoment);
        entry.Quantity("Iz", section.SecondMomentZ, QuantityKind.SecondMoment);
        entry.Quantity("It", section.TorsionConstant, QuantityKind.SecondMoment);
        entry.Component("Iw", section.WarpingConstant ?? 0, QuantityKind.WarpingConstant);
        entry.Component("Iyz", section.ProductMoment, QuantityKind.SecondMoment);
        entry.Quantity("Asy", section.ShearAreaY, QuantityKind.Area);
        entry.Quantity("Asz", section.ShearAreaZ, QuantityKind.Area);
        if (section.Centroid != default)
            entry.Point("centroid", section.Centroid);
        if (section.ShearCentre != section.Centroid)
            entry.Point("shearCentre", section.ShearCentre);
        entry.Length("yj", section.MonosymmetryY);
        entry.Length("zj", section.MonosymmetryZ);
    }
}
