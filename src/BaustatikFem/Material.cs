namespace BaustatikFem;

/// <summary>
/// A material. It is linear elastic, except in the analyses that follow yielding. Materials with equal values and names
/// are the same material.
/// </summary>
public sealed record Material
{
    // Plastics reach 2e-4 per K. A larger value lacks its power of ten.
    private const double LargestExpansion = 1e-3;

    private readonly MaterialLaw? ideallyPlastic;

    /// <summary>
    /// Creates a material. The second argument is G, not ν: <see cref="Isotropic"/> and <see cref="FromModuli"/> leave
    /// no doubt about which is meant.
    /// </summary>
    /// <param name="youngsModulus">E, in N/mm².</param>
    /// <param name="shearModulus">G, in N/mm². Left out, it is E / 2(1 + ν).</param>
    /// <param name="poissonRatio">
    /// ν. It is never derived from E and G, whose ratio in timber is no Poisson ratio.
    /// </param>
    /// <param name="yieldStrength">fy, in N/mm².</param>
    /// <param name="density">ρ, in kg/m³.</param>
    /// <param name="name">The name in results and messages.</param>
    /// <exception cref="InvalidInputException">
    /// A modulus or strength is not positive, or ν is outside −0.99 to 0.5.
    /// </exception>
    public Material(
        double youngsModulus,
        double? shearModulus = null,
        double poissonRatio = 0,
        double? yieldStrength = null,
        double? density = null,
        string? name = null)
    {
        Subject subject = new() { Material = name };
        YoungsModulus = Require.Positive(youngsModulus, "Young's modulus E", subject);
        PoissonRatio = Require.Between(poissonRatio, -0.99, 0.5, "Poisson's ratio nu", subject);
        ShearModulus = Require.Positive(
            shearModulus ?? youngsModulus / (2 * (1 + poissonRatio)), "The shear modulus G", subject);
        YieldStrength = yieldStrength is { } fy ? Require.Positive(fy, "The yield strength fy", subject) : null;
        Density = density is { } rho ? Require.NotNegative(rho, "The density", subject) : null;
        Name = name;
        IsShearModulusAssumed = shearModulus is null && poissonRatio == 0;
        ideallyPlastic = YieldStrength is { } strength ? MaterialLaw.IdeallyPlastic(YoungsModulus, strength) : null;
    }

    /// <summary>E, in N/mm².</summary>
    public double YoungsModulus { get; }

    /// <summary>G, in N/mm².</summary>
    public double ShearModulus { get; }

    /// <summary>ν. It acts on the shear stresses of flexure only.</summary>
    public double PoissonRatio { get; }

    /// <summary>fy, in N/mm², if given.</summary>
    public double? YieldStrength { get; }

    /// <summary>ρ, in kg/m³, if given.</summary>
    public double? Density { get; }

    /// <summary>
    /// αT, the coefficient of thermal expansion, per K, if given. A material with the name and the values of one of the
    /// built-in steels is that steel, and has its αT.
    /// </summary>
    /// <exception cref="InvalidInputException">It is not between −0.001 and 0.001.</exception>
    public double? ThermalExpansion
    {
        get => field ?? (Steel.Grades.Any(grade => grade.Values == Values) ? Steel.ThermalExpansion : null);
        init => field = value is { } alpha
            ? Require.Between(alpha, -LargestExpansion, LargestExpansion, "alphaT, per K,", new() { Material = Name })
            : null;
    }

    /// <summary>
    /// The stress against the strain, if given. Only the analyses that follow yielding use it; all others use E.
    /// Without a curve, they take a material with fy as ideally plastic.
    /// </summary>
    public StressStrainCurve? Curve { get; init; }

    /// <summary>The name, if given.</summary>
    public string? Name { get; }

    /// <summary>The law of the curve, or else ideal plasticity with E and fy. Null if neither is given.</summary>
    internal MaterialLaw? Law => Curve?.Law ?? ideallyPlastic;

    /// <summary>True where neither G nor ν was given, so that G = E / 2, which no building material has.</summary>
    internal bool IsShearModulusAssumed { get; init; }

    /// <summary>Says which values look like a forgotten unit or a swapped argument.</summary>
    internal IEnumerable<AnalysisWarning> Warnings => MaterialPlausibility.WarningsOf(this);

    /// <summary>An isotropic material from E and ν, so that G = E / 2(1 + ν).</summary>
    /// <param name="youngsModulusMPa">E, in N/mm².</param>
    /// <param name="poissonRatio">ν, from −0.99 to 0.5.</param>
    /// <param name="yieldStrengthMPa">fy, in N/mm².</param>
    /// <param name="densityKgPerM3">ρ, in kg/m³.</param>
    /// <param name="name">The name in results and messages.</param>
    /// <exception cref="InvalidInputException">A value is out of its range.</exception>
    public static Material Isotropic(
        double youngsModulusMPa,
        double poissonRatio,
        double? yieldStrengthMPa = null,
        double? densityKgPerM3 = null,
        string? name = null) =>
        new(youngsModulusMPa, null, poissonRatio, yieldStrengthMPa, densityKgPerM3, name)
        {
            IsShearModulusAssumed = false,
        };

    /// <summary>A material from E and G, as the codes give them for timber. Its ν is 0.</summary>
    /// <param name="youngsModulusMPa">E, in N/mm².</param>
    /// <param name="shearModulusMPa">G, in N/mm².</param>
    /// <param name="yieldStrengthMPa">fy, in N/mm².</param>
    /// <param name="densityKgPerM3">ρ, in kg/m³.</param>
    /// <param name="name">The name in results and messages.</param>
    /// <exception cref="InvalidInputException">A value is out of its range.</exception>
    public static Material FromModuli(
        double youngsModulusMPa,
        double shearModulusMPa,
        double? yieldStrengthMPa = null,
        double? densityKgPerM3 = null,
        string? name = null) =>
        new(youngsModulusMPa, shearModulusMPa, 0, yieldStrengthMPa, densityKgPerM3, name);

    /// <summary>Whether the values and the names are equal.</summary>
    public bool Equals(Material? other) =>
        ReferenceEquals(this, other)
        || (other is not null && Values == other.Values && ThermalExpansion == other.ThermalExpansion
            && Equals(Curve, other.Curve));

    /// <inheritdoc/>
    public override int GetHashCode() => Values.GetHashCode();

    private (double, double, double, double?, double?, string?) Values =>
        (YoungsModulus, ShearModulus, PoissonRatio, YieldStrength, Density, Name);
}
