namespace BaustatikFem;

/// <summary>Chooses the elements to halve after a load path has been followed.</summary>
internal static class MeshRefinement
{
    // Elements below this share of their member's length are left alone; see the stations of NonlinearFrame.
    private const double ShortestElement = 2e-4;

    // A local rotation φ leaves out terms of about φ⁴ / 100 in the results.
    private const double RotationErrorShare = 0.01;

    /// <summary>The places of a mesh in which the chosen elements are halved; null if none can be.</summary>
    public static double[][]? Halving(RodMesh mesh, Func<RodElement, bool> isChosen)
    {
        bool IsHalved(RodElement element) => isChosen(element) && element.Length > ShortestElement * element.Bar.Length;
        double[] PlacesIn(RodElement element) =>
            IsHalved(element) ? [element.XAt(0.5), element.End.X] : [element.End.X];
        return Array.Exists(mesh.Elements, IsHalved)
            ? [.. mesh.ElementsOf.Select(elements => elements.SelectMany(PlacesIn).Prepend(0).ToArray())]
            : null;
    }

    /// <summary>
    /// The elements that yield, that turn much, or whose highest polynomials still matter. That is so where their
    /// energy per length is above the squared tolerance times the largest in the frame.
    /// </summary>
    public static HashSet<RodElement> Unresolved(SolvedFrame solved, double tolerance)
    {
        double largest = solved.Elements.Max(element => element.EnergyDensity);
        return
        [
            .. from element in solved.Elements
               where PathState.Yields(element.Sections)
                   || RotationErrorShare * Math.Pow(element.LocalRotation, 4) > tolerance
                   || element.HighestEnergyDensity > tolerance * tolerance * largest
               select element.Element,
        ];
    }
}
