namespace BaustatikFem;

/// <summary>A local or distortional critical load on one mesh.</summary>
/// <param name="Mode">Its mode.</param>
/// <param name="IsMinimum">False where the curve has no minimum for it.</param>
/// <param name="IsConfirmed">False if a lower factor at its wavelength could not be ruled out.</param>
internal sealed record CriticalMode(ReducedMode Mode, bool IsMinimum, bool IsConfirmed);

/// <summary>Traces the signature curve on one mesh, and finds its local and distortional critical loads.</summary>
internal sealed class CurveSearch
{
    /// <summary>At a larger critical strain the material itself shears or wrinkles, and not a wall.</summary>
    public const double LargestWallStrain = 0.2;

    /// <summary>How many of the lowest modes are searched for one of a certain kind.</summary>
    public const int ModesSearched = 6;

    /// <summary>
    /// Without a minimum, a mode counts only below this strain. From about 0.1 on, walls bend in their own plane, which
    /// looks like distortion in any section, and waves as short as a wall is thick look local.
    /// </summary>
    private const double LargestStrainWithoutMinimum = 0.03;

    /// <summary>The ratio between the wavelengths at which the full equations are solved.</summary>
    private const double SampleRatio = 3;

    /// <summary>With more minima, as of a round tube, modes change so fast that the samples are doubled.</summary>
    private const int MostUsualMinima = 2;

    /// <summary>Ten points for each factor of ten show every minimum that is not a mere ripple.</summary>
    private const double PointsPerDecade = 10;

    /// <summary>
    /// The curve ends at this many times size·√(size / t), which is about ten times the half-wavelength of distortion.
    /// </summary>
    private const double LongestOverDistortional = 5;

    /// <summary>A minimum is narrowed to this width in ln k. Its factor is then good to about the square.</summary>
    private const double MinimumWidth = 0.01;

    /// <summary>Parabolic steps usually find a minimum in three. This only makes sure that they end.</summary>
    private const int MostSteps = 12;

    /// <summary>Minima within this factor of the lowest of their kind may fall below it when confirmed.</summary>
    private const double RivalRatio = 1.02;

    /// <summary>A minimum of a nearly rigid mode is no ripple if the curve rises by this factor beyond it.</summary>
    private const double LeastRise = 1.005;

    /// <summary>Local minima lie at half-wavelengths of up to this many times the section's size.</summary>
    private const double LongestLocalOverSize = 4;

    /// <summary>
    /// Halving that half-wavelength raises the factor of twisting outstands by up to 1.4, that of lateral-torsional
    /// buckling by 2, and that of flexural buckling by 4. This lies between the first two.
    /// </summary>
    private const double TwistingRise = 1.6;

    private readonly PrismSolver solver;
    private readonly double share, longestLocalWaveNumber;

    /// <param name="solver">The equations.</param>
    /// <param name="geometry">The section.</param>
    /// <param name="share">How far the reduced factor of a minimum may lie above that of the mesh.</param>
    public CurveSearch(PrismSolver solver, SectionGeometry geometry, double share)
    {
        (this.solver, this.share) = (solver, share);
        double wall = geometry.MeanWall, size = 2 * (geometry.MajorRadiusOfGyration * Math.Sqrt(3));
        double range = LongestOverDistortional * Math.Pow(Math.Max(size / wall, 4), 1.5);
        double shortest = solver.Reciprocal(wall);
        longestLocalWaveNumber = solver.Reciprocal(LongestLocalOverSize * geometry.Boundary.Bounds.Size);
        int samples = (int)Math.Ceiling(Math.Log(range) / Math.Log(SampleRatio));
        for (int i = 0; i < samples; i++)
            solver.Sample(shortest / Math.Pow(range, (i + 0.5) / samples));

        int intervals = (int)Math.Ceiling(PointsPerDecade * Math.Log10(range));
        ReducedMode[] Trace() =>
        [
            .. Enumerable.Range(0, intervals + 1)
                .Select(i => solver.Lowest(shortest / Math.Pow(range, (double)i / intervals))).OfType<ReducedMode>(),
        ];
        Points = Trace();
        Minima = [.. FindMinima()];
        if (Minima.Length > MostUsualMinima)
        {
            for (int i = 1; i < samples; i++)
                solver.Sample(shortest / Math.Pow(range, (double)i / samples));
            Points = Trace();
            Minima = [.. FindMinima()];
        }

        var minima = Minima.ToLookup(solver.Basis.Prism.KindByWarping);
        Local = LowestConfirmed(minima[SectionModeKind.Local]);
        Distortional = LowestConfirmed(minima[SectionModeKind.Distortional]) ?? DistortionalWithoutMinimum();
    }

    /// <summary>The lowest modes, from short waves to long ones.</summary>
    public ReducedMode[] Points { get; }

    /// <summary>All minima, not yet confirmed. A round tube has one for each number of waves around it.</summary>
    public ReducedMode[] Minima { get; }

    public CriticalMode? Local { get; }

    public CriticalMode? Distortional { get; }

    /// <summary>The lowest local mode on the curve. It stands in for the minimum where there is none.</summary>
    public ReducedMode? LowestLocalPoint() => Points
        .Where(mode => solver.Basis.Prism.KindOf(mode) == SectionModeKind.Local)
        .Append(Twisting()).OfType<ReducedMode>()
        .Where(mode => mode.Factor * solver.Shortening < LargestStrainWithoutMinimum).MinBy(mode => mode.Factor);

