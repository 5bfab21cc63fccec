using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>The sway φ = αh·αm / 200 of EN 1993-1-1 5.3.2(3).</summary>
internal sealed class SwayRule : ImperfectionRule
{
    // A member within 10° of vertical is a column. One that leans more may be a brace, which must not raise m.
    private const double Upright = 0.985;

    // Columns stand in one row if they are within this share of their length of one vertical plane.
    private const double SameRow = 0.01;

    // A column with less than this share of the largest compression, such as a mast on a roof, does not add to h.
    private const double LeastLoad = 0.05;

    private static readonly Clause Clause = new("5.3.2(3)", "");

    private readonly VectorXYZ along;

    public SwayRule(CodeImperfection rule, LoadCase loadCase, FrameResult firstOrder)
        : base(rule, loadCase, firstOrder)
    {
        along = VectorXYZ.Axis(rule.Kind == CodeImperfectionKind.SwayX ? 0 : 1);
        var columns = Array.FindAll(Frame.Members, member => Math.Abs(member.Result.Axes.X.Z) >= Upright);
        if (columns.Length == 0)
            throw Refusal("no column stands along Z. Use a bow or the mode, or give the sway as a number.");

        // One sway serves the whole model, so the lowest structure and the row with the fewest columns decide.
        var byBar = columns.ToDictionary(column => column.Bar);
        LoadedMember[][] structures =
        [
            .. firstOrder.FirstOrder.Model.Structures
                .Select(structure => structure.Bars.Where(byBar.ContainsKey).Select(bar => byBar[bar]).ToArray())
                .Where(own => own.Length > 0),
        ];
        double height = structures.Select(Carrying).Min(own => own.Max(Top) - own.Min(Foot));
        int count = structures.Select(own => Array.FindAll(own, column => column.Peak.Compression > 0))
            .SelectMany(loaded => loaded.Select(column => CountInRow(column, loaded))).DefaultIfEmpty(1).Min();

        var h = Sheet.Given("Height of the columns, in m", "h", height / 1000, Clause);
        var m = Sheet.Given("Columns in a row with at least half the mean load", "m", count, Clause);
        var ofHeight = Sheet.Add("Reduction for the height", "α_h", Min(Max(2 / Sqrt(h), (Term)2 / 3), 1), Clause);
        var ofRow = Sheet.Add("Reduction for the number of columns", "α_m", Sqrt(0.5 * (1 + 1 / m)), Clause);
        var sway = Sheet.Add(
            new("Sway imperfection along {0}", along.X > 0 ? "X" : "Y"), "φ", ofHeight * ofRow / 200, Clause);

        double size = Toward(MeanDrift(columns)) * sway.Value;
        Imperfections.Add(along.X > 0 ? new SwayImperfection(size) : new SwayImperfection(0, size));
        WarnOfMissingBows();
    }

    private static LoadedMember[] Carrying(LoadedMember[] columns)
    {
        double least = LeastLoad * columns.Max(column => column.Peak.Compression);
        return least > 0 ? Array.FindAll(columns, column => column.Peak.Compression >= least) : columns;
    }

    /// <summary>Σ N·Δ / Σ N tells to which side the loads make the frame lean.</summary>
    private double MeanDrift(LoadedMember[] columns)
    {
        double Drift(MemberResult column) => Math.Sign(column.Axes.X.Z)
            * (column.DisplacementAt(column.Length).Translation - column.DisplacementAt(0).Translation).Dot(along);
        double total = columns.Sum(column => column.Peak.Compression);
        return total > 0 ? columns.Sum(column => column.Peak.Compression * Drift(column.Result)) / total : 0;
    }

    /// <summary>m for the row of a column: those at its level, in the vertical plane of the sway.</summary>
    private int CountInRow(LoadedMember column, LoadedMember[] loaded)
    {
        var across = along.Cross(VectorXYZ.Axis(2));
        double level = (Foot(column) + Top(column)) / 2;
        double[] forces =
        [
            .. from other in loaded
               where Foot(other) <= level && level < Top(other)
               where Math.Abs((End(other, 0) - End(column, 0)).Dot(across)) <= SameRow * column.Length
               select other.Peak.Compression,
        ];
        double mean = forces.Average();
        return forces.Count(force => force >= mean / 2);
    }

    /// <summary>Names the members that bend in the plane of the sway, need a bow by 5.3.2(6), and have none.</summary>
    private void WarnOfMissingBows()
    {
        if (LoadCase.Imperfections.Any(
            other => other is ModeImperfection or CodeImperfection { Kind: CodeImperfectionKind.Mode }))
        {
            return;
        }

        var across = along.Cross(VectorXYZ.Axis(2));
        LoadedMember[] missing =
        [
            .. Compressed.Where(member => new[] { member.Section.Major, member.Section.Minor }.Any(axis =>
                Math.Abs(member.Global(axis.Direction).Dot(across)) >= Math.Sqrt(0.5)
                && !HasBow(member, axis.Deflection) && new BowSpan(member, axis, Joints).NeedsBow)),
        ];
        if (missing.Length > 0)
        {
            string members = Naming.Of("member", missing.Select(member => member.Name));
            Warn(
                WarningCodes.MissingImperfection,
                $"EN 1993-1-1 5.3.2(6) asks for a bow beside the sway in {members}, where the compression exceeds a "
                + "quarter of Euler's load for hinged ends. Add bows, or use the mode.",
                missing[0]);
        }
    }

    private bool HasBow(LoadedMember member, PointYZ direction) => LoadCase.Imperfections.Any(other => other switch
    {
        BowImperfection bow => bow.Member == member.Name && direction.Dot((bow.AlongY, bow.AlongZ)) != 0,
        CodeImperfection { Bow: { } bow } code =>
            (code.Member ?? member.Name) == member.Name && Math.Abs(direction.Dot(bow)) >= Math.Sqrt(0.5),
        _ => false,
    });

    private VectorXYZ End(LoadedMember member, int end) =>
        Frame.Result.FirstOrder.Model.Positions[member.Bar.NodeAt(end)];

    private double Foot(LoadedMember column) => Math.Min(End(column, 0).Z, End(column, 1).Z);

    private double Top(LoadedMember column) => Math.Max(End(column, 0).Z, End(column, 1).Z);
}
