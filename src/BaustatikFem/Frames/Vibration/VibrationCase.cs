using System.Collections.ObjectModel;

namespace BaustatikFem;

/// <summary>
/// What to find out about a frame's free vibration. Members have their own mass, so every material needs a density.
/// </summary>
public sealed record VibrationCase
{
    /// <summary>How many of the lowest natural frequencies to find, from 1 to 200; 6 unless given.</summary>
    public int Modes { get; init; } = 6;

    /// <summary>
    /// Load cases whose factored forces along −Z are taken as the weight of masses. Their self-weight is left out,
    /// since the members have that mass already.
    /// </summary>
    public IReadOnlyList<(double Factor, LoadCase Case)> MassFrom { get; init => field = [.. value]; } = [];

    /// <summary>Masses in kg, by the name of their node.</summary>
    public IReadOnlyDictionary<string, double> Masses { get; init => field = value.ToDictionary().AsReadOnly(); } =
        ReadOnlyDictionary<string, double>.Empty;

    /// <summary>
    /// A load case whose first-order forces stiffen or soften the frame. It also decides which one-way members and
    /// supports act. It adds no mass.
    /// </summary>
    public LoadCase? Preload { get; init; }
}
