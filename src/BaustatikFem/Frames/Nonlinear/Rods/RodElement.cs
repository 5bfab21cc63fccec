namespace BaustatikFem;

/// <summary>The energy of one element: that of its strains, of the loads along it, and of its foundations.</summary>
internal sealed class RodElement : EnergyTerm
{
    private const int Strains = SectionStrain.Count;

    private readonly RodGeometry geometry;
    private readonly TaperTerms?[] tapers;
    private readonly SectionLaw[] laws;
    private readonly ThermalStrain? thermal;
    private readonly double[] imperfectCoordinates;
    private readonly RodKinematics unloaded;
    private readonly Active[] initialStrains = new Active[Lobatto.Count * Strains];
    private readonly Pose[] initialPoses;
    private readonly bool isLoaded, loadsTurn;

    // The strains of the last evaluation, point by point.
    private readonly double[] strains = new double[Lobatto.Count * Strains];

    public RodElement(
        NonlinearFrame frame, Bar bar, RodStation start, RodStation end, LinearForm[] coordinates, SectionLaws sections)
        : base(coordinates)
    {
        (Bar, Start, End, thermal) = (bar, start, end, frame.Loads.ThermalStrainOf(bar));
        double[] places = Array.ConvertAll(Lobatto.Points, XAt);
        Sections = Array.ConvertAll(places, bar.SectionAt);
        tapers = Array.ConvertAll(places, x => bar.Sections.TermsAt(x / bar.Length, bar.Length));
        laws = Array.ConvertAll(places, x => sections.At(bar, x));
        Loads = frame.LineLoadsAt(bar, places);
        Foundations = frame.FoundationsAt(bar, XAt(0.5));
        isLoaded = Array.Exists(Loads, load => load != default);
        loadsTurn = Foundations.Length > 0 || Loads.Zip(Sections).Any(
            at => at.First.AboutCentroid(at.Second.ShearCentre) != default);

        var chord = end.Imperfection.Translation - start.Imperfection.Translation + (end.X - start.X, 0, 0);
        VectorXYZ[] centroids = Array.ConvertAll(places, x => NonlinearFrame.CentroidOffsetAt(bar, x));
        geometry = new(
            chord,
            Array.ConvertAll(Sections, section => section.ShearCentre),
            [.. Rates(centroids, 1).Zip(Rates(centroids, 2), (y, z) => new PointYZ(y, z) / chord.Length)]);
        imperfectCoordinates = ImperfectCoordinates(frame);
        unloaded = Deform(new Active[RodCoordinate.Count]);
        initialPoses = unloaded.Poses(initial: null, turns: true);
        for (int i = 0; i < Lobatto.Count; i++)
            WriteStrains(unloaded, i, initialStrains.AsSpan(i * Strains));
        Last = unloaded;
    }

    public Bar Bar { get; }

    public RodStation Start { get; }

    public RodStation End { get; }

    public double Length => geometry.Chord.Length;

    /// <summary>At the points.</summary>
    public SectionStiffness[] Sections { get; }

    /// <summary>The loads per length at the points.</summary>
    public SectionLoad[] Loads { get; }

    /// <summary>The restraints along the element, each with its stiffness per length.</summary>
    public (BarRestraint Restraint, double Stiffness)[] Foundations { get; }

    /// <summary>The shape of the last evaluation. Only its values can be used, since its tape has moved on.</summary>
    public RodKinematics Last { get; private set; }

    /// <summary>About the largest strain of a fibre in the last evaluation.</summary>
    public double LargestStrain => Enumerable.Range(0, Lobatto.Count).Max(i => Sections[i].LargestStrain(
        StrainsAt(i)[SectionStrain.Axial], StrainsAt(i)[SectionStrain.AboutY], StrainsAt(i)[SectionStrain.AboutZ],
        TwistRateAt(Last, i).Value));

    /// <summary>How far the chord has turned in the last evaluation, in global axes.</summary>
    public VectorXYZ ChordRotation => Bar.Axes.ToGlobal(Last.ChordRotation);

    /// <summary>∫w′² dx in the last evaluation, against a line that has turned by the given rotation.</summary>
    public double SquaredSlopes(VectorXYZ ofLine) =>
        Length * (Math.Pow((ChordRotation - ofLine).Length, 2) + 2 * (Last.Bowing - unloaded.Bowing));

    public double XAt(double t) => t == 1 ? End.X : Start.X + t * (End.X - Start.X);

    public TaperTerms? TaperAt(int point) => tapers[point];

    public override void Record(Tape tape, Span<Active> values, in Active factor) =>
        Record(tape, Last = Deform(values), factor, known: null);

