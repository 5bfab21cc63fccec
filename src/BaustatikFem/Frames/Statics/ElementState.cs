namespace BaustatikFem;

/// <summary>The stresses that second order adds at t = x / h, given the motion there.</summary>
internal delegate GeneralizedStress SecondOrderStress(double t, in SectionMotion motion);

/// <summary>
/// The forces within a solved element. Shears S = (Vy, Vz, T) follow from equilibrium. Moments M = (Mz, −My, −B) follow
/// from the curvature, corrected by the two Legendre polynomials it lacks so that they meet the end forces. Where a
/// rigid line restraint takes an unknown load, both follow from the curvature alone.
/// </summary>
internal sealed class ElementState
{
    private readonly SecondOrderStress? secondOrder;
    private readonly double startNormal;
    private readonly TransverseVector startShear, startCorrection, endCorrection;

    // The Legendre series of the load that the motion itself causes, as on a foundation.
    private readonly TransverseVector[] reactionSeries = [];

    /// <summary>Takes the element's residual K·x − f on its 14 end coordinates.</summary>
    public ElementState(ElementShape shape, double[] residual, SecondOrderStress? secondOrder)
    {
        (Shape, this.secondOrder, Residual) = (shape, secondOrder, residual);
        TransverseVector Triple(int first) => new(residual[first], residual[first + 1], residual[first + 2]);
        startNormal = residual[7] - residual[0];
        startShear = Triple(8) - Triple(1);
        var startMoment = (Triple(11) + Element.Length * Triple(8)) with { Theta = 0 } - Triple(4);
        startCorrection = FreePart(startMoment - TotalStress(0).OnCurvature);
        endCorrection = FreePart(Triple(11) - TotalStress(1).OnCurvature);
        if (LineSupport.Springs.Length > 0 || (secondOrder is not null && LineSupport.Twists))
            reactionSeries = ReactionSeries();
        if (LineSupport.Rigid.Length > 0)
            Residual = ResidualFromForces();
    }

    public ElementShape Shape { get; }

    public BeamElement Element => Shape.Element;

    /// <summary>What the element needs at its ends, without the share that its rigid line restraints take.</summary>
    public double[] Residual { get; }

    private LineSupport LineSupport => Element.LineSupport;

    /// <summary>N, Vy and Vz along the undeformed axes; the moments as the section feels them.</summary>
    public SectionForces ForcesAt(double t)
    {
        var motion = Shape.MotionAt(t);
        var elastic = Element.Type.Law.Stress(motion);
        TransverseVector shear = ShearAt(t), moment = elastic.OnCurvature + Correction(t);
        double torque = shear.Theta - (secondOrder?.Invoke(t, motion).OnSlope.Theta ?? 0);
        bool warps = Element.Bar.Section.EIw > 0 && Element.Type.Shapes.Warps;
        return new()
        {
            NormalForce = NormalForceAt(t),
            ShearY = shear.V,
            ShearZ = shear.W,
            Torque = torque,
            MomentY = 0 - moment.W,
            MomentZ = moment.V,
            WarpingTorque = warps ? torque - elastic.OnSlope.Theta : 0,
            Bimoment = warps ? 0 - moment.Theta : 0,
        };
    }

    /// <summary>The forces that cause stresses: the shears, too, as the deformed section feels them.</summary>
    public SectionForces SectionForcesAt(double t)
    {
        var forces = ForcesAt(t);
        if (secondOrder is null)
            return forces;
        var turned = ShearOf(t, at => secondOrder(at, Shape.MotionAt(at)));
        return forces with { ShearY = forces.ShearY - turned.V, ShearZ = forces.ShearZ - turned.W };
    }

    public double NormalForceAt(double t) => startNormal - t * Element.Length * Element.LoadAt(t / 2).Force.X;

    /// <summary>The height terms of the forces that foundations and line restraints exert.</summary>
    public LoadHeight LineSupportHeightAt(double t)
    {
        LoadHeight height = default;
        foreach (var spring in LineSupport.Springs)
            height += spring.Exerting(-spring.Stiffness!.Value * spring.Normal.Dot(Shape.MotionAt(t).Value)).Height;
        if (Array.TrueForAll(LineSupport.Rigid, hold => hold.Offset == default))
            return height;
        const double Step = 1e-3;
        Span<double> shares = stackalloc double[3];
        var rate = 1 / (2 * Step * Element.Length) * (ShearAt(t + Step) - ShearAt(t - Step));
        LineSupport.Share(TotalStress(t).OnValue - Element.LoadAt(t).OnValues - rate, shares);
        for (int i = 0; i < LineSupport.Rigid.Length; i++)
            height += LineSupport.Rigid[i].Exerting(shares[i]).Height;
        return height;
    }

    private TransverseVector FreePart(TransverseVector forces) =>
        LineSupport.Rigid.Length == 0 ? forces : forces - LineSupport.HeldPart(forces);

    private GeneralizedStress TotalStress(double t)
    {
        var motion = Shape.MotionAt(t);
        var elastic = Element.Type.Law.Stress(motion);
        return secondOrder is null ? elastic : elastic + secondOrder(t, motion);
    }

    private TransverseVector ShearAt(double t)
    {
        var shear = startShear - t * Element.Length * Element.LoadAt(t / 2).OnValues + ReactionUpTo(t);
        return LineSupport.Rigid.Length == 0
            ? shear
            : shear + LineSupport.HeldPart(ShearOf(t, TotalStress) - Element.LoadAt(t).OnRotations - shear);
    }

    /// <summary>The shear σ(d′) + σ(ψ) − σ(ψ′)′ of a field of stresses.</summary>
    private TransverseVector ShearOf(double t, Func<double, GeneralizedStress> stressAt)
    {
        double step = 1e-5 / Math.Max(1, Element.Type.Shapes.Decay / 100);
        var stress = stressAt(t);
        return stress.OnSlope + stress.OnRotation
            - 1 / (2 * step * Element.Length) * (stressAt(t + step).OnCurvature - stressAt(t - step).OnCurvature);
    }

    private TransverseVector Correction(double t)
    {
        int n = Element.Degree;
        Span<double> p = stackalloc double[n + 1];
        ShapeFunctions.Legendre(2 * t - 1, p);
        double sign = n % 2 == 0 ? 1 : -1;
        return sign * (p[n] - p[n - 1]) / 2 * startCorrection + (p[n] + p[n - 1]) / 2 * endCorrection;
    }

    private TransverseVector[] ReactionSeries()
    {
        var series = new TransverseVector[Element.Degree + 1];
        Span<double> p = stackalloc double[series.Length];
        foreach (var (t, weight) in Element.Type.Points)
        {
            var reaction = TotalStress(t).OnValue;
            ShapeFunctions.Legendre(2 * t - 1, p);
            for (int k = 0; k < series.Length; k++)
                series[k] += weight * (2 * k + 1) * p[k] * reaction;
        }

        return series;
    }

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

    private double[] ResidualFromForces()
    {
        TransverseVector shear = ShearAt(1), moment = TotalStress(1).OnCurvature + endCorrection;
        TransverseVector force = shear - ShearAt(0);
        var couple = (moment + Element.Length * shear) with { Theta = 0 } - TotalStress(0).OnCurvature - startCorrection;
        return
        [
            Residual[0], force.V, force.W, force.Theta, couple.V, couple.W, couple.Theta,
            Residual[7], shear.V, shear.W, shear.Theta, moment.V, moment.W, moment.Theta,
        ];
    }
}
