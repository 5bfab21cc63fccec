namespace BaustatikFem;

/// <summary>
/// Any blend of two modes with one factor is a mode too. The blends that move most and least along the members' y are
/// chosen, so that a round or square column buckles about its own axes and not where the solver happened to start.
/// </summary>
internal static class RepeatedModes
{
    private static readonly double[] Positions = [0.2, 0.8];

    /// <summary>Rotations each pair in place. Three or more modes with one factor stay as they are.</summary>
    public static void Align(CriticalShape[] modes)
    {
        bool RepeatsAt(int i) => i > 0 && i < modes.Length && modes[i].Factor <= (1 + 1e-6) * modes[i - 1].Factor;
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
