using BaustatikFem.Sparse;
using static BaustatikFem.TriangleBasis;

namespace BaustatikFem;

/// <summary>
/// Assembles the one weak form that every section needs. It does by tables what <see cref="FieldSpace"/> does for any
/// form by quadrature, since the speed of the whole analysis depends on it.
/// </summary>
internal static class LaplacianAssembly
{
    /// <summary>
    /// An element's diagonal entries over c are about its length over its thickness. Beyond this ratio it is a sliver.
    /// </summary>
    private const double SliverAspectRatio = 1e6;

    /// <summary>A sliver's springs over its diagonal entries: some hundred times the round-off of those.</summary>
    private const double SpringRatio = 1e-13;

    /// <summary>Adds ∫c·∇u·∇v dA over one element.</summary>
    public static void AddLaplacian(
        this ElementSpace space, SymmetricMatrix matrix, int element, ReadOnlySpan<MappedPoint> points, double c)
    {
        var own = space.UnknownsOf(element);
        Span<double> entries = stackalloc double[own.Length * own.Length];
        var laplacian = space.IsCubic ? Laplacian.Cubic : Laplacian.Quadratic;
        laplacian.Integrate(points, space.Mesh.Facts[element].IsCurved, c, entries);

        // The diagonal entries of two corners. In a sliver, at least one of any two is large.
        double stiffness = entries[0] + entries[own.Length + 1];
        if (stiffness > SliverAspectRatio * c)
            AddWeakSprings(entries, own.Length, SpringRatio * stiffness);
        for (int entry = 0; space.IsCubic && entry < entries.Length; entry++)
            entries[entry] *= ElementSpace.Sign(own, entry / CubicCount) * ElementSpace.Sign(own, entry % CubicCount);
        matrix.Add(own, entries);
    }

    /// <summary>
    /// A sliver is so much stiffer across than along that the latter is lost in round-off, and its matrix can become
    /// indefinite. Weak springs between its nodes prevent that. They act like a thickness of about 1e-9 of the section.
    /// </summary>
    private static void AddWeakSprings(Span<double> entries, int size, double spring)
    {
        for (int entry = 0; entry < entries.Length; entry++)
        {
            var (row, column) = Math.DivRem(entry, size);
            bool joinsNodes = row < QuadraticCount && column < QuadraticCount;
            entries[entry] += (row == column ? spring : 0) - (joinsNodes ? spring / QuadraticCount : 0);
        }
    }
}
