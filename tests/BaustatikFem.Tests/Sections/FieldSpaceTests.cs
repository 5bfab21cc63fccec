using BaustatikFem.Sparse;
using BaustatikFem.Sparse.Eigen;
using static BaustatikFem.Drawn;
using static BaustatikFem.WeakForms;

namespace BaustatikFem;

/// <summary>Weak forms other than the section's own, against closed forms.</summary>
public class FieldSpaceTests
{
    private const int Y = 0, Z = 1, X = 2;
    private const double Nu = 0.3, Tolerance = 1e-7;

    [Theory]
    [InlineData(5)]
    [InlineData(6)]
    [InlineData(7)]
    [InlineData(10)]
    public void A_quadrature_rule_integrates_the_monomials_of_its_degree(int degree)
    {
        // ∫ξ^a·η^b dA = a!·b! / (a + b + 2)! over the reference triangle.
        static double Factorial(int n) => n < 2 ? 1 : n * Factorial(n - 1);
        for (int a = 0, b = degree; b >= 0; a++, b--)
        {
            double sum = TriangleBasis.QuadratureOfDegree(degree).Sum(point =>
                point.Weight * Math.Pow(point.NaturalCoordinates.Y, a) * Math.Pow(point.NaturalCoordinates.Z, b));
            Close.Relative(Factorial(a) * Factorial(b) / Factorial(degree + 2), sum, 1e-13);
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Plane_stress_passes_the_patch_test_on_curved_elements(int degree)
    {
        // The edges are given a linear displacement. It must come out everywhere inside.
        static PointYZ Exact(PointYZ p) => (1 + 0.02 * p.Y + 0.03 * p.Z, -2 + 0.01 * p.Y - 0.04 * p.Z);
        var scalar = SpaceOn(new(Rectangle(0, 0, 50, 30), Outline.Circle((20, 14), 12)), 8, degree);
        var edge = OnEdges(scalar);
        FieldSpace all = new(scalar, 2), inner = new(scalar, 2, (unknown, _) => edge.Contains(unknown));
        double[] prescribed = new double[all.Size], forces = new double[all.Size], load = new double[inner.Size];
        foreach (int node in edge.Where(unknown => unknown < scalar.Mesh.Nodes.Length))
            (prescribed[all.UnknownAt(node, Y)], prescribed[all.UnknownAt(node, Z)]) = Exact(PositionOf(scalar, node));
        all.AssembleMatrix(Bilinear(all, PlaneStress), 4).Multiply(prescribed, forces);
        foreach (int unknown in Enumerable.Range(0, scalar.Size).Except(edge))
        {
            load[inner.UnknownAt(unknown, Y)] = -forces[all.UnknownAt(unknown, Y)];
            load[inner.UnknownAt(unknown, Z)] = -forces[all.UnknownAt(unknown, Z)];
        }

        double[] u = SolvePlaneStress(inner, load);

        Assert.Contains(scalar.Mesh.Facts, element => element.IsCurved);
        foreach (int unknown in Enumerable.Range(0, scalar.Size).Except(edge))
        {
            var expected = unknown < scalar.Mesh.Nodes.Length ? Exact(PositionOf(scalar, unknown)) : default;
            Close.Absolute(expected, new(u[inner.UnknownAt(unknown, Y)], u[inner.UnknownAt(unknown, Z)]), 1e-10);
        }
    }

    [Fact]
    public void Cubic_elements_reproduce_a_cubic_displacement_under_body_forces()
    {
        // uy = y·z·(1 − y − z) and uz = 0 vanish on the edges of the triangle. The body force is −div σ.
        static double Exact(PointYZ p) => p.Y * p.Z * (1 - p.Y - p.Z);
        static PointYZ Force(PointYZ p) =>
            new PointYZ(2 * p.Z + (1 - Nu) * p.Y, -(1 + Nu) / 2 * (1 - 2 * p.Y - 2 * p.Z)) / (1 - Nu * Nu);
        var scalar = SpaceOn(new(new Outline((0, 0), (1, 0), (0, 1))), 0.3);
        var edge = OnEdges(scalar);
        FieldSpace space = new(scalar, 2, (unknown, _) => edge.Contains(unknown));
        void BodyForce(ElementValues element, Span<double> entries)
        {
            foreach (var (position, area, functions) in PointsOf(space, element))
            {
                for (int i = 0; i < entries.Length; i++)
                    entries[i] += area * Force(position).Dot((functions[i].ValueOf(Y), functions[i].ValueOf(Z)));
            }
        }

        double[] u = SolvePlaneStress(space, space.AssembleVector(BodyForce, 4));

        var coefficients = new double[space.PerElement];
        foreach (var element in space.Elements(6))
        {
            space.Gather(element.Element, u, coefficients);
            foreach (var (position, _, functions) in PointsOf(space, element))
            {
                double Component(int c) => functions.Zip(coefficients, (f, factor) => factor * f.ValueOf(c)).Sum();
                Close.Absolute((Exact(position), 0), new(Component(Y), Component(Z)), 1e-13);
            }
        }
    }

    [Fact]
    public void A_square_membrane_has_its_frequencies_with_their_repeats()
    {
        // λ = π²·(m² + n²) / a².
        double[] found = MembraneEigenvalues(new(Rectangle(0, 0, 10, 10)), 0.7, 6);
        Assert.Equal(6, found.Length);
        foreach (var (squares, value) in ((int[])[2, 5, 5, 8, 10, 10]).Zip(found))
            Close.Relative(Math.PI * Math.PI * squares / 100, value, 1e-6);
    }

    [Fact]
    public void A_round_membrane_has_the_first_zero_of_the_Bessel_function()
    {
        double[] found = MembraneEigenvalues(new(Outline.Circle(default, 2)), 0.1, 1);
        Close.Relative(2.404825557695773, Math.Sqrt(found[0]), 1e-6);
    }

    [Fact]
    public void A_weight_that_changes_its_sign_gives_the_root_of_tan_plus_tanh()
    {
        // −u″ = λ·sign(y)·u with u(±1) = 0 is solved by sin on one side and sinh on the other: tan √λ = −tanh √λ.
        // Two materials put element sides on y = 0.
        Region left = new(Rectangle(-1, 0, 0, 0.2), material: new(1));
        Region right = new(Rectangle(0, 0, 1, 0.2), material: new(2));
        var scalar = SpaceOn(new(left, right), 0.1);
        var ends = OnEdges(scalar, point => Math.Abs(point.Y) > 0.999);
        FieldSpace space = new(scalar, 1, (unknown, _) => ends.Contains(unknown));

        double[] found = Eigenvalues(space, Laplace, (v, u, position) => Math.Sign(position.Y) * v.Value * u.Value, 1);

        Close.Relative(2.365020372431352, Math.Sqrt(found[0]), 1e-7);
    }

    [Fact]
    public void A_prism_with_three_displacements_buckles_at_Eulers_stress_about_both_axes()
    {
        // The displacements in the plane go with sin kx, and the axial one with cos kx. E = 1.
        const double K = Math.PI / 1000, G = 1 / (2 * (1 + Nu)), Lame = 2 * G * Nu / (1 - 2 * Nu);
        static (double XX, double YY, double ZZ, double YZ, PointYZ Shear) Strain(Function f) => (
            -K * f.ValueOf(X), f.GradientOf(Y).Y, f.GradientOf(Z).Z, f.GradientOf(Y).Z + f.GradientOf(Z).Y,
            f.GradientOf(X) + K * new PointYZ(f.ValueOf(Y), f.ValueOf(Z)));
        static double Elastic(Function v, Function u, PointYZ position)
        {
            var (a, b) = (Strain(v), Strain(u));
            return Lame * (a.XX + a.YY + a.ZZ) * (b.XX + b.YY + b.ZZ)
                + 2 * G * (a.XX * b.XX + a.YY * b.YY + a.ZZ * b.ZZ) + G * (a.YZ * b.YZ + a.Shear.Dot(b.Shear));
        }

        FieldSpace space = new(SpaceOn(new(Rectangle(0, 0, 10, 20)), 10), 3);

        double[] found = Eigenvalues(space, Elastic, (v, u, _) => K * K * v.ValueOf(u.Component) * u.Value, 2, 1e-4);

        // σcr = k²·E·h²/12. Shear and the rotation of the sections lower it by about 4·σcr/E, at most 0.14 %.
        Close.Relative(K * K * 100 / 12, found[0], 5e-4);
        Close.Relative(K * K * 400 / 12, found[1], 2e-3);
    }

    private static double Laplace(Function v, Function u, PointYZ position) => v.Gradient.Dot(u.Gradient);

    /// <summary>ε(v) : σ(u) for E = 1.</summary>
    private static double PlaneStress(Function v, Function u, PointYZ position)
    {
        static (double YY, double ZZ, double YZ) Strain(Function f) =>
            (f.GradientOf(Y).Y, f.GradientOf(Z).Z, f.GradientOf(Y).Z + f.GradientOf(Z).Y);
        var (a, b) = (Strain(v), Strain(u));
        return (a.YY * (b.YY + Nu * b.ZZ) + a.ZZ * (b.ZZ + Nu * b.YY) + (1 - Nu) / 2 * a.YZ * b.YZ) / (1 - Nu * Nu);
    }

    private static double[] SolvePlaneStress(FieldSpace space, double[] load)
    {
        using var factor =
            CholeskyFactor.Factorize(space.Analyse(), space.AssembleMatrix(Bilinear(space, PlaneStress), 4));
        factor.Solve(load);
        return load;
    }

    private static double[] MembraneEigenvalues(Section section, double elementSize, int count)
    {
        var scalar = SpaceOn(section, elementSize);
        var edge = OnEdges(scalar);
        FieldSpace space = new(scalar, 1, (unknown, _) => edge.Contains(unknown));
        return Eigenvalues(space, Laplace, (v, u, _) => v.Value * u.Value, count);
    }

    private static double[] Eigenvalues(
        FieldSpace space, Integrand k, Integrand b, int count, double tolerance = Tolerance)
    {
        GeneralizedEigenproblem problem = new(
            space.Analyse(), space.AssembleMatrix(Bilinear(space, k), 6), space.AssembleMatrix(Bilinear(space, b), 6));
        var solution = problem.Lowest(count, 1e6, tolerance);
        Assert.True(solution.IsConverged);
        return Array.ConvertAll(solution.Modes, mode => mode.Eigenvalue);
    }
}
