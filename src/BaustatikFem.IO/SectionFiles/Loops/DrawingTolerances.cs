namespace BaustatikFem.IO;

/// <summary>The distances at which the points of a drawing count as one, in the file's own unit.</summary>
/// <param name="RoundOff">Points that are closer are the same point, without a warning.</param>
/// <param name="Join">The joining distance: loose ends are joined across it.</param>
/// <param name="Deviation">How closely arcs follow a free curve in tests of position.</param>
/// <param name="DrawingSize">The longer side of the drawing's bounding box.</param>
internal readonly record struct DrawingTolerances(double RoundOff, double Join, double Deviation, double DrawingSize)
{
    /// <summary>The default joining distance cannot be seen on a screen, and is narrower than any saw cut.</summary>
    private const double JoinShareOfSize = 1e-4, WidestJoinInMillimetres = 0.1;

    /// <summary>Closed loops were drawn with more care than loose ends, so they get a tenth of that distance.</summary>
    private const double JoinsPerContact = 10;

    /// <summary>The same shares of the size as the section's geometry uses for snapping and for free curves.</summary>
    private const double RoundOffShareOfSize = 1e-9, DeviationShareOfSize = 1e-7;

    /// <summary>
    /// About 16 times the spacing of doubles. It matters for a drawing that lies far from its origin.
    /// </summary>
    private const double RoundOffShareOfCoordinate = 4e-15;

    /// <summary>A drawing is too small if its coordinates resolve it to under seven digits, or if it is tiny.</summary>
    private const double LeastShareOfCoordinate = 1e-9, LeastSize = 1e-15;

    /// <summary>
    /// Separate closed loops touch if they are this close. Within one closed loop nothing is joined, so that a slit
    /// stays open.
    /// </summary>
    public double Contact => Math.Max(RoundOff, Join / JoinsPerContact);

    public static DrawingTolerances For(Box bounds, Import import)
    {
        double size = bounds.Size, farthest = Math.Max(bounds.Min.Length, bounds.Max.Length);
        if (!(farthest < Import.MaxCoordinate && size > LeastShareOfCoordinate * farthest && size > LeastSize))
        {
            throw new InvalidInputException(
                $"The lines reach from {import.Where(bounds.Min)} to {import.Where(bounds.Max)}, which is no usable "
                + "size. Check their coordinates.");
        }

        double roundOff = RoundOffShareOfSize * size + RoundOffShareOfCoordinate * farthest;
        double defaultJoin = Math.Min(JoinShareOfSize * size, WidestJoinInMillimetres / import.Unit.Millimetres);
        double join = import.Options.JoinDistance / import.Unit.Millimetres ?? defaultJoin;
        double deviation = Math.Max(roundOff, DeviationShareOfSize * size);
        return new(roundOff, Math.Clamp(join, roundOff, size), deviation, size);
    }
}
