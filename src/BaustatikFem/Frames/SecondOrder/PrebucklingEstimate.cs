namespace BaustatikFem;

/// <summary>
/// Estimates how the deflections before buckling change the lowest factor, which the eigenvalue problem finds for the
/// undeformed frame. The displacements are expanded as λ·x₁ + λ²·x₂, and the forces as λ·F₁ + λ²·F₂. With the mode φ
/// kept, Rayleigh's quotient gives λ·(1 + k + g·λ) = λcr, where k = φ·K₁·φ / φ·G(F₁)·φ and g = φ·G(F₂)·φ / φ·G(F₁)·φ.
/// K₁ is the initial displacement matrix: in a deflected member, the mode's slope stretches the axis.
/// </summary>
internal static class PrebucklingEstimate
{
    /// <summary>The estimated factor, or the mode's own where the deflections do not lower it.</summary>
    /// <param name="buckling">A solution with at least one mode.</param>
    /// <param name="elastic">Gives the solver for K on the first-order mesh, if one is needed.</param>
    public static double LowestFactor(BucklingSolution buckling, Func<SystemSolver> elastic)
    {
        var (geometric, mode) = (buckling.GeometricStiffness, buckling.Shapes[0]);
        var state = geometric.State;
        var elements = state.Mesh.Elements;
        var slopes = ElementLoop.Map(elements.Length, i => new ElementSlopes(elements[i], state.Shape.Elements[i]));
        double[] bowing = Array.ConvertAll(slopes, own => own.MeanProduct(own.SlopeAt) / 2);
        if (Array.TrueForAll(bowing, strain => strain == 0))
            return mode.Factor;
        BowingEstimate.StraightenTies(state, bowing, mode.Factor);
        ArmTerm.AddBowing(state, bowing);

        // K·x₂ = −G(F₁)·x₁, with the bowing strain of x₁ as an initial strain.
        double[][] second = IncrementSolver.Solve(elastic(), ElementLoop.Map(elements.Length, i =>
        {
            var laws = geometric.Of(elements[i]).Samples;
            Span<GeneralizedStress> stresses = stackalloc GeneralizedStress[slopes[i].Motions.Length];
            for (int q = 0; q < stresses.Length; q++)
                stresses[q] = laws[q].Stress(slopes[i].Motions[q]);
            return IncrementSolver.Loads(elements[i], bowing[i], stresses);
        }));

        var terms = ElementLoop.Map(buckling.Mesh.Elements.Length, index =>
        {
            var element = buckling.Mesh.Elements[index];
            var member = state.Members[element.Bar.Index].Shape;
            int i = state.Mesh.RangeOf(element.Bar).Start.Value + member.Containing(element);
            double addedForce = IncrementSolver.NormalForce(elements[i], second[i], bowing[i]);
            double[] coordinates = mode.Shape.Elements[index];
            var secondShape = new ElementShape(elements[i], second[i], IsLoaded: false);
            return Work(
                geometric, new(element, coordinates), coordinates, state.Elements[i].Shape, secondShape, addedForce);
        });

        // At the critical factor, φ·G(F₁)·φ = −φ·K·φ / λcr.
        double work = -StrainEnergy(mode.Shape) / mode.Factor;
        double k = terms.Sum(term => term.InitialDisplacement) / work, g = terms.Sum(term => term.AddedForces) / work;

        // The lowest positive root of g·λ² + (1 + k)·λ − λcr = 0, in the form that also holds for g = 0.
        double linear = 1 + k, discriminant = linear * linear + 4 * g * mode.Factor;
        double denominator = discriminant > 0 ? linear + Math.Sqrt(discriminant) : 0;
        return denominator > 0 ? Math.Min(2 * mode.Factor / denominator, mode.Factor) : mode.Factor;
    }

    /// <summary>φ·K₁·φ and φ·G(F₂)·φ of one element of the mode's mesh.</summary>
    private static (double InitialDisplacement, double AddedForces) Work(
        GeometricStiffness geometric, ElementSlopes mode, double[] coordinates, ElementShape first, ElementShape second,
        double addedForce)
    {
        var (element, coarse) = (mode.Element, first.Element);
        var laws = geometric.Of(element).Samples;
        double modalForce = IncrementSolver.NormalForce(element, coordinates, 0);
        var points = element.Type.Points;
        double[] positions = Array.ConvertAll(points, point => coarse.FractionAt(element.XAt(point.At)));
        SectionMotion[] deflected = Array.ConvertAll(positions, first.MotionAt);
        double initialDisplacement =
            2 * modalForce * element.Length * mode.MeanProduct(q => deflected[q].Slope.Lateral);

        double addedForces = 0;
        for (int q = 0; q < points.Length; q++)
        {
            ref readonly var motion = ref mode.Motions[q];
            var section = element.Type.Laws[q].Section;
            var axial = new GeometricLaw(section, new() { NormalForce = addedForce }, default, geometric.Effect);
            double density = motion.Slope.Dot(axial.AxialStress(motion.Slope));
            if (geometric.Effect == BucklingEffect.All && element.LineSupport.Twists)
            {
                // The classical form of the moments' work, 2θ·(My·v″ + Mz·w″), needs no shear forces.
                var elastic = coarse.Type.LawAt(positions[q]).Stress(second.MotionAt(positions[q])).OnCurvature;
                var moment = new VectorXYZ(0, -elastic.W, elastic.V)
                    + deflected[q].RotationVector.Cross(laws[q].Moment);
                density += 2 * motion.Value.Theta * (moment.Y * motion.Curvature.V + moment.Z * motion.Curvature.W);
            }

            addedForces += points[q].Weight * element.Length * density;
        }

        return (initialDisplacement, addedForces);
    }

    /// <summary>φ·K·φ.</summary>
    private static double StrainEnergy(Deformation mode)
    {
        double inElements =
            mode.Mesh.Elements.Zip(mode.Elements, (element, x) => element.Type.TwiceStrainEnergy(x)).Sum();
        double inSprings = mode.Mesh.Unknowns.Springs.Sum(
            spring => spring.Stiffness![0] * Math.Pow(spring.Connection.Coordinates[0].ValueAt(mode.Unknowns), 2));
        return inElements + inSprings;
    }
}
