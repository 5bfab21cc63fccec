using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>An upright rectangle in a figure, in pixels; Y grows downward.</summary>
internal readonly record struct Area(Vector2 Min, Vector2 Max)
{
    public static Area Empty { get; } = new(new(float.PositiveInfinity), new(float.NegativeInfinity));

    public Vector2 Size => Max - Min;

    public Vector2 Centre => (Min + Max) / 2;

    public static Area Around(Vector2 centre, Vector2 size) => new(centre - size / 2, centre + size / 2);

    public Area With(Vector2 point) => With(new Area(point, point));

    public Area With(Area other) => new(Vector2.Min(Min, other.Min), Vector2.Max(Max, other.Max));

    public Area Grown(float margin) => new(Min - new Vector2(margin), Max + new Vector2(margin));

    public bool Meets(Area other) =>
        Min.X < other.Max.X && other.Min.X < Max.X && Min.Y < other.Max.Y && other.Min.Y < Max.Y;

    public Vector2 Nearest(Vector2 point) => Vector2.Clamp(point, Min, Max);

    /// <summary>The part of an infinite line that lies inside; null if it misses the rectangle.</summary>
    public (Vector2 From, Vector2 To)? Clip(Vector2 point, Vector2 direction)
    {
        // A line along one axis is tilted by this much, so that there is no division by zero.
        const float Tilt = 1e-12f;
        float from = float.NegativeInfinity, to = float.PositiveInfinity;
        for (int axis = 0; axis < 2; axis++)
        {
            float step = direction[axis] == 0 ? Tilt : direction[axis];
            float atMin = (Min[axis] - point[axis]) / step, atMax = (Max[axis] - point[axis]) / step;
            from = Math.Max(from, Math.Min(atMin, atMax));
            to = Math.Min(to, Math.Max(atMin, atMax));
        }

        return from < to ? (point + from * direction, point + to * direction) : null;
    }
}
