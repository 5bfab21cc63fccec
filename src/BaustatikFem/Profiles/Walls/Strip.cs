namespace BaustatikFem;

/// <summary>A stretch of a face between two of its parameters, in the direction of the boundary.</summary>
internal readonly record struct FaceSpan(int Face, double From, double To);

/// <summary>The material between two faces that lie opposite each other: a wall without its joints.</summary>
/// <param name="Right">The face on the right of the midline. It runs in the midline's direction.</param>
/// <param name="Left">The face on the left. It runs against it.</param>
/// <param name="Midline">Halfway between the faces.</param>
/// <param name="Thickness">The mean distance between the faces.</param>
internal sealed record Strip(FaceSpan Right, FaceSpan Left, Edge Midline, double Thickness);
