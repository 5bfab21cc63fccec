namespace BaustatikFem.IO;

/// <summary>Reads and writes <c>plates</c>: the midlines of thin walls, as paths of one thickness each.</summary>
internal static class PlatesFormat
{
    public static Profile Read(ModelValue paths) => Profile.FromPlates([.. paths.Items().SelectMany(ReadPath)]);

    /// <summary>A plate that continues the one before it, with the same thickness, goes into the same path.</summary>
    public static void Write(ObjectWriter section, IReadOnlyList<Plate> plates)
    {
        List<(List<PointYZ> Points, double Thickness)> paths = [];
        foreach (var plate in plates)
        {
            if (paths is [.., var last] && last.Points[^1] == plate.From && last.Thickness == plate.Thickness)
                last.Points.Add(plate.To);
            else
                paths.Add(([plate.From, plate.To], plate.Thickness));
        }

        section.List("plates", paths.Select(path => section.ObjectOf(entry =>
        {
            entry.List("path", path.Points.Select(entry.PointOf));
            entry.Length("thickness", path.Thickness);
        })));
    }

    private static IEnumerable<Plate> ReadPath(ModelValue entry)
    {
        entry.WithKeys("path", "thickness", "closed");
        double thickness = entry.Required("thickness").Positive(QuantityKind.Length);
        var path = entry.Required("path").Items("two or more points [[y, z], …]", 2, int.MaxValue)
            .ConvertAll(point => point.Point());
        if (entry["closed"]?.Flag() == true && path[0] != path[^1])
            path.Add(path[0]);
        return path.Zip(path.Skip(1), (from, to) => new Plate(from, to, thickness));
    }
}
