namespace BaustatikFem;

/// <summary>
/// One element in a state of equilibrium. It has the forces and displacements at its points, and interpolates between
/// them. All forces refer to the axes of the rotated section.
/// </summary>
/// <remarks>
/// N, the moments and the bimoment come from the section's law. Shear forces and torque follow by equilibrium from the
/// forces at the start and the loads. Where a rigid line restraint takes an unknown load, they follow from the moments.
/// </remarks>
internal sealed class SolvedRod : ISolvedElement
{
    // A polynomial of degree 4 has no peak that could lie unseen between these.
    private static readonly double[] Samples = [.. Enumerable.Range(0, 7).Select(i => i / 6.0)];

    private readonly SectionForces[] forces = new SectionForces[Lobatto.Count];
    private readonly RodKinematics shape;
    private readonly Pose[] poses;
    private readonly double factor;

    /// <param name="element">The element.</param>
    /// <param name="coordinates">The values of its coordinates.</param>
    /// <param name="factor">λ.</param>
    /// <param name="sections">The states of its sections.</param>
    /// <param name="tape">Scratch space.</param>
    public SolvedRod(RodElement element, Active[] coordinates, double factor, SectionState[] sections, Tape tape)
    {
        (Element, this.factor, Sections) = (element, factor, sections);
        shape = element.Deform([.. coordinates]);
        poses = element.PosesOf(shape);
        var (force, moment) = ForcesAtStart(coordinates, tape);
        VectorXYZ[] places = [.. Enumerable.Range(0, Lobatto.Count).Select(i => PlaceOf(i) - PlaceOf(0))];
        var loads = Enumerable.Range(0, Lobatto.Count).Select(LoadAt).ToArray();
        var support = element.Bar.LineSupportAt(element.XAt(0.5));
        for (int i = 0; i < Lobatto.Count; i++)
        {
            // The equilibrium of the piece from the start to this point, with moments about the start.
            var (here, aboutStart) = (force, moment);
            for (int j = 0; j < Lobatto.Count; j++)
            {
                double length = Length * Lobatto.Integration[i][j];
                here -= length * loads[j].Force;
                aboutStart -= length * (loads[j].Couple + places[j].Cross(loads[j].Force));
            }

            var shears = ShearsOf(i, here, aboutStart - places[i].Cross(here));
            var unbalanced = ShearsFromMoments(i, loads[i].Couple) - shears;
            forces[i] = ForcesOf(i, shears + support.HeldPart(unbalanced));

            // Equilibrium takes P₄ out of the moments, so its size shows only as its slope 20 / ℓ missing at the ends.
            var missing = Length / (Lobatto.Count * Lobatto.Last) * (unbalanced - support.HeldPart(unbalanced));
            HighestEnergyDensity = Math.Max(
                HighestEnergyDensity, Energy(new() { MomentY = missing.W, MomentZ = missing.V }, element.Sections[i]));
        }

        double[] highest = [.. Enumerable.Range(0, Lobatto.Count).Select(j => Lobatto.Analysis(Lobatto.Last, j))];
        HighestEnergyDensity += Energy(Combined(highest), element.Sections[Lobatto.Count / 2]);
    }

    public RodElement Element { get; }

    public SectionState[] Sections { get; }

    public double Length => Element.End.X - Element.Start.X;

    public double[] SamplePositions => Samples;

    public double LocalRotation => shape.LocalRotation;

    /// <summary>The largest complementary energy per length, twice over.</summary>
    public double EnergyDensity => forces.Zip(Element.Sections, Energy).Max();

    /// <summary>The same for the polynomial of degree 4 in the forces.</summary>
    public double HighestEnergyDensity { get; }

    /// <summary>About the largest strain, if nothing has yielded.</summary>
    public double ElasticStrain => PathState.Yields(Sections)
        ? 0
        : Element.Sections.Zip(forces, (section, acting) => section.LargestStrain(acting)).Max();

