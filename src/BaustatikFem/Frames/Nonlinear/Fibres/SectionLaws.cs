namespace BaustatikFem;

/// <summary>Makes the law of each section of one mesh. Places with the same section share its fibres.</summary>
/// <param name="cells">The number of cells of the fibres' grid across a section; null for an elastic analysis.</param>
/// <param name="token">Stops the analysis of a taper's sections.</param>
internal sealed class SectionLaws(int? cells, CancellationToken token)
{
    // Without residual stresses, a section that bends in a plane has one strain across it. A few columns then serve.
    private const int ColumnsInPlane = 4;

    // The values of a taper's own section are matched anyway, so the fibres of one nearby have to give its shape only.
    // There is one for this many cells of the grid, so that both are refined together.
    private const int CellsPerTaperSection = 4;

    // ∫ρ² dA counts only in a large twist, and a grid of this many cells gives its own part to 0.2 %.
    private const int CellsForWagner = 64;

    private readonly Dictionary<(SectionResult, PointYZ?), Fibre[]> grids = [];
    private readonly Dictionary<(SectionStiffness, PointYZ?), FibreSection> fibreSections = [];
    private readonly Dictionary<SectionStiffness, ElasticSectionLaw> elastic = [];
    private readonly Dictionary<SectionResult, double> wagnerConstants = [];

    /// <summary>The most fibres that a section has got.</summary>
    public int MostFibres => grids.Values.Select(fibres => fibres.Length).Append(0).Max();

    /// <summary>Whether a material is weaker in tension than in compression.</summary>
    public bool CanCrack { get; private set; }

    /// <summary>A law for the section at x, with a history of its own.</summary>
    public SectionLaw At(Bar bar, double x)
    {
        var stiffness = bar.SectionAt(x);
        PointYZ? across = bar.PlaneSupport.Rigid is [var plane, ..] ? plane.Direction : null;
        if (cells is not { } count)
        {
            return elastic.TryGetValue(stiffness, out var known)
                ? known
                : elastic[stiffness] = ElasticSectionLaw.Of(stiffness, across is null ? OwnWagnerStiffness(bar, x) : 0);
        }

        if (!fibreSections.TryGetValue((stiffness, across), out var section))
        {
            int intervals = 1 << int.Log2(count / CellsPerTaperSection);
            double nearby = Math.Round(x / bar.Length * intervals) / intervals * bar.Length;
            var outline = (SectionResult)bar.AnalysedSectionAt(nearby, token);
            fibreSections[(stiffness, across)] = section = FibresOf(bar, outline, stiffness, across, count);
        }

        return new FibreSectionLaw(section);
    }

    /// <summary>The materials of an outline by number. A member's own replaces that of a uniform section.</summary>
    private static Material?[] MaterialsOf(Bar bar, SectionResult outline) => Array.ConvertAll(
        outline.Geometry.Drawing.Materials,
        material => outline.HasSeveralMaterials ? material ?? bar.Material : bar.Material);

    private FibreSection FibresOf(
        Bar bar, SectionResult outline, SectionStiffness stiffness, PointYZ? across, int count)
    {
        var pattern = ResidualStressField.Of(bar, outline);
        if (!grids.TryGetValue((outline, across), out var fibres))
        {
            int columns = across is null || pattern is not null ? count : ColumnsInPlane;
            grids[(outline, across)] = fibres = FibreGrid.Cut(outline, across ?? stiffness.PrincipalY, columns, count);
        }

        var materials = MaterialsOf(bar, outline);
        CanCrack |= materials.Any(material =>
            material?.Law is { } law && law.TensileStrength < law.CompressiveStrength);
        bool canFail = materials.Any(material => material?.Curve is not null);
        double[] residual = pattern?.On(fibres) ?? new double[fibres.Length];
        return new(fibres, materials, stiffness, residual, canFail ? FibreGrid.EdgeOf(outline) : []);
    }

    /// <summary>
    /// E·∫ρ² dA of the part of ρ that is not linear in 1, y, z and ω. It stiffens a strongly twisted bar. Table values
    /// do not give it. Along a taper its logarithm is interpolated between the ends.
    /// </summary>
    private double OwnWagnerStiffness(Bar bar, double x)
    {
        double Of(SectionProperties section)
        {
            if (section is not SectionResult outline)
                return 0;
            if (wagnerConstants.TryGetValue(outline, out double known))
                return known;
            Fibre[] fibres = FibreGrid.Cut(outline, bar.Section.PrincipalY, CellsForWagner, CellsForWagner);
            double[] weights = Array.ConvertAll(fibres, fibre => outline.Geometry.Weights[fibre.Material] * fibre.Area);
            return wagnerConstants[outline] =
                FibreSection.OwnWagnerConstant(fibres, weights, outline.WarpingConstant > 0);
        }

        double start = Of(bar.Member.Section), end = bar.Taper is null ? start : Of(bar.Member.EndSection!);
        return bar.Material.YoungsModulus * Math.Pow(start, 1 - x / bar.Length) * Math.Pow(end, x / bar.Length);
    }
}
