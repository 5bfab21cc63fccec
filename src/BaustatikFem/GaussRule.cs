namespace BaustatikFem;

/// <summary>Gauss-Legendre quadrature.</summary>
internal static class GaussRule
{
    /// <summary>The first guess is good to two digits, and each step doubles them. Six steps leave a margin.</summary>
    private const int NewtonSteps = 6;

    /// <summary>Points in (0, 1), ascending, with weights that add up to 1. Exact up to degree 2·count − 1.</summary>
    public static (double At, double Weight)[] OnUnitInterval(int count)
    {
        var rule = new (double, double)[count];
        for (int i = 0; i < count; i++)
        {
            // Newton's method on the Legendre polynomial P, from the asymptotic formula for its roots.
            double x = -Math.Cos(Math.PI * (i + 0.75) / (count + 0.5)), slope = 0;
            for (int step = 0; step < NewtonSteps; step++)
            {
                var (value, lower) = Legendre(count, x);
                slope = count * (x * value - lower) / (x * x - 1);
                x -= value / slope;
            }

            // On (−1, 1) the weight is 2 / ((1 − x²)·P′²). The unit interval is half as long.
            rule[i] = ((1 + x) / 2, 1 / ((1 - x * x) * slope * slope));
        }

        return rule;
    }

    /// <summary>Pn(x) and Pn−1(x), by Bonnet's recurrence n·Pn = (2n − 1)·x·Pn−1 − (n − 1)·Pn−2.</summary>
    private static (double Value, double Lower) Legendre(int degree, double x)
    {
        double value = x, lower = 1;
        for (int n = 2; n <= degree; n++)
            (value, lower) = (((2 * n - 1) * x * value - (n - 1) * lower) / n, value);
        return (value, lower);
    }
}
