namespace BaustatikFem;

/// <summary>
/// Members of one section that continue each other in a straight line: one column or beam, however the model divides
/// it. Places on it are measured by s from its start.
/// </summary>
internal sealed class MemberLine
{
    // A point is held if a mode moves it by less than this share of what it moves the spans beside it. The stretching
    // of a stiff brace allows about that much. A point that is wrongly taken as free gives a higher utilisation.
    private const double HeldShare = 0.05;

    // The chord's share of ∫d′² dx is over 0.8 in the classical sway cases, and under 0.05 with an elastic brace.
    private const double SwayShare = 0.1;

    // Small kinks must not add up to an arch: no piece of a line turns by more than this from the first, in radians.
    private const double LargestTurn = 0.1;

    // Enough samples to come within 3 % of the peak of one half-wave, which is all that the comparisons here need.
    private const int SamplesPerSpan = 8;

    // Places within this share of the line's length are one. Moments are read just inside a span, beyond a jump.
    private const double SamePlace = 1e-6, Inset = 1e-7;

    private readonly List<Piece> pieces = [];
    private readonly FrameJoints joints;
    private readonly Dictionary<(SectionAxis, ModeParticipation?), LineSpan[]> spans = [];

    private MemberLine(LoadedMember first, string node, FrameJoints joints, Dictionary<LoadedMember, MemberLine> taken)
    {
        this.joints = joints;
        bool IsInLine(LoadedMember member) =>
            !taken.ContainsKey(member) && member.Result.Axes.X.Cross(first.Result.Axes.X).Length <= LargestTurn;
        for (var member = first; member is not null && IsInLine(member); member = joints.Continuation(member, node))
        {
            taken[member] = this;
            bool isReversed = member.Result.Member.From != node;
            pieces.Add(new(member, Length, isReversed));
            Length += member.Length;
            node = FrameJoints.OtherEnd(member, node);
        }

        Members = [.. pieces.Select(piece => piece.Member)];
    }

    public IReadOnlyList<LoadedMember> Members { get; }

    public double Length { get; }

    /// <summary>The line of each member.</summary>
    public static Dictionary<LoadedMember, MemberLine> Find(IReadOnlyList<LoadedMember> members, Frame frame)
    {
        var joints = new FrameJoints(members, frame);
        Dictionary<LoadedMember, MemberLine> lines = [];
        void StartLines(Func<LoadedMember, string, bool> isStart)
        {
            foreach (var member in members.Where(member => !lines.ContainsKey(member)))
            {
                string[] ends = [member.Result.Member.From, member.Result.Member.To];
                if (Array.Find(ends, node => isStart(member, node)) is { } start)
                    _ = new MemberLine(member, start, joints, lines);
            }
        }

        StartLines((member, node) => joints.Continuation(member, node) is null);

        // What is left are the middle parts of finely divided arcs and rings.
        StartLines((member, node) => node == member.Result.Member.From);
        return lines;
    }

    public bool BucklesIn(ModeParticipation mode) => Members.Any(member => BucklesIn(mode, member));

    /// <summary>
    /// Whether a mode moves the ends of the line past each other, or those of one storey. A line whose ends are at
    /// rest bends as one member does, even if others join it on the way.
    /// </summary>
    public bool SwaysIn(ModeParticipation mode)
    {
        double largest = Places(0, Length, SamplesPerSpan * pieces.Count).Max(s => Across(s, mode).Length);
        bool hasFreeEnd = Math.Max(Across(0, mode).Length, Across(Length, mode).Length) > HeldShare * largest;
        LineSpan whole = new(0, Length, Sways: true);
        bool Buckles(LineSpan storey) => MembersIn(storey).Any(member => BucklesIn(mode, member));
        return SwaysIn(mode, whole)
            || (hasFreeEnd && Storeys(whole).Any(storey => Buckles(storey) && SwaysIn(mode, storey)));
    }

    /// <summary>Whether a mode rotates the chord of a span, and does not only bend it between its ends.</summary>
    public bool SwaysIn(ModeParticipation mode, LineSpan span)
    {
        // With 16 chords, ∫d′² dx of one or two half-waves is within about 1 %.
        const int Intervals = 16;
        VectorXYZ[] moved = [.. Places(span.From, span.To, Intervals).Select(s => Across(s, mode))];
        double slopes = Intervals * moved.Zip(moved.Skip(1), (a, b) => (b - a).Dot(b - a)).Sum();
        return Math.Pow((moved[^1] - moved[0]).Length, 2) > SwayShare * slopes;
    }

    /// <summary>
    /// Twice the P-Δ work of the mean axial force as a mode rotates the line's chord; negative in tension.
    /// </summary>
    public double ChordWork(ModeParticipation mode)
    {
        VectorXYZ offset = default;
        foreach (var (member, _, isReversed) in pieces)
            offset += (isReversed ? -member.Length : member.Length) * mode.EnergyOf(member).ChordRotation;
        double force = Members.Sum(member => member.MeanNormalForce * member.Length) / Length;
        return -mode.Factor * force * offset.Dot(offset) / Length;
    }

    /// <summary>The spans, for bending about an axis, that the members reach into.</summary>
    public LineSpan[] SpansOf(IReadOnlyCollection<LoadedMember> members, SectionAxis axis, ModeParticipation? mode)
    {
        if (!spans.TryGetValue((axis, mode), out var all))
            spans[(axis, mode)] = all = Divide(Members[0].Global(axis.Deflection), mode);
        var own = pieces.FindAll(piece => members.Contains(piece.Member));
        return Array.FindAll(all, span => own.Exists(piece => Overlap(piece, span)));
    }