    /// <summary>The lowest factor of any kind, at the wavelengths where any forces have local minima.</summary>
    public double? LowestFactorOfShortWaves() => Points.Where(mode => mode.WaveNumber > longestLocalWaveNumber)
        .Append(solver.Lowest(longestLocalWaveNumber)).Min(mode => mode?.Factor);

    /// <summary>
    /// The walls of an angle, a tee or a cruciform buckle by twisting about their common edge. The section keeps its
    /// shape, and the curve only levels off. Null for other sections.
    /// </summary>
    private ReducedMode? Twisting() =>
        solver.Lowest(longestLocalWaveNumber) is { } mode
        && solver.Basis.Prism.KindByWarping(mode) == SectionModeKind.Local
        && solver.Lowest(2 * longestLocalWaveNumber)?.Factor < TwistingRise * mode.Factor
            ? mode
            : null;

    /// <summary>
    /// The factor of a section that keeps its shape only falls as the wave gets longer. So a true minimum is never
    /// global, even if its motion is nearly rigid, as that of a tee with a compressed stem is.
    /// </summary>
    private IEnumerable<ReducedMode> FindMinima()
    {
        for (int i = 1; i + 1 < Points.Length; i++)
        {
            if (Points[i].Factor < Points[i - 1].Factor && Points[i].Factor <= Points[i + 1].Factor
                && IsOfWalls(Points[i])
                && (solver.Basis.Prism.KindOf(Points[i]) != SectionModeKind.Global
                    || Points.Skip(i).Max(mode => mode.Factor) > LeastRise * Points[i].Factor))
            {
                yield return Narrow(Points[i + 1], Points[i], Points[i - 1]);
            }
        }
    }

    private bool IsOfWalls(ReducedMode mode) => mode.Factor * solver.Shortening < LargestWallStrain;

    /// <summary>Successive parabolic interpolation in ln k, between three modes of ascending wave number.</summary>
    private ReducedMode Narrow(ReducedMode left, ReducedMode middle, ReducedMode right)
    {
        for (int step = 0; step < MostSteps; step++)
        {
            double toLeft = Math.Log(left.WaveNumber / middle.WaveNumber), riseLeft = left.Factor - middle.Factor;
            double toRight = Math.Log(right.WaveNumber / middle.WaveNumber), riseRight = right.Factor - middle.Factor;
            double move = (toRight * toRight * riseLeft - toLeft * toLeft * riseRight)
                / (2 * (toRight * riseLeft - toLeft * riseRight));
            if (!double.IsFinite(move) || solver.Lowest(middle.WaveNumber * Math.Exp(move)) is not { } trial)
                break;
            if (trial.Factor < middle.Factor)
                (left, middle, right) = move < 0 ? (left, trial, middle) : (middle, trial, right);
            else
                (left, right) = move < 0 ? (trial, right) : (left, trial);
            if (step > 0 && Math.Abs(move) < MinimumWidth)
                break;
        }

        return middle;
    }

    private CriticalMode? LowestConfirmed(IEnumerable<ReducedMode> minima)
    {
        double lowest = minima.Select(minimum => minimum.Factor).DefaultIfEmpty().Min();
        return minima.Where(minimum => minimum.Factor <= RivalRatio * lowest).Select(Confirmed)
            .MinBy(critical => critical.Mode.Factor);
    }

    /// <summary>Where the basis had to be improved, the minimum may have moved, and is sought again.</summary>
    private CriticalMode Confirmed(ReducedMode minimum)
    {
        double ratio = Math.Pow(10, 0.5 / PointsPerDecade);
        for (int step = 0; ; step++)
        {
            double k = minimum.WaveNumber;
            bool isConfirmed = solver.Confirm(k, share);
            var mode = solver.Lowest(k) ?? minimum;
            if (mode.Factor > (1 - share) * minimum.Factor || step == MostSteps
                || solver.Lowest(k / ratio) is not { } left || solver.Lowest(k * ratio) is not { } right)
            {
                return new(mode, IsMinimum: true, isConfirmed);
            }

            bool isBracketed = mode.Factor < Math.Min(left.Factor, right.Factor);
            minimum = isBracketed ? Narrow(left, mode, right) : mode;
        }
    }

    /// <summary>The lowest distortional mode at the half-wavelength at which pure distortion is lowest.</summary>
    private CriticalMode? DistortionalWithoutMinimum()
    {
        var prism = solver.Basis.Prism;
        if (PureDistortion.WaveNumber(prism, solver.Basis.Geometric) is not { } k)
            return null;
        ReducedMode? Find() => solver.Modes(k, ModesSearched).Find(mode =>
            mode.Factor * solver.Shortening < LargestStrainWithoutMinimum
            && prism.KindOf(mode) == SectionModeKind.Distortional);

        if (Find() is not { } estimate)
            return null;
        if (estimate.Factor > (1 + share) * solver.Lowest(k)!.Factor)
            solver.Improve(estimate);
        bool isConfirmed = solver.Confirm(k, share);
        return Find() is { } found ? new(found, IsMinimum: false, isConfirmed) : null;
    }
}
