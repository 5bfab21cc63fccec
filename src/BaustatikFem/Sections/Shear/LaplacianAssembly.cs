using static BaustatikFem.Sparse.ElementMatrices;
using static BaustatikFem.TriangleBasis;

namespace BaustatikFem;

/// <summary>
/// The one weak form that every section needs. It does by tables what <see cref="FieldSpace"/> does for any form by
/// quadrature, since the speed of the whole analysis depends on it.
/// </summary>
internal static class LaplacianAssembly
{
    /// <summary>
    /// An element's diagonal entries over c are about its length over its thickness. Beyond this ratio it is a sliver.
    /// </summary>
    private const double SliverAspectRatio = 1e6;

    /// <summary>A sliver's springs over its diagonal entries: some hundred times the round-off of those.</summary>
    private const double SpringRatio = 1e-13;

    /// <summary>The lower triangle of ∫c·∇u·∇v dA over one element, for the global shape functions.</summary>
    public static void IntegrateLaplacian(
        this ElementSpace space, int element, ReadOnlySpan<MappedPoint> points, double c, Span<double> entries)
    {
        var own = space.UnknownsOf(element);
        ShearElement.Of(space.Degree).Stiffness.Integrate(points, space.Mesh.Facts[element].IsCurved, c, entries);
        for (int function = QuadraticCount; function < own.Length; function++)
        {
            if (ElementSpace.Sign(own, function) < 0)
                NegateRowAndColumn(entries, own.Length, function);
        }
    }

    /// <summary>
    /// A sliver is so much stiffer across than along that the latter is lost in round-off, and its matrix can become
    /// indefinite. Weak springs between its nodes prevent that. They act like a thickness of about 1e-9 of the section.
    /// </summary>
    public static void AddSpringsIfSliver(Span<double> entries, int size, double c)
    {
        // The diagonal entries of two corners. In a sliver, at least one of any two is large.
        double stiffness = entries[IndexOf(0, 0)] + entries[IndexOf(1, 1)], spring = SpringRatio * stiffness;
        for (int row = 0; row < size && stiffness > SliverAspectRatio * c; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                entries[IndexOf(row, column)] +=
                    (row == column ? spring : 0) - (row < QuadraticCount ? spring / QuadraticCount : 0);
            }
        }
    }

    private static void NegateRowAndColumn(Span<double> entries, int size, int function)
    {
        foreach (ref double entry in entries.Slice(EntryCount(function), function))
            entry = -entry;
        for (int row = function + 1, at = IndexOf(row, function); row < size; at += ++row)
            entries[at] = -entries[at];
    }
}
