using static BaustatikFem.EndCoordinate;

namespace BaustatikFem;

/// <summary>The stresses that second order adds at t = x / h, given the motion there.</summary>
internal delegate GeneralizedStress SecondOrderStress(double t, in SectionMotion motion);

/// <summary>
/// Recovers the internal forces anywhere within a solved element. The axial force and the shears S = (Vy, Vz, T) follow
/// from the end forces and the loads by equilibrium. The moments M = (Mz, −My, −B) follow from the curvature, and are
/// corrected so that they meet the end forces. Where a rigid line restraint takes an unknown load, equilibrium does not
/// help, and both follow from the curvature alone.
/// </summary>
internal sealed class ElementState : ISolvedElement
{
    // The step in t for the derivative of the moments. Near the cube root of a double's precision, the truncation and
    // the round-off of a central difference are both about 10⁻¹⁰.
    private const double MomentStep = 1e-5;

    // In an element longer than this many warping lengths ℓ, the step shrinks so that it stays at ℓ / 1000.
    private const double DecayForFullStep = 100;

    // The step for the derivative of the shears. It is larger, since they are already a difference themselves.
    private const double ShearStep = 1e-3;

    private readonly SecondOrderStress? secondOrder;
    private readonly double startNormalForce;
    private readonly TransverseVector startShear;

    // What the moments from the curvature lack at each end.
    private readonly TransverseVector startCorrection, endCorrection;

    // The Legendre series of the distributed load that the motion itself causes, as on a foundation.
    private readonly TransverseVector[] reactionSeries = [];

    /// <summary>Takes the element's residual K·x − f on its 14 end coordinates.</summary>
    public ElementState(ElementShape shape, double[] residual, SecondOrderStress? secondOrder)
    {
        (Shape, this.secondOrder, Residual) = (shape, secondOrder, residual);

        // The coordinates of the end are relative, so their residuals are the end forces. Those of the start move the
        // whole element rigidly, so their residuals are the resultants of the forces at both ends.
        TransverseVector From(int first) => new(residual[first], residual[first + 1], residual[first + 2]);
        TransverseVector endShear = From(SecondEnd + V), endMoment = From(SecondEnd + PsiV);
        TransverseVector resultantForce = From(V), resultantMoment = From(PsiV);
        startNormalForce = residual[SecondEnd + U] - residual[U];
        startShear = endShear - resultantForce;

        // θ′ is not relative, so the bimoment of the end is no part of the residual at the start.
        var startMoment = (endMoment + Element.Length * endShear).WithoutTwist - resultantMoment;
        startCorrection = FreePart(startMoment - TotalStress(0).OnCurvature);
        endCorrection = FreePart(endMoment - TotalStress(1).OnCurvature);
        if (Support.Springs.Length > 0 || (secondOrder is not null && Support.Twists))
            reactionSeries = Series(t => TotalStress(t).OnValue);
        if (!Element.Type.Sections.IsPrismatic && Support.Twists)
        {
            // The shear forces act at the shear centre. As that moves along a taper, they change the torque about it.
            TransverseVector Torque(double t) =>
                new(0, 0, ShearAt(t).Lateral.Cross(Element.Type.TaperAt(t)?.ShearCentreSlope ?? default));
            reactionSeries = Series(t => TotalStress(t).OnValue + Torque(t));
        }

        if (Support.Rigid.Length > 0)
            Residual = ResidualFromForces();
    }

    public ElementShape Shape { get; }

    public BeamElement Element => Shape.Element;

    /// <summary>The forces on the end coordinates, without the share that rigid line restraints take.</summary>
    public double[] Residual { get; }

    public double Length => Element.Length;

    public double[] SamplePositions => Shape.SamplePositions();

    private LineSupport Support => Element.LineSupport;

    public double XAt(double t) => Element.XAt(t);

    public Displacement DisplacementAt(double t) => Shape.DisplacementAt(t);

    /// <summary>N, Vy and Vz along the undeformed axes, and the moments about those of the rotated section.</summary>
    public SectionForces ForcesAt(double t)
    {
        var motion = Shape.MotionAt(t);
        var law = Element.Type.LawAt(t);
        var elastic = law.Stress(Element.Elastic(motion));
        TransverseVector shear = ShearAt(t), moment = elastic.OnCurvature + Correction(t);
        double torque = shear.Theta - (secondOrder?.Invoke(t, motion).OnSlope.Theta ?? 0);
        double stVenantTorque = law.Section.GIt * motion.Slope.Theta;
        bool warps = law.Section.EIw > 0 && Element.Type.Shapes.Warps;

        // Unlike a minus sign, subtracting from 0 never gives −0.
        return new()
        {
            NormalForce = NormalForceAt(t),
            ShearY = shear.V,
            ShearZ = shear.W,
            Torque = torque,
            MomentY = 0 - moment.W,
            MomentZ = moment.V,
            WarpingTorque = warps ? torque - stVenantTorque : 0,
            Bimoment = warps ? 0 - moment.Theta : 0,
        };
    }

    /// <summary>
    /// The forces that cause stresses. Here the shear forces, too, refer to the rotated section. In a taper they are
    /// without the part M·h′ / h that the inclined flanges carry.
    /// </summary>
    public SectionForces SectionForcesAt(double t)
    {
        var forces = Element.Bar.WithoutInclinedFlanges(ForcesAt(t), Element.XAt(t));
        if (secondOrder is null)
            return forces;
        var geometricShear = ShearOf(t, at => secondOrder(at, Shape.MotionAt(at)));
        return forces with { ShearY = forces.ShearY - geometricShear.V, ShearZ = forces.ShearZ - geometricShear.W };
    }

