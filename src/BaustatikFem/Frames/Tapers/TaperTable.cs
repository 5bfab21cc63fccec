namespace BaustatikFem;

/// <summary>
/// The section values along a taper, interpolated between sections that are analysed at Chebyshev points. The variable
/// is the logarithm of the dimension that changes most, and positive values are interpolated by their logarithms. So a
/// power law, as in a cone, is exact.
/// </summary>
internal sealed class TaperTable
{
    // The points are doubled until those before have predicted the new ones to this share. The error falls
    // geometrically with their number, so it is then about the square of this, and below that of a section's analysis.
    private const double Predicted = 5e-3;
    private const int MostIntervals = 32;

    // The step of the central difference for the slope of the line of shear centres, which is smooth.
    private const double Step = 1e-3;

    // A dimension that changes by less than this share is as good as linear in its logarithm.
    private const double LeastGrowth = 1e-4;

    private readonly double growth;
    private readonly double[][] rows;

    public TaperTable(Taper taper)
    {
        growth = Math.Abs(taper.Ratio - 1) < LeastGrowth ? 0 : taper.Ratio - 1;
        double[] Analysed(double variable) => Row(taper, FractionOf(variable));
        rows = [Analysed(0), Analysed(0.5), Analysed(1)];
        for (bool isSettled = false; !isSettled && rows.Length <= MostIntervals;)
        {
            int intervals = 2 * (rows.Length - 1);
            double[] places = [.. Enumerable.Range(0, intervals / 2).Select(i => Chebyshev(2 * i + 1, intervals))];
            double[][] added = Parallelism.Map(places, Analysed), known = rows;
            isSettled = places.Zip(added).All(point => Agree(Interpolated(point.First), point.Second));
            rows = [.. Enumerable.Range(0, intervals + 1).Select(i => i % 2 == 0 ? known[i / 2] : added[i / 2])];
        }

        Warps = rows.Any(row => row[(int)Column.Warping] > 0);
        LargestCentroidOffset = rows.Max(row => Vector(row, Column.CentroidOffsetY).Length);
    }

    /// <summary>A vector takes two columns: its y, and then its z.</summary>
    private enum Column
    {
        LogArea, LogIy, LogIz, LogIt, LogShearAreaY, LogShearAreaZ,
        Product, Warping, ShearCoupling, WarpingMonosymmetry,
        ShearCentreY, ShearCentreZ, MonosymmetryY, MonosymmetryZ, CentroidOffsetY, CentroidOffsetZ,
        BendingY, BendingZ, WarpingGrowth,
    }

    /// <summary>Whether the section warps anywhere.</summary>
    public bool Warps { get; }

    /// <inheritdoc cref="Taper.CentroidOffset"/>
    public double LargestCentroidOffset { get; }

    /// <summary>The values at a fraction of the length, with an Iw of at least the given multiple of It.</summary>
    public SectionProperties PropertiesAt(double fraction, double leastWarpingOverTorsion)
    {
        double[] row = Interpolated(VariableOf(fraction));
        double Exp(Column column) => Math.Exp(row[(int)column]);
        double area = Exp(Column.LogArea), iy = Exp(Column.LogIy), iz = Exp(Column.LogIz), it = Exp(Column.LogIt);
        double product = row[(int)Column.Product] * Math.Sqrt(iy * iz);
        var back = PointYZ.Polar(-PrincipalAxes.Of(iy, iz, product).NearestRotation);
        var monosymmetry = Vector(row, Column.MonosymmetryY).Turned(back);
        return new(area, iy, iz, it)
        {
            ProductMoment = product,
            WarpingConstant = Math.Max(row[(int)Column.Warping] * iy * iz / area, leastWarpingOverTorsion * it),
            ShearAreaY = Exp(Column.LogShearAreaY),
            ShearAreaZ = Exp(Column.LogShearAreaZ),
            ShearCoupling = row[(int)Column.ShearCoupling] / area,
            WarpingMonosymmetry = row[(int)Column.WarpingMonosymmetry],
            ShearCentre = Vector(row, Column.ShearCentreY),
            MonosymmetryY = monosymmetry.Y,
            MonosymmetryZ = monosymmetry.Z,
        };
    }