    public IEnumerable<LoadedMember> MembersIn(LineSpan span) =>
        pieces.Where(piece => Overlap(piece, span)).Select(piece => piece.Member);

    /// <summary>
    /// The moment about an axis at evenly spaced places from just within one end of a span to the other.
    /// </summary>
    public double[] Moments(LineSpan span, SectionAxis axis, int intervals)
    {
        var direction = Members[0].Global(axis.Direction);
        double inset = Inset * Length;
        return [.. Places(span.From + inset, span.To - inset, intervals).Select(s =>
        {
            var piece = PieceAt(s);
            var forces = piece.Member.Result.ForcesAt(piece.X(s));
            double moment = piece.Member.Global(new(forces.MomentY, forces.MomentZ)).Dot(direction);
            return piece.IsReversed ? -moment : moment;
        })];
    }

    private static IEnumerable<double> Places(double from, double to, int intervals) =>
        Enumerable.Range(0, intervals + 1).Select(i => from + (to - from) * i / intervals);

    private static bool BucklesIn(ModeParticipation mode, LoadedMember member) =>
        mode.Buckles(member, BucklingType.AboutMajor) || mode.Buckles(member, BucklingType.AboutMinor);

    private VectorXYZ Across(double s, ModeParticipation mode) => MovementAt(s, mode).Cross(Members[0].Result.Axes.X);

    private bool Overlap(Piece piece, LineSpan span) =>
        Math.Min(span.To, piece.Start + piece.Member.Length) - Math.Max(span.From, piece.Start) > SamePlace * Length;

    private Piece PieceAt(double s) => pieces.FindLast(piece => piece.Start <= s) ?? pieces[0];

    private VectorXYZ MovementAt(double s, ModeParticipation mode)
    {
        var piece = PieceAt(s);
        return mode.Mode.Members[piece.Member.Name].DisplacementAt(piece.X(s)).Translation;
    }

    /// <summary>
    /// Divides the line at the points that hold it in a direction. Rigid supports and restraints always do. Whether an
    /// adjoining member or a spring does, the mode shows.
    /// </summary>
    private LineSpan[] Divide(VectorXYZ direction, ModeParticipation? mode)
    {
        (double S, bool IsRigid)[] points =
        [
            .. pieces.SelectMany(piece => Attachments(piece, direction))
                .GroupBy(point => Math.Round(point.S / Length / SamePlace))
                .Select(same => (same.First().S, same.Any(point => point.IsRigid))).OrderBy(point => point.S),
        ];
        double Moved(double s) => Math.Abs(MovementAt(s, mode!).Dot(direction));
        double LargestBetween(int from, int to) =>
            from < 0 || to == points.Length ? 0 : Places(points[from].S, points[to].S, SamplesPerSpan - 1).Max(Moved);
        double LargestBeside(int i) => Math.Max(LargestBetween(i - 1, i), LargestBetween(i, i + 1));
        bool IsHeld(int i) => points[i].IsRigid
            || (mode is not null && Moved(points[i].S) < HeldShare * LargestBeside(i));

        var ends = points.Select((point, i) => (point.S, point.IsRigid, IsHeld: IsHeld(i)))
            .Where((point, i) => point.IsHeld || i == 0 || i == points.Length - 1).ToList();
        var between = ends.Zip(ends.Skip(1), (from, to) =>
            new LineSpan(from.S, to.S, !from.IsHeld || !to.IsHeld) { HasRigidEnds = from.IsRigid && to.IsRigid });
        return [.. between.SelectMany(Storeys)];
    }

    /// <summary>
    /// A span that sways is checked from joint to joint, as the columns of a frame are storey by storey.
    /// </summary>
    private IEnumerable<LineSpan> Storeys(LineSpan span)
    {
        double[] levels =
        [
            span.From,
            .. pieces.Where(piece => span.Sways && Overlap(piece, span) && piece.Start > span.From + SamePlace * Length
                && joints.IsBranch(piece.FirstNode)).Select(piece => piece.Start),
            span.To,
        ];
        return levels.Zip(levels.Skip(1), (from, to) => span with { From = from, To = to });
    }

    /// <summary>The ends of the line, and the places where something is fastened to a piece of it.</summary>
    private IEnumerable<(double S, bool IsRigid)> Attachments(Piece piece, VectorXYZ direction)
    {
        var (member, input) = (piece.Member, piece.Member.Result.Member);
        foreach (var (node, x) in new[] { (input.From, 0), (input.To, member.Length) })
        {
            bool endsLine =
                (piece == pieces[0] && node == piece.FirstNode) || (piece == pieces[^1] && node != piece.FirstNode);
            if (endsLine || !joints.OnlyDivides(member, node))
                yield return (piece.S(x), joints.Fixes(member, node, direction));
        }

        foreach (var restraint in input.Restraints.OfType<PointRestraint>())
        {
            var held = member.Global(restraint.Direction == RestraintDirection.Y ? (1, 0) : (0, 1));
            yield return (piece.S(Math.Clamp(restraint.X, 0, member.Length)),
                restraint is { Direction: not RestraintDirection.Twist, At: null, Stiffness: null }
                && Math.Abs(held.Dot(direction)) > Math.Cos(FrameJoints.Straight));
        }
    }

    /// <summary>A member of the line. It begins at s = Start, and its own x runs with s or against it.</summary>
    private sealed record Piece(LoadedMember Member, double Start, bool IsReversed)
    {
        public string FirstNode => IsReversed ? Member.Result.Member.To : Member.Result.Member.From;

        public double S(double x) => Start + (IsReversed ? Member.Length - x : x);

        public double X(double s) => Math.Clamp(IsReversed ? Start + Member.Length - s : s - Start, 0, Member.Length);
    }
}
