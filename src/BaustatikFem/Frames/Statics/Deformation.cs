namespace BaustatikFem;

/// <summary>
/// A deformed frame: the values of all unknowns, and the coordinates of each element with its bubbles.
/// </summary>
internal sealed record Deformation(FrameMesh Mesh, double[] Unknowns, double[][] Elements)
{
    public Displacement OfNode(int node)
    {
        double Of(int freedom) => Mesh.Unknowns.Nodes[FreedomNumbers.PerNode * node + freedom].ValueAt(Unknowns);
        return new(Translation: (Of(0), Of(1), Of(2)), Rotation: (Of(3), Of(4), Of(5)));
    }

    /// <summary>The member as a buckling mode shapes it, with no loads on it.</summary>
    public MemberShape OfMember(Bar bar)
    {
        var (first, count) = Mesh.RangeOf(bar).GetOffsetAndLength(Elements.Length);
        var shapes = new ElementShape[count];
        for (int i = 0; i < count; i++)
            shapes[i] = new(Mesh.Elements[first + i], Elements[first + i], IsLoaded: false);
        return new(bar, shapes);
    }

    public Deformation Times(double factor) =>
        new(Mesh, Scaled(factor, Unknowns), Array.ConvertAll(Elements, coordinates => Scaled(factor, coordinates)));

    /// <summary>The sum with a multiple of another deformation of the same mesh.</summary>
    public Deformation Plus(double factor, Deformation other)
    {
        var sum = Times(1);
        VectorMath.Add(sum.Unknowns, factor, other.Unknowns);
        for (int i = 0; i < Elements.Length; i++)
            VectorMath.Add(sum.Elements[i], factor, other.Elements[i]);
        return sum;
    }

    private static double[] Scaled(double factor, double[] values)
    {
        var scaled = new double[values.Length];
        VectorMath.Add(scaled, factor, values);
        return scaled;
    }
}
