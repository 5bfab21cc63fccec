namespace BaustatikFem.IO;

/// <summary>A drawing with its caption.</summary>
/// <param name="Name">Which figure of its chapter it is, in English.</param>
/// <param name="Caption">What it shows.</param>
/// <param name="Canvas">The drawing; null if there is nothing to draw.</param>
/// <param name="Readout">What the script needs to give the stresses under the pointer, as JSON.</param>
internal sealed record Figure(string Name, RichText Caption, Canvas? Canvas, string? Readout = null);
