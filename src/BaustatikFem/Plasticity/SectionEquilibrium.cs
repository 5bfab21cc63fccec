namespace BaustatikFem;

/// <summary>A state in which the stresses balance the held forces plus a multiple of the load.</summary>
/// <param name="Progress">The share of the strains on which the load does work.</param>
/// <param name="Across">The other two shares.</param>
/// <param name="Strains">The strain plane that they give.</param>
/// <param name="Factor">The multiple of the load.</param>
internal sealed record Equilibrium(double Progress, PointYZ Across, StrainPlane Strains, double Factor);

/// <summary>
/// Finds equilibrium under a prescribed deformation: the strain on which the load does work is given, and the load
/// follows. So there is a solution on a plateau and past a peak too. It is a minimum of the potential energy in the two
/// other strains, found by Newton's method with Levenberg's damping and a search along each step.
/// </summary>
internal sealed class SectionEquilibrium(
    InelasticSection section, StressResultant held, StressResultant load, CancellationToken cancellation)
{
    /// <summary>The unbalanced share of the forces at which the iteration stops.</summary>
    private const double Tolerance = 1e-11;

    /// <summary>The share that is still accepted where round-off keeps the iteration from getting there.</summary>
    private const double StalledTolerance = 1e-7;

    /// <summary>Forces are measured against at least this share of those that the strains could cause.</summary>
    private const double LeastForceShare = 1e-7;

    /// <summary>Five steps are usual, and three trials along each.</summary>
    private const int MostSteps = 80, MostTrials = 60;

    /// <summary>
    /// A step ends where the energy falls at less than the first share of its first rate, or barely rises.
    /// </summary>
    private const double StillFalling = 0.3, BarelyRising = 0.02;

    /// <summary>
    /// With softening, a first trial changes the strains by at most this share, to stay on its branch.
    /// </summary>
    private const double SofteningStep = 0.05;

    /// <summary>A stiffness below this share of the initial one is negative beyond round-off.</summary>
    private const double Unstable = -1e-9;

    /// <summary>
    /// An unstable state is disturbed by this share of its strains, so that it falls to a stable one.
    /// </summary>
    private const double Disturbance = 1e-3;

    /// <summary>Strains of this multiple of the last break point mean that the held forces cannot be carried.</summary>
    private const double Runaway = 1e13;

    public InelasticSection Section => section;

    public StrainBasis Basis { get; } = new(section.Geometry, load);

    public bool HoldsForces => held != default;

    /// <summary>The stable state next to a guess; null if none was found.</summary>
    public Equilibrium? Solve(double progress, PointYZ guess)
    {
        var current = Evaluate(progress, guess);
        Trial? best = null;
        for (int step = 0; step < MostSteps && current.Size < Runaway * section.LargestBreak; step++)
        {
            var (axis, stiffer, softer) = PrincipalStiffnesses(current.Integrals);
            bool isStable = !section.Softens || softer >= Unstable * section.AxialStiffness;
            if (isStable && current.Error < (best?.Error ?? StalledTolerance))
                best = current;
            if (current.Error <= Tolerance)
            {
                if (isStable)
                    break;
                current = Evaluate(progress, current.Across + Disturbance * current.Size * axis.Left);
                continue;
            }

            var residual = current.Residual;
            double damping = residual.Length / (current.Size * (section.Softens ? SofteningStep : 1));
            var newton = -residual.Dot(axis) / (Math.Abs(stiffer) + damping) * axis
                - residual.Dot(axis.Left) / (Math.Abs(softer) + damping) * axis.Left;
            var next = Search(progress, current, newton);
            if (next.Across == current.Across)
                break;
            current = next;
        }

        return best is null ? null : new(progress, best.Across, Basis.Plane(progress, best.Across), best.Factor);
    }

    /// <summary>Doubles a step while the energy falls, and then halves the bracket around its minimum.</summary>
    private Trial Search(double progress, Trial start, PointYZ step)
    {
        double firstRate = -start.Residual.Dot(step), low = 0, high = double.PositiveInfinity, length = 1;
        var falling = start;
        for (int i = 0; i < MostTrials; i++)
        {
            var trial = Evaluate(progress, start.Across + length * step);
            double rate = -trial.Residual.Dot(step) / firstRate;
            if (trial.Error <= Tolerance || rate is >= -BarelyRising and <= StillFalling)
                return trial;
            if (rate > 0)
                (low, falling) = (length, trial);
            else
                high = length;
            length = double.IsFinite(high) ? (low + high) / 2 : 2 * length;
        }

        return falling;
    }

    private Trial Evaluate(double progress, PointYZ across)
    {
        cancellation.ThrowIfCancellationRequested();
        var integrals = section.Integrate(Basis.Plane(progress, across));
        var carried = integrals.Resultant + -1 * held;
        var residual = Basis.Across(carried);
        double along = carried.WorkOn(Basis.Along), heldForce = Math.Abs(held.NormalForce);
        double size = double.Hypot(progress, across.Length) + heldForce / section.AxialStiffness;
        double possible = Math.Min(section.SquashLoad, size * section.AxialStiffness);
        double scale = Math.Abs(along) + heldForce + LeastForceShare * possible;
        return new(across, integrals, residual, along / Basis.Work, size, residual.Length / scale);
    }

    /// <summary>The eigenvalues of the tangent stiffness in the two unknowns, and the axis of the larger.</summary>
    private (PointYZ Axis, double Stiffer, double Softer) PrincipalStiffnesses(StressIntegrals integrals)
    {
        double first = integrals.Stiffness(Basis.First, Basis.First);
        double second = integrals.Stiffness(Basis.Second, Basis.Second);
        PointYZ deviator = new((first - second) / 2, integrals.Stiffness(Basis.First, Basis.Second));
        double mean = (first + second) / 2;
        return (PointYZ.Polar(deviator.Angle / 2), mean + deviator.Length, mean - deviator.Length);
    }

    private sealed record Trial(
        PointYZ Across, StressIntegrals Integrals, PointYZ Residual, double Factor, double Size, double Error);
}