    /// <summary>Adds the energy of a shape. With the sections' states known, only its gradient is right.</summary>
    public void Record(Tape tape, RodKinematics shape, in Active factor, SectionState[]? known)
    {
        Span<Active> strain = [default, default, default, default, default];
        Span<double> forces = stackalloc double[Strains], tangent = stackalloc double[Strains * Strains];
        for (int i = 0; i < Lobatto.Count; i++)
        {
            WriteStrains(shape, i, strain);
            if (thermal is not null)
            {
                strain[SectionStrain.Axial] -= thermal.Axial * factor;
                strain[SectionStrain.AboutY] += thermal.Curvature.W * factor;
                strain[SectionStrain.AboutZ] -= thermal.Curvature.V * factor;
            }

            for (int j = 0; j < Strains; j++)
            {
                strain[j] -= initialStrains[i * Strains + j];
                strains[i * Strains + j] = strain[j].Value;
            }

            var (section, weight) = (Sections[i], Lobatto.Weights[i] * Length);
            if (known is not null)
                known[i].Forces.CopyTo(forces);
            else if (laws[i].Respond(StrainsAt(i), forces, tangent))
                HingeStiffness.Add(tangent, forces, section, weight, Bar.PlaneSupport);
            tape.AddStrainEnergy(weight, strain, forces, tangent);
            tape.AddSpring(weight * section.GIt, TwistRateAt(shape, i));
            if (!section.DeformsInShear)
                continue;
            var (y, z) = (shape.ShearY[i], shape.ShearZ[i]);
            tape.AddStrainEnergy(
                weight,
                [y, z],
                [section.GAy * y.Value + section.GAyz * z.Value, section.GAyz * y.Value + section.GAz * z.Value],
                [section.GAy, section.GAyz, section.GAyz, section.GAz]);
        }

        if (isLoaded || loadsTurn)
            RecordLoads(tape, shape.Poses(initialPoses, loadsTurn), factor);
    }

    /// <summary>The shape for values of the coordinates. The imperfect shape is added to them in place.</summary>
    /// <param name="values">The values.</param>
    /// <param name="moveStart">A change to the pose of the first section.</param>
    public RodKinematics Deform(Span<Active> values, Func<Pose, Pose>? moveStart = null)
    {
        Pose first = Start.PoseOf(values), second = End.PoseOf(values[RodCoordinate.SecondStation..]);
        first = moveStart?.Invoke(first) ?? first;
        for (int i = 0; i < imperfectCoordinates.Length; i++)
            values[i] += imperfectCoordinates[i];
        return new(first, second, geometry, values);
    }

    /// <summary>Where a point lies in the imperfect shape, from the element's start.</summary>
    public VectorXYZ InitialPlaceOf(int point) =>
        Lobatto.Points[point] * geometry.Chord + initialPoses[point].Translation.Value;

    public Pose[] PosesOf(RodKinematics shape) => shape.Poses(initialPoses, turns: true);

    /// <summary>The rate of twist that causes stresses.</summary>
    public Active TwistRateAt(RodKinematics shape, int point) => shape.TwistRate[point] - unloaded.TwistRate[point];

    /// <summary>The states of the sections in the last evaluation.</summary>
    public SectionState[] States() => [.. laws.Select((law, i) => law.StateAt(StrainsAt(i)))];

    /// <summary>Makes the last evaluation part of the sections' history.</summary>
    public void Commit()
    {
        for (int i = 0; i < Lobatto.Count; i++)
            laws[i].Commit(StrainsAt(i));
    }

    /// <summary>d/dt of one component of a vector that is given at the points.</summary>
    private static double[] Rates(VectorXYZ[] vectors, int axis)
    {
        double[] values = Array.ConvertAll(vectors, vector => vector[axis] - vectors[0][axis]);
        return Array.ConvertAll(Lobatto.Differentiation, row => VectorMath.Dot(row, values));
    }

    private ReadOnlySpan<double> StrainsAt(int point) => strains.AsSpan(point * Strains, Strains);

    /// <summary>In a taper, twist also bends and warps the inclined walls.</summary>
    private void WriteStrains(RodKinematics shape, int i, Span<Active> strain)
    {
        var rate = shape.TwistRate[i];
        var (ofY, ofZ, ofWarping) = tapers[i]?.StrainOfTwist ?? default;
        strain[SectionStrain.Axial] = shape.AxialStrain[i];
        strain[SectionStrain.AboutY] = shape.CurvatureY[i] - ofZ * rate;
        strain[SectionStrain.AboutZ] = shape.CurvatureZ[i] + ofY * rate;
        strain[SectionStrain.Warping] = shape.WarpingCurvature[i] + ofWarping * rate;
        strain[SectionStrain.Wagner] = 0.5 * rate * rate;
    }

    private void RecordLoads(Tape tape, Pose[] poses, in Active factor)
    {
        Active work = default;
        for (int i = 0; i < Lobatto.Count; i++)
        {
            double weight = Lobatto.Weights[i] * (End.X - Start.X);
            work += weight * poses[i].WorkOf(Loads[i], Sections[i].ShearCentre);
            foreach (var (restraint, stiffness) in Foundations)
                tape.AddSpring(weight * stiffness, poses[i].MovementAlong(restraint, Sections[i].ShearCentre));
        }

        tape.Add(-1, factor * work);
    }

    /// <summary>The rates of twist and the bubbles with which the element follows the imperfect shape.</summary>
    private double[] ImperfectCoordinates(NonlinearFrame frame)
    {
        var values = new double[RodCoordinate.Count];
        VectorXYZ[] rotations = Array.ConvertAll(Lobatto.Points, t => frame.ImperfectionAt(Bar, XAt(t)).Rotation);
        double[] twist = Rates(rotations, 0), aboutY = Rates(rotations, 1), aboutZ = Rates(rotations, 2);
        values[RodStation.TwistRate] = twist[0] / Length;
        values[RodCoordinate.SecondStation + RodStation.TwistRate] = twist[^1] / Length;
        for (int k = 0; k < RodCoordinate.BubbleCount; k++)
        {
            values[RodCoordinate.AboutY + k] = Lobatto.Coefficient(RodCoordinate.LowestBubble + k, aboutY);
            values[RodCoordinate.AboutZ + k] = Lobatto.Coefficient(RodCoordinate.LowestBubble + k, aboutZ);
        }

        return values;
    }
}