    /// <inheritdoc cref="Taper.CentroidOffset"/>
    public PointYZ CentroidOffsetAt(double fraction) =>
        Vector(Interpolated(VariableOf(fraction)), Column.CentroidOffsetY);

    /// <summary>The terms at a fraction of the length, for a member of length 1.</summary>
    public TaperTerms TermsAt(double fraction)
    {
        static PointYZ FromAxis(double[] row) => Vector(row, Column.ShearCentreY) + Vector(row, Column.CentroidOffsetY);
        double variable = VariableOf(fraction);
        double rate = growth == 0 ? 1 : growth / ((1 + growth * fraction) * Math.Log(1 + growth));
        var change = FromAxis(Interpolated(variable + Step)) - FromAxis(Interpolated(variable - Step));
        var slope = rate / (2 * Step) * change;
        double[] row = Interpolated(variable);
        return new(
            FromAxis(row), slope, Vector(row, Column.BendingY) - slope.Left, rate * row[(int)Column.WarpingGrowth]);
    }

    private static double Chebyshev(int point, int intervals) => (1 - double.CosPi((double)point / intervals)) / 2;

    private static PointYZ Vector(double[] row, Column y) => new(row[(int)y], row[(int)y + 1]);

    /// <summary>Compares the stiffnesses, which are pure numbers here. The other columns are as smooth.</summary>
    private static bool Agree(double[] predicted, double[] found) =>
        Enumerable.Range(0, (int)Column.Warping + 1).All(i => Math.Abs(predicted[i] - found[i]) < Predicted);

    /// <summary>The values of one section, in the order of <see cref="Column"/>.</summary>
    private double[] Row(Taper taper, double fraction)
    {
        var section = taper.SectionAt(fraction);
        double area = section.Area, iy = section.SecondMomentY, iz = section.SecondMomentZ;
        var monosymmetry = new PointYZ(section.MonosymmetryY!.Value, section.MonosymmetryZ!.Value)
            .Turned(PointYZ.Polar(section.PrincipalAxes.NearestRotation));
        PointYZ shearCentre = section.ShearCentre!.Value - section.Centroid;
        PointYZ offset = taper.CentroidOffset(section, fraction);
        var (bending, warping) = taper.StrainOfTwist(fraction);
        double fractionPerVariable = growth == 0 ? 1 : (1 + growth * fraction) * Math.Log(1 + growth) / growth;
        return
        [
            Math.Log(area), Math.Log(iy), Math.Log(iz), Math.Log(section.TorsionConstant),
            Math.Log(section.ShearAreaY!.Value), Math.Log(section.ShearAreaZ!.Value),
            section.ProductMoment / Math.Sqrt(iy * iz), section.WarpingConstant!.Value * area / (iy * iz),
            section.ShearCoupling * area, section.WarpingMonosymmetry,
            shearCentre.Y, shearCentre.Z, monosymmetry.Y, monosymmetry.Z, offset.Y, offset.Z,
            bending.Y, bending.Z, warping * fractionPerVariable,
        ];
    }

    private double VariableOf(double fraction) =>
        growth == 0 ? fraction : Math.Log(1 + growth * fraction) / Math.Log(1 + growth);

    private double FractionOf(double variable) =>
        growth == 0 || variable == 1 ? variable : (Math.Pow(1 + growth, variable) - 1) / growth;

    /// <summary>The barycentric form of Lagrange's formula. Its weights are ±1 here, halved at the ends.</summary>
    private double[] Interpolated(double variable)
    {
        int intervals = rows.Length - 1;
        Span<double> weights = stackalloc double[rows.Length];
        double total = 0;
        for (int i = 0; i <= intervals; i++)
        {
            double distance = variable - Chebyshev(i, intervals);
            if (distance == 0)
                return rows[i];
            total += weights[i] = (i % 2 == 0 ? 1 : -1) * (i == 0 || i == intervals ? 0.5 : 1) / distance;
        }

        var sum = new double[rows[0].Length];
        for (int i = 0; i <= intervals; i++)
            VectorMath.Add(sum, weights[i] / total, rows[i]);
        return sum;
    }
}
