namespace BaustatikFem.IO;

/// <summary>The distances at which the points of a drawing count as one, in the file's own unit.</summary>
/// <param name="RoundOff">Nearer points are the same point, and nobody is told.</param>
/// <param name="Join">Loose ends are joined across this distance.</param>
/// <param name="Deviation">How closely arcs follow a free curve when its position is in question.</param>
/// <param name="DrawingSize">The longer side of the drawing's bounding box.</param>
internal readonly record struct Nearness(double RoundOff, double Join, double Deviation, double DrawingSize)
{
    private const double JoinShareOfSize = 1e-4, WidestJoinInMillimetres = 0.1;

    /// <summary>
    /// Separate closed loops this near touch. Within one closed loop nothing is joined, so a slit stays a slit.
    /// </summary>
    public double Touch => Math.Max(RoundOff, Join / 10);

    public static Nearness For(Box bounds, Import import)
    {
        double reach = Math.Max(bounds.Min.Length, bounds.Max.Length);
        if (!(reach < Import.MaxCoordinate && bounds.Size > 1e-9 * reach && bounds.Size > 1e-15))
        {
            throw new InvalidInputException(
                $"The lines reach from {import.Where(bounds.Min)} to {import.Where(bounds.Max)}, which is no usable "
                + "size. Check their coordinates.");
        }

        double roundOff = 1e-9 * bounds.Size + 4e-15 * reach;
        double join = import.Options.JoinDistance / import.Unit.Millimetres
            ?? Math.Min(JoinShareOfSize * bounds.Size, WidestJoinInMillimetres / import.Unit.Millimetres);
        double deviation = Math.Max(roundOff, 1e-7 * bounds.Size);
        return new(roundOff, Math.Clamp(join, roundOff, bounds.Size), deviation, bounds.Size);
    }
}
