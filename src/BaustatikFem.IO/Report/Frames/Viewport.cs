using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>How a frame is shown on a screen, in place of the view and the size that suit the printed page.</summary>
/// <param name="Direction">The view that the user has turned it to; null for the figure's own.</param>
/// <param name="Room">The room for the frame, in pixels.</param>
internal sealed record Viewport(Projection? Direction, Vector2 Room);
