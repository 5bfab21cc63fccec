namespace BaustatikFem;

/// <summary>
/// The numbers of the seven coordinates (u, v, w, θ, ψv, ψw, θ′) of a section. An element has them first for its start,
/// and then, from <see cref="SecondEnd"/> on, for its end.
/// </summary>
internal static class EndCoordinate
{
    public const int U = 0, V = 1, W = 2, Theta = 3, PsiV = 4, PsiW = 5, Warping = 6;

    public const int PerEnd = 7;

    /// <summary>Add this to a coordinate's number to get the same coordinate at the element's end.</summary>
    public const int SecondEnd = PerEnd;

    public const int BothEnds = 2 * PerEnd;
}
