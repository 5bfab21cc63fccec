namespace BaustatikFem;

/// <summary>The fully plastic stress block: its neutral axis halves the weighted area.</summary>
internal static class PlasticBending
{
    /// <summary>The search converges long before this limit, which only guards against an endless loop.</summary>
    private const int MaxSteps = 200;

    /// <summary>The two areas are equal to this share, which is just above the round-off of the integrals.</summary>
    private const double AreaTolerance = 1e-11;

    /// <summary>∫w·|distance from the plastic neutral axis| dA, for an axis with the given unit normal.</summary>
    public static double Modulus(Boundary boundary, double[] weights, PointYZ normal)
    {
        var centre = boundary.Bounds.Centre;
        double half = AreaIntegrals.Of(boundary.Edges, weights, centre).Area / 2;

        // The axis lies between two offsets. The excess is the area beyond the axis less half of the whole area.
        double high = (boundary.Bounds.Max - centre).Dot(normal), low = -high;
        double excessLow = half, excessHigh = -half;
        var onAxis = centre;
        AreaIntegrals beyond = default;

        // Regula falsi, Illinois variant. The modulus is stationary at the root, so its error is of second order.
        for (int step = 0, lastSide = 0; step < MaxSteps; step++)
        {
            double offset = low + (high - low) * excessLow / (excessLow - excessHigh);
            onAxis = centre + offset * normal;
            beyond = IntegralsBeyondAxis(boundary, weights, onAxis, normal);
            double excess = beyond.Area - half;
            if (Math.Abs(excess) <= AreaTolerance * half)
                break;
            if (excess > 0)
                (low, excessLow, excessHigh) = (offset, excess, lastSide > 0 ? excessHigh / 2 : excessHigh);
            else
                (high, excessHigh, excessLow) = (offset, excess, lastSide < 0 ? excessLow / 2 : excessLow);
            lastSide = Math.Sign(excess);
        }

        return (2 * beyond.First - AreaIntegrals.Of(boundary.Edges, weights, onAxis).First).Dot(normal);
    }

    private static AreaIntegrals IntegralsBeyondAxis(
        Boundary boundary, double[] weights, PointYZ onAxis, PointYZ normal)
    {
        Edge axis = new(onAxis, onAxis + boundary.Bounds.Size * normal.Left);
        AreaIntegrals sum = default;
        Span<double> cuts = stackalloc double[3];
        foreach (var edge in boundary.Edges)
        {
            int count = EdgeCrossings.Along(edge.Shape, axis, cuts);
            cuts[count] = 1;
            for (int i = 0; i <= count; i++)
            {
                var part = count == 0 ? edge.Shape : edge.Shape.Between(i == 0 ? 0 : cuts[i - 1], cuts[i]);

                // The side is judged by three points together, since an arc may touch the axis at one of them.
                var sumOfOffsets = (part.Start - onAxis) + (part.Middle - onAxis) + (part.End - onAxis);
                if (part.Chord > 0 && sumOfOffsets.Dot(normal) > 0)
                    sum.Add(part, onAxis, edge.WeightJump(weights));
            }
        }

        return sum;
    }
}
