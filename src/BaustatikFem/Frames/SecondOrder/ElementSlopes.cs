namespace BaustatikFem;

/// <summary>The motion of one element at its quadrature points, and integrals of its slopes d′ = (v′, w′).</summary>
internal sealed class ElementSlopes
{
    public ElementSlopes(BeamElement element, double[] coordinates)
    {
        Element = element;
        Motions = new SectionMotion[element.Type.Points.Length];
        element.Type.MotionsAtPoints(coordinates, Motions);
    }

    public BeamElement Element { get; }

    public SectionMotion[] Motions { get; }

    public PointYZ SlopeAt(int point) => Motions[point].Slope.Lateral;

    /// <summary>The mean of d′·s over the element, for other slopes s at the same points.</summary>
    public double MeanProduct(Func<int, PointYZ> other)
    {
        double sum = 0;
        for (int q = 0; q < Motions.Length; q++)
            sum += Element.Type.Points[q].Weight * SlopeAt(q).Dot(other(q));
        return sum;
    }
}
