namespace BaustatikFem.IO;

/// <summary>Where a figure comes from with which our results are compared.</summary>
internal enum FigureSource
{
    /// <summary>It is printed in the course's solution.</summary>
    Printed,

    /// <summary>It is not printed, but was computed by another finite-element program.</summary>
    OtherProgram,

    /// <summary>It is not printed, but was worked out from the exercise's data with a textbook formula.</summary>
    Recomputed,
}
