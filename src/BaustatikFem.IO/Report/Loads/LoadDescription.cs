using System.Diagnostics;

namespace BaustatikFem.IO;

/// <summary>
/// How the report shows a load, both in the table and in the figure. Each kind of load has a class here and a line in
/// <see cref="Of"/>. A test fails if a kind has no line, and the build fails if its class lacks a member.
/// </summary>
internal abstract class LoadDescription
{
    /// <summary>
    /// The forces and couples that the figure draws, in the load's own axes. The view is chosen so that all are seen.
    /// </summary>
    public abstract IEnumerable<(VectorXYZ Force, VectorXYZ Moment)> Arrows { get; }

    public static LoadDescription Of(Load load) => load switch
    {
        NodeLoad node => new OfNodeLoad(node),
        PointLoad point => new OfPointLoad(point),
        LineLoad line => new OfLineLoad(line),
        ImposedDisplacement displacement => new OfImposedDisplacement(displacement),
        SelfWeight weight => new OfSelfWeight(weight),
        TemperatureLoad temperature => new OfTemperature(temperature),
        _ => throw new UnreachableException($"{load.GetType().Name} has no {nameof(LoadDescription)}."),
    };

    /// <summary>What the load acts on.</summary>
    public abstract RichText Target(Wording words);

    /// <summary>Its components that are not zero, each with its symbol and unit.</summary>
    public abstract IEnumerable<RichText> Magnitudes(LoadTable table);

    /// <summary>Where it acts on its target.</summary>
    public abstract IEnumerable<RichText> Places(LoadTable table);

    public abstract void Draw(LoadFigure figure);

    private sealed class OfNodeLoad(NodeLoad load) : LoadDescription
    {
        public override IEnumerable<(VectorXYZ Force, VectorXYZ Moment)> Arrows => [(load.Force, load.Moment)];

        public override RichText Target(Wording words) => words.Say("node “{0}”", words.Named(load.Node));

        public override IEnumerable<RichText> Magnitudes(LoadTable table) =>
            table.ForceAndCouple(load.Force, load.Moment);

        public override IEnumerable<RichText> Places(LoadTable table) => [];

        public override void Draw(LoadFigure figure) => figure.DrawAtNode(load);
    }

    private sealed class OfPointLoad(PointLoad load) : LoadDescription
    {
        public override IEnumerable<(VectorXYZ Force, VectorXYZ Moment)> Arrows => [(load.Force, load.Moment)];

        public override RichText Target(Wording words) => words.Say("member “{0}”", load.Member);

        public override IEnumerable<RichText> Magnitudes(LoadTable table) =>
            table.ForceAndCouple(load.Force, load.Moment);

        public override IEnumerable<RichText> Places(LoadTable table) => [table.At(load.X), .. table.InSection(load)];

        public override void Draw(LoadFigure figure) => figure.DrawOnMember(load);
    }

    private sealed class OfLineLoad(LineLoad load) : LoadDescription
    {
        public override IEnumerable<(VectorXYZ Force, VectorXYZ Moment)> Arrows =>
            [(load.Force, default), (load.EndForce ?? default, default)];

        public override RichText Target(Wording words) => words.Say("member “{0}”", load.Member);

        public override IEnumerable<RichText> Magnitudes(LoadTable table)
        {
            var (words, unit) = (table.Words, table.Units.Of(PhysicalDimension.ForcePerLength));
            for (int axis = 0; axis < 3; axis++)
            {
                double start = load.Force[axis], end = (load.EndForce ?? load.Force)[axis];
                if (start == 0 && end == 0)
                    continue;
                var intensity = start == end
                    ? words.Given(end, unit)
                    : words.Say("{0} to {1}", words.Exact(start / unit.Size), words.Given(end, unit));
                yield return RichText.Symbol("q_" + "xyz"[axis]) + " = " + intensity;
            }

            if (load.Torque != 0)
                yield return RichText.Symbol("m_x") + " = " + words.Given(load.Torque, table.Units.TorquePerLength);
        }

        public override IEnumerable<RichText> Places(LoadTable table) => load is { From: 0, To: null }
            ? table.InSection(load)
            : [table.Between(load.Member, load.From, load.To), .. table.InSection(load)];

        public override void Draw(LoadFigure figure) => figure.DrawAlongMember(load);
    }

    private sealed class OfImposedDisplacement(ImposedDisplacement load) : LoadDescription
    {
        public override IEnumerable<(VectorXYZ Force, VectorXYZ Moment)> Arrows => [];

        public override RichText Target(Wording words) => words.Say("support “{0}”", load.Node);

        public override IEnumerable<RichText> Magnitudes(LoadTable table) =>
        [
            .. table.Components("u_", load.Translation, table.Units.SmallLength),
            .. table.Components("φ_", load.Rotation, DisplayUnit.Milliradian),
        ];

        public override IEnumerable<RichText> Places(LoadTable table) => [];

        public override void Draw(LoadFigure figure) => figure.LabelNode(load.Node, "support displacement");
    }

    private sealed class OfTemperature(TemperatureLoad load) : LoadDescription
    {
        private static readonly DisplayUnit Kelvin = new("K", 1);

        public override IEnumerable<(VectorXYZ Force, VectorXYZ Moment)> Arrows => [];

        public override RichText Target(Wording words) => words.Say("member “{0}”", load.Member);

        public override IEnumerable<RichText> Magnitudes(LoadTable table) => Equations(table.Words, table.Units);

        public override IEnumerable<RichText> Places(LoadTable table) =>
            load is { GradientY: 0, GradientZ: 0 } ? [] : [table.Words.Say("in member axes")];

        public override void Draw(LoadFigure figure) => figure.HighlightMember(load.Member, Equations);

        private IEnumerable<RichText> Equations(Wording words, EngineeringUnits units)
        {
            var length = units.Of(PhysicalDimension.Length);
            DisplayUnit gradient = new($"K/{length.Symbol}", 1 / length.Size);
            (string Symbol, double Value, DisplayUnit Unit)[] parts =
                [("ΔT", load.Change, Kelvin), ("dT/dy", load.GradientY, gradient), ("dT/dz", load.GradientZ, gradient)];
            return parts.Where(part => part.Value != 0)
                .Select(part => RichText.Symbol(part.Symbol) + "\u00A0=\u00A0" + words.Given(part.Value, part.Unit));
        }
    }

    private sealed class OfSelfWeight(SelfWeight load) : LoadDescription
    {
        private static readonly DisplayUnit Acceleration = new("m/s²", 1e3);

        public override IEnumerable<(VectorXYZ Force, VectorXYZ Moment)> Arrows => [];

        public override RichText Target(Wording words) => words.Say("all members");

        public override IEnumerable<RichText> Magnitudes(LoadTable table) =>
            [table.Words.Say("self-weight × {0}", load.Factor), .. table.Components("g_", load.Gravity, Acceleration)];

        public override IEnumerable<RichText> Places(LoadTable table) => [];

        public override void Draw(LoadFigure figure) => figure.AddSelfWeight(load.Factor);
    }
}
