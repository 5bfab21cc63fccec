namespace BaustatikFem;

/// <summary>Takes a result apart into the numbers that each get an envelope, and puts it together again.</summary>
/// <param name="LengthPowers">For each number, the power of length by which its unit differs from the first.</param>
/// <param name="Get">Reads one of the numbers.</param>
/// <param name="Create">Makes a result from all of them.</param>
internal sealed record Components<T>(int[] LengthPowers, Func<T, int, double> Get, Func<double[], T> Create)
{
    public int Count => LengthPowers.Length;
}

/// <summary>The components of each kind of result.</summary>
internal static class Components
{
    public const int NormalForce = 0, MomentY = 4, MomentZ = 5;

    public static Components<SectionForces> OfForces { get; } = new(
        [0, 0, 0, 1, 1, 1, 1, 2],
        (forces, i) => i switch
        {
            0 => forces.NormalForce,
            1 => forces.ShearY,
            2 => forces.ShearZ,
            3 => forces.Torque,
            4 => forces.MomentY,
            5 => forces.MomentZ,
            6 => forces.WarpingTorque,
            _ => forces.Bimoment,
        },
        values => new()
        {
            NormalForce = values[0],
            ShearY = values[1],
            ShearZ = values[2],
            Torque = values[3],
            MomentY = values[4],
            MomentZ = values[5],
            WarpingTorque = values[6],
            Bimoment = values[7],
        });

    public static Components<Reaction> OfReaction { get; } = new(
        [0, 0, 0, 1, 1, 1, 2],
        (reaction, i) => i < 3 ? reaction.Force[i] : i < 6 ? reaction.Moment[i - 3] : reaction.Bimoment,
        values => new(Vector(values, 0), Vector(values, 3)) { Bimoment = values[6] });

    public static Components<Displacement> OfDisplacement { get; } = new(
        [0, 0, 0, -1, -1, -1],
        (moved, i) => i < 3 ? moved.Translation[i] : moved.Rotation[i - 3],
        values => new(Vector(values, 0), Vector(values, 3)));

    public static Components<VectorXYZ> OfTranslation { get; } =
        new([0, 0, 0], (moved, i) => moved[i], values => Vector(values, 0));

    private static VectorXYZ Vector(double[] values, int first) =>
        new(values[first], values[first + 1], values[first + 2]);
}