    /// <summary>N(0) less the axial load up to t. That load is linear, so its mean is its value at t / 2.</summary>
    public double NormalForceAt(double t) => startNormalForce - t * Element.Length * Element.AxialLoadAt(t / 2);

    /// <summary>The load heights of the forces that foundations and rigid line restraints exert.</summary>
    public LoadHeight LineSupportHeightAt(double t)
    {
        LoadHeight height = default;
        foreach (var spring in Support.Springs)
            height += spring.Exerting(-spring.Stiffness!.Value * spring.Normal.Dot(Shape.MotionAt(t).Value)).Height;
        if (Array.TrueForAll(Support.Rigid, restraint => restraint.Offset == default))
            return height;

        // The rigid restraints exert what is missing in the equilibrium of a slice, S′ + q = 0.
        var shearRate = 1 / (2 * ShearStep * Element.Length) * (ShearAt(t + ShearStep) - ShearAt(t - ShearStep));
        Span<double> shares = stackalloc double[3];
        Support.Share(TotalStress(t).OnValue - Element.LoadAt(t).OnValues - shearRate, shares);
        for (int i = 0; i < Support.Rigid.Length; i++)
            height += Support.Rigid[i].Exerting(shares[i]).Height;
        return height;
    }

    private TransverseVector FreePart(TransverseVector forces) =>
        Support.Rigid.Length == 0 ? forces : forces - Support.HeldPart(forces);

    private GeneralizedStress TotalStress(double t)
    {
        var motion = Shape.MotionAt(t);
        var elastic = Element.Type.LawAt(t).Stress(Element.Elastic(motion));
        return secondOrder is null ? elastic : elastic + secondOrder(t, motion);
    }

    private TransverseVector ShearAt(double t)
    {
        var byEquilibrium = startShear - t * Element.Length * Element.TransverseLoadAt(t / 2) + ReactionUpTo(t);
        if (Support.Rigid.Length == 0)
            return byEquilibrium;
        var byCurvature = ShearOf(t, TotalStress) - Element.LoadAt(t).OnRotations;
        return byEquilibrium + Support.HeldPart(byCurvature - byEquilibrium);
    }

    /// <summary>The shears of a field of stresses: those on d′ and on ψ, less the derivative of the moments.</summary>
    private TransverseVector ShearOf(double t, Func<double, GeneralizedStress> stressAt)
    {
        double step = MomentStep / Math.Max(1, Element.Type.Shapes.Decay / DecayForFullStep);
        var stress = stressAt(t);
        var momentChange = stressAt(t + step).OnCurvature - stressAt(t - step).OnCurvature;
        return stress.OnSlope + stress.OnRotation - 1 / (2 * step * Element.Length) * momentChange;
    }

    /// <summary>
    /// Blends the corrections of the two ends with the Legendre polynomials Pₙ and Pₙ₋₁. The curvature has degree
    /// n − 2, so these are orthogonal to it, and the corrected moments do the same work.
    /// </summary>
    private TransverseVector Correction(double t)
    {
        int n = Element.Degree;
        Span<double> p = stackalloc double[n + 1];
        ShapeFunctions.Legendre(2 * t - 1, p);
        double sign = n % 2 == 0 ? 1 : -1;
        double ofStart = sign * (p[n] - p[n - 1]) / 2, ofEnd = (p[n] + p[n - 1]) / 2;
        return ofStart * startCorrection + ofEnd * endCorrection;
    }

    /// <summary>The coefficients (2k + 1)·∫Pₖ·r dt of a distributed reaction r.</summary>
    private TransverseVector[] Series(Func<double, TransverseVector> reactionAt)
    {
        var series = new TransverseVector[Element.Degree + 1];
        Span<double> p = stackalloc double[series.Length];
        foreach (var (t, weight) in Element.Type.Points)
        {
            var reaction = reactionAt(t);
            ShapeFunctions.Legendre(2 * t - 1, p);
            for (int k = 0; k < series.Length; k++)
                series[k] += weight * (2 * k + 1) * p[k] * reaction;
        }

        return series;
    }

    /// <summary>∫r dx from the start to t.</summary>
    private TransverseVector ReactionUpTo(double t)
    {
        if (reactionSeries.Length == 0)
            return default;
        Span<double> p = stackalloc double[reactionSeries.Length + 1];
        ShapeFunctions.Legendre(2 * t - 1, p);
        var sum = t * reactionSeries[0];
        for (int k = 1; k < reactionSeries.Length; k++)
            sum += ShapeFunctions.Integral(p, k) / 2 * reactionSeries[k];
        return Element.Length * sum;
    }

    /// <summary>The reverse of the constructor: the residual that belongs to the recovered end forces.</summary>
    private double[] ResidualFromForces()
    {
        TransverseVector shear = ShearAt(1), moment = TotalStress(1).OnCurvature + endCorrection;
        var force = shear - ShearAt(0);
        var couple = (moment + Element.Length * shear).WithoutTwist - TotalStress(0).OnCurvature - startCorrection;
        return
        [
            Residual[U], force.V, force.W, force.Theta, couple.V, couple.W, couple.Theta,
            Residual[SecondEnd + U], shear.V, shear.W, shear.Theta, moment.V, moment.W, moment.Theta,
        ];
    }
}
