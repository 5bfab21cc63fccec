namespace BaustatikFem.IO;

/// <summary>
/// The stresses at a point. At a sharp inner corner the shear stress has no finite value, so there is no
/// <paramref name="State"/>.
/// </summary>
internal readonly record struct PointStress(double Normal, StressState? State);

/// <summary>The stresses across a cut.</summary>
internal sealed record CutStress(double MeanShear);