    /// <summary>
    /// The share by which the main moment between the points exceeds that at them, times the share that has yielded.
    /// Only the points are held to the section's strength, so the load factor can be too high by as much.
    /// </summary>
    public double PeakBetweenPoints
    {
        get
        {
            // The peak of a parabola is then missed by a hundredth of what the points miss.
            const int Intervals = 32;
            var main = forces.Select(f => new PointYZ(f.MomentY, f.MomentZ)).MaxBy(moment => moment.Length);
            double Share(SectionForces f) => main.Dot((f.MomentY, f.MomentZ)) / main.LengthSquared;
            double peak = Enumerable.Range(0, Intervals + 1).Max(i => Share(ForcesAt((double)i / Intervals)));

            // A moment counts only as far as it stresses the section beside the normal force.
            double bending = Energy(new() { MomentY = main.Y, MomentZ = main.Z }, Element.Sections[Lobatto.Count / 2]);
            double weight = Sections.Max(section => section.YieldedShare) * Math.Sqrt(bending / EnergyDensity);
            return peak > 1 ? weight * (peak - 1) : 0;
        }
    }

    public double XAt(double t) => Element.XAt(t);

    public double TwistRateAt(int point) => Element.TwistRateAt(shape, point).Value;

    public SectionForces ForcesAt(double t)
    {
        Span<double> shares = stackalloc double[Lobatto.Count];
        Lobatto.Shares(t, shares);
        return Combined(shares);
    }

    public SectionForces SectionForcesAt(double t) => Element.Bar.WithoutInclinedFlanges(ForcesAt(t), XAt(t));

    public Displacement DisplacementAt(double t)
    {
        Span<double> shares = stackalloc double[Lobatto.Count];
        Lobatto.Shares(t, shares);
        VectorXYZ translation = default, rotation = default;
        for (int i = 0; i < Lobatto.Count; i++)
        {
            translation += shares[i] * poses[i].Translation.Value;
            rotation += shares[i] * poses[i].Rotation.Value;
        }

        return new(translation, rotation);
    }

    /// <summary>The total force that a foundation exerts on the element.</summary>
    public double FoundationForce(BarRestraint restraint) => Element.Foundations
        .Where(foundation => foundation.Restraint == restraint)
        .Sum(foundation => -foundation.Stiffness * Length * Enumerable.Range(0, Lobatto.Count).Sum(
            i => Lobatto.Weights[i] * poses[i].MovementAlong(restraint, Element.Sections[i].ShearCentre).Value));

    private static double Energy(SectionForces f, SectionStiffness section)
    {
        double stVenant = f.Torque - f.WarpingTorque;
        return f.NormalForce * f.NormalForce / section.EA + f.MomentY * f.MomentY / section.EIy
            + f.MomentZ * f.MomentZ / section.EIz + stVenant * stVenant / section.GIt
            + (section.EIw > 0 ? f.Bimoment * f.Bimoment / section.EIw : 0);
    }

    private SectionForces Combined(ReadOnlySpan<double> shares)
    {
        SectionForces sum = default;
        for (int i = 0; i < Lobatto.Count; i++)
            sum = sum.Plus(shares[i], forces[i]);
        return sum;
    }

    private VectorXYZ PlaceOf(int point) => Element.InitialPlaceOf(point) + poses[point].Translation.Value;

    /// <summary>
    /// The force, and the moment about the centroid, on the first section. They are the derivatives of the energy by a
    /// translation and by a small further rotation of it.
    /// </summary>
    private (VectorXYZ Force, VectorXYZ Moment) ForcesAtStart(Active[] coordinates, Tape tape)
    {
        const int Count = FreedomNumbers.PerNode;
        tape.Start(Count);
        Active[] motion = [.. Enumerable.Range(0, Count).Select(i => tape.Variable(i, 0))];
        var spin = ActiveVector.Of(motion.AsSpan(FreedomNumbers.FirstRotation));
        Pose Moved(Pose pose) => new(
            pose.Translation + ActiveVector.Of(motion),
            ActiveRotation.Of(spin) * pose.Orientation,
            pose.Rotation + spin - 0.5 * pose.Rotation.Cross(spin),
            pose.InitialOrientation);
        Element.Record(tape, Element.Deform([.. coordinates], Moved), factor, Sections);
        var g = new double[Count];
        tape.Differentiate(g, new double[Count * Count]);
        return (-new VectorXYZ(g[0], g[1], g[2]), -new VectorXYZ(g[3], g[4], g[5]));
    }

