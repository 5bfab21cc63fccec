namespace BaustatikFem;

/// <summary>
/// The axial strain that twist causes in the inclined walls of a tapered, thin-walled open section (Andrade and
/// Camotim, 2005): ε = u′ − y·v″ − z·w″ − ω·θ″ − Ψ·θ′. Along the midline r, dω = r × dr and dΨ = 2·r′ × dr, where r′ is
/// the inclination of a wall's fibre to the member's axis.
/// </summary>
internal static class InclinedWalls
{
    // In a T or an angle, all that is left of ω beside y and z is round-off, far below this share of A·size⁴.
    private const double NoWarping = 1e-16;

    /// <summary>
    /// The least-squares fit Ψ = constant + Bending·(y, z) + Warping·ω, per unit of the fraction of the length. It is
    /// exact for up to three walls. In a symmetric I of depth h, Bending is 0 and Warping is 2h′ / h.
    /// </summary>
    public static (PointYZ Bending, double Warping) Strain(MidlineModel start, MidlineModel end, double fraction)
    {
        PointYZ[] nodes = [.. start.Nodes.Zip(end.Nodes, (from, to) => Taper.Between(from, to, fraction))];
        PointYZ[] inclinations = [.. start.Nodes.Zip(end.Nodes, (from, to) => to - from)];
        double[] omega = Sectorial(start, nodes, nodes);
        double[] psi = Sectorial(start, nodes, Array.ConvertAll(inclinations, inclination => 2 * inclination));

        // ∫f·g dA of two functions that are linear along each wall.
        double Product(double[] f, double[] g) => start.Ends.Select((ends, i) =>
        {
            var (a, b) = ends;
            double thickness = double.Lerp(start.Plates[i].Thickness, end.Plates[i].Thickness, fraction);
            return thickness * (nodes[b] - nodes[a]).Length
                * (f[a] * (2 * g[a] + g[b]) + f[b] * (g[a] + 2 * g[b])) / 6;
        }).Sum();
        double Share(double[] f, double[] of) => Product(f, of) / Product(of, of);
        double[] Without(double[] f, double[] of)
        {
            double share = Share(f, of);
            return [.. f.Zip(of, (value, other) => value - share * other)];
        }

        // Gram-Schmidt on 1, y, z and ω.
        double[] one = Array.ConvertAll(nodes, _ => 1.0), y = Without(Array.ConvertAll(nodes, node => node.Y), one);
        double[] z = Without(Array.ConvertAll(nodes, node => node.Z), one), restOfZ = Without(z, y);
        omega = Without(Without(Without(omega, one), y), restOfZ);
        double alongZ = Share(psi, restOfZ), alongY = Share(psi, y) - alongZ * Share(z, y);
        bool warps = Product(omega, omega) * Product(one, one) > NoWarping * Product(y, y) * Product(z, z);
        return (new(alongY, alongZ), warps ? Share(psi, omega) : 0);
    }

    /// <summary>∫a × dr from the first node to each other one, for a vector a that is linear along each wall.</summary>
    private static double[] Sectorial(MidlineModel model, PointYZ[] nodes, PointYZ[] vectors)
    {
        var values = new double?[nodes.Length];
        values[0] = 0;
        for (int pass = 1; pass < nodes.Length; pass++)
        {
            foreach (var (a, b) in model.Ends)
            {
                double step = ((vectors[a] + vectors[b]) / 2).Cross(nodes[b] - nodes[a]);
                values[b] ??= values[a] + step;
                values[a] ??= values[b] - step;
            }
        }

        return Array.ConvertAll(values, value => value!.Value);
    }
}
