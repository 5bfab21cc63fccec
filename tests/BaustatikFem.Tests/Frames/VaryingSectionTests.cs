using static BaustatikFem.TestFrames;

namespace BaustatikFem;

/// <summary>An element takes its section as a function of x.</summary>
public class VaryingSectionTests
{
    private const double L = 3000, Area = 4000, Inertia = 2e7, TorsionConstant = 1e5;

    /// <summary>
    /// A cantilever whose stiffnesses fall linearly from twice their value at the tip. By the unit-load method, its
    /// flexibilities are ∫dx / EA = ln 2·L / EA, the same with GIt, and ∫(L − x)² dx / EI = (ln 2 − ½)·L³ / EI.
    /// </summary>
    [Fact]
    public void A_tapered_cantilever_has_the_flexibilities_of_the_unit_load_method()
    {
        var type = new ElementType(new LinearTaper(2, 1), L, ShapeFunctions.HighestDegree, LineSupport.None);
        var ends = new Connection(new LinearForm[EndCoordinate.BothEnds], freeCount: 0);
        double[] condensed = new Condensation(new(ends, type.Count, type.Stiffness, null), shift: 0).Condensed;
        double AtTip(int row, int column) =>
            condensed[(EndCoordinate.SecondEnd + row) * EndCoordinate.BothEnds + EndCoordinate.SecondEnd + column];
        const int U = EndCoordinate.U, W = EndCoordinate.W, Psi = EndCoordinate.PsiW, Theta = EndCoordinate.Theta;

        double lateral = AtTip(W, W) - AtTip(W, Psi) * AtTip(W, Psi) / AtTip(Psi, Psi);
        Close.Relative((Math.Log(2) - 0.5) * L * L * L / (E * Inertia), 1 / lateral, 1e-9);
        Close.Relative(Math.Log(2) * L / (E * Area), 1 / AtTip(U, U), 1e-9);
        Close.Relative(Math.Log(2) * L / (G * TorsionConstant), 1 / AtTip(Theta, Theta), 1e-9);
    }

    [Fact]
    public void Equal_prismatic_members_share_their_element_type()
    {
        var frame = Chain(Ipe300, [0, L, 2 * L], new Support("0", Freedoms.All));
        var elements = frame.Under().FirstOrder.Mesh.Elements;

        Assert.Same(elements[0].Type, elements[1].Type);
    }

    private sealed record LinearTaper(double StartScale, double EndScale) : ISectionDistribution
    {
        public bool IsPrismatic => false;

        public SectionStiffness At(double fraction)
        {
            double s = ScaleAt(fraction);
            return new(new(s * Area, s * Inertia, s * Inertia, s * TorsionConstant), Steel.S235, false);
        }

        public ISectionDistribution Between(double from, double to) => new LinearTaper(ScaleAt(from), ScaleAt(to));

        private double ScaleAt(double fraction) => StartScale + fraction * (EndScale - StartScale);
    }
}