    /// <summary>What loads and foundations exert per length, with the couple about the centroid.</summary>
    private (VectorXYZ Force, VectorXYZ Couple) LoadAt(int i)
    {
        var (pose, shearCentre) = (poses[i], Element.Sections[i].ShearCentre);
        var load = factor * Element.Loads[i];
        foreach (var (restraint, stiffness) in Element.Foundations)
            load += restraint.Exerting(-stiffness * pose.MovementAlong(restraint, shearCentre).Value);
        var (onY, onZ, couple) = load.AboutCentroid(shearCentre);
        VectorXYZ Axis(int axis) => pose.Orientation.Rotate(VectorXYZ.Axis(axis)).Value;
        return (load.Force, Pose.MomentOf(couple, pose.Rotation.Value) + Axis(1).Cross(onY) + Axis(2).Cross(onZ));
    }

    /// <summary>(Vy, Vz, T) from the force and the moment about the centroid on a section.</summary>
    private TransverseVector ShearsOf(int i, VectorXYZ force, VectorXYZ moment)
    {
        var back = poses[i].Orientation.Inverse;
        var (_, vy, vz) = back.Rotate(force).Value;
        double aboutCentroid = back.Rotate(moment).X.Value;
        return new(vy, vz, aboutCentroid - Element.Sections[i].ShearCentre.Cross((vy, vz)) - WagnerTorque(i));
    }

    /// <summary>
    /// (Vy, Vz, T) from the equilibrium of a slice, M′ + κ × M + r′ × F + m = 0, in the section's axes.
    /// </summary>
    private TransverseVector ShearsFromMoments(int i, VectorXYZ loadCouple)
    {
        double Rate(int force) => Enumerable.Range(0, Lobatto.Count)
            .Sum(j => Lobatto.Differentiation[i][j] * Sections[j].Forces[force]) / Element.Length;
        var (f, section) = (Sections[i].Forces, Element.Sections[i]);
        double n = f[SectionStrain.Axial], my = f[SectionStrain.AboutY], mz = f[SectionStrain.AboutZ];
        var (ofY, ofZ, ofWarping) = Element.TaperAt(i)?.StrainOfTwist ?? default;
        double torque = section.GIt * TwistRateAt(i) - Rate(SectionStrain.Warping)
            + ofWarping * f[SectionStrain.Warping] + ofY * mz - ofZ * my;

        var couple = poses[i].Orientation.Inverse.Rotate(loadCouple).Value;
        double kx = shape.TwistRate[i].Value, stretch = 1 + shape.ChordStrain;
        double vy = (-Rate(SectionStrain.AboutZ) - kx * my - couple.Z) / stretch + shape.InclinationY[i].Value * n;
        double vz = (Rate(SectionStrain.AboutY) - kx * mz + couple.Y) / stretch + shape.InclinationZ[i].Value * n;
        double aboutCentroid = torque + WagnerTorque(i) + section.ShearCentre.Cross((vy, vz));
        return new(
            vy + shape.CurvatureY[i].Value * aboutCentroid / stretch,
            vz + shape.CurvatureZ[i].Value * aboutCentroid / stretch,
            torque);
    }

    /// <summary>
    /// κx·∫σ·r² dA: the torque of the normal stresses in the twisted fibres. It causes no shear stress.
    /// </summary>
    private double WagnerTorque(int i) => shape.TwistRate[i].Value * (Sections[i].Forces[SectionStrain.Wagner]
        + Sections[i].Forces[SectionStrain.Axial] * Element.Sections[i].ShearCentre.LengthSquared);

    /// <summary>Adding 0 turns −0 into 0.</summary>
    private SectionForces ForcesOf(int i, TransverseVector shears)
    {
        var (f, section) = (Sections[i].Forces, Element.Sections[i]);
        bool warps = section.EIw > 0 && Element.Bar.PlaneSupport.Twists;
        return new()
        {
            NormalForce = f[SectionStrain.Axial] + 0,
            ShearY = shears.V + 0,
            ShearZ = shears.W + 0,
            Torque = shears.Theta + 0,
            MomentY = f[SectionStrain.AboutY] + 0,
            MomentZ = f[SectionStrain.AboutZ] + 0,
            WarpingTorque = warps ? shears.Theta - section.GIt * TwistRateAt(i) : 0,
            Bimoment = warps ? 0 - f[SectionStrain.Warping] : 0,
        };
    }
}
