namespace BaustatikFem;

/// <summary>
/// An edge between two numbered vertices that separates two materials, or a material from empty space.
/// </summary>
/// <param name="From">The vertex at its start.</param>
/// <param name="To">The vertex at its end.</param>
/// <param name="Shape">The line or arc.</param>
/// <param name="Left">The number of the material on its left, or <see cref="Void"/>.</param>
/// <param name="Right">The same on its right.</param>
internal readonly record struct BoundaryEdge(int From, int To, Edge Shape, int Left, int Right)
{
    public const int Void = -1;

    /// <summary>
    /// True for an edge with nothing on one side. In a <see cref="Boundary"/> that side is the right.
    /// </summary>
    public bool IsFree => Left == Void || Right == Void;

    public BoundaryEdge Reversed => new(To, From, Shape.Reversed, Right, Left);

    /// <summary>
    /// The weight of the left material less that of the right. By Green's theorem, a weighted area integral is the sum
    /// of the edge integrals, each multiplied by this jump.
    /// </summary>
    public double WeightJump(ReadOnlySpan<double> weights) =>
        (Left == Void ? 0 : weights[Left]) - (Right == Void ? 0 : weights[Right]);

    /// <summary>One line in place of this edge and the next, if their common vertex lies on it.</summary>
    public BoundaryEdge? JoinedWith(BoundaryEdge next, double tolerance)
    {
        if (Shape.IsArc || next.Shape.IsArc || Shape.Direction.Dot(next.Shape.Direction) <= 0)
            return null;
        Edge line = new(Shape.Start, next.Shape.End);
        return Math.Abs(line.OffsetOf(Shape.End)) <= tolerance ? this with { To = next.To, Shape = line } : null;
    }
}
