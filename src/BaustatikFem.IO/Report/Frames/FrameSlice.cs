namespace BaustatikFem.IO;

/// <summary>
/// The members of a frame that lie in one global plane. A dense space frame can be read only slice by slice.
/// </summary>
/// <param name="Frame">Those members, with their nodes.</param>
/// <param name="Axis">The normal of the plane: 0 for X, 1 for Y, 2 for Z.</param>
/// <param name="Coordinate">Where the plane cuts that axis.</param>
internal sealed record FrameSlice(Frame Frame, int Axis, double Coordinate)
{
    /// <summary>In a space frame with more members, the diagrams would hide each other.</summary>
    private const int MostDrawnWhole = 100;

    /// <summary>A slice must hold at least a portal frame to be worth drawing.</summary>
    private const int FewestMembers = 3;

    /// <summary>A node lies in the plane if it is closer to it than this share of the member's length.</summary>
    private const double InPlane = 1e-6;

    /// <summary>
    /// The slice that holds a member and a direction; null where the frame is not dense or has no such slice.
    /// </summary>
    public static FrameSlice? Through(Frame frame, MemberResult member, VectorXYZ direction)
    {
        if (frame.Members.Count <= MostDrawnWhole || Projection.For(frame, []).IsFlat)
            return null;
        var positions = frame.Nodes.ToDictionary(node => node.Name, node => node.Position);
        FrameSlice Across(int axis)
        {
            double coordinate = positions[member.Member.From][axis];
            bool Holds(string node) => Math.Abs(positions[node][axis] - coordinate) < InPlane * member.Length;
            var members = frame.Members.Where(other => Holds(other.From) && Holds(other.To));
            return new(new(frame.Nodes.Where(node => Holds(node.Name)), members, []), axis, coordinate);
        }

        return Enumerable.Range(0, 3).Where(axis => member.Axes.X[axis] == 0 && direction[axis] == 0).Select(Across)
            .FirstOrDefault(slice => slice.Frame.Members.Count >= FewestMembers);
    }
}
