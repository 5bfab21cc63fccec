namespace BaustatikFem;

/// <summary>
/// Chooses the two modes of a double factor. Any linear combination of them is a mode too. Those that move most and
/// least along the members' y are taken, so that a round or square column buckles about its own axes, and not in a
/// direction that depends on the solver's random start.
/// </summary>
internal static class RepeatedModes
{
    // Factors that agree to this share are one factor. Those of a symmetric section differ by the solver's error only.
    private const double SameFactor = 1e-6;

    // Each element is sampled at these t = x / h, which avoid the middle and the quarter points, where modes vanish.
    private static readonly double[] Positions = [0.2, 0.8];

    /// <summary>Replaces each pair in the array. Three or more modes with one factor stay as they are.</summary>
    public static void Align(CriticalShape[] modes)
    {
        bool RepeatsAt(int i) =>
            i > 0 && i < modes.Length && modes[i].Factor <= (1 + SameFactor) * modes[i - 1].Factor;
        for (int i = 1; i < modes.Length; i++)
        {
            if (!RepeatsAt(i) || RepeatsAt(i - 1) || RepeatsAt(i + 1))
                continue;

            // One Jacobi rotation, which keeps the two orthogonal and of unit energy.
            var (first, second) = (modes[i - 1].Shape, modes[i].Shape);
            var moved = AlongY(first).Zip(AlongY(second), (a, b) => (Cross: 2 * a * b, Excess: a * a - b * b)).ToList();
            var (sin, cos) = Math.SinCos(Math.Atan2(moved.Sum(at => at.Cross), moved.Sum(at => at.Excess)) / 2);
            modes[i - 1] = modes[i - 1] with { Shape = first.Times(cos).Plus(sin, second) };
            modes[i] = modes[i] with { Shape = second.Times(cos).Plus(-sin, first) };
        }
    }

    private static IEnumerable<double> AlongY(Deformation shape) => shape.Mesh.Model.Bars
        .SelectMany(bar => shape.OfMember(bar).Elements)
        .SelectMany(element => Positions.Select(t => element.MotionAt(t).Value.V));
}
