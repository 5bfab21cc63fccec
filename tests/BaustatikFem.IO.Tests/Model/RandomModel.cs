namespace BaustatikFem.IO;

/// <summary>
/// A model of random objects in random units. Its numbers have all their digits, so most cannot be converted exactly.
/// It is valid input, but no structure that would stand.
/// </summary>
internal sealed class RandomModel
{
    private readonly Random random;

    public RandomModel(int seed)
    {
        random = new(seed);
        Material timber = new(Size(2e4), Maybe(Size(900)), Size(0.4), Maybe(Size(40)), Maybe(Size(600)), "Föhre \"a\"");
        Material[] materials = [Steel.S235, Steel.S460, timber, new(Size(7e4), name: "only E")];
        var table = Table(Pick(materials));
        Outline = Drawn().WithMaterial(Pick(materials)).WithPoint("p", Point()).WithCut("c", Point(), Point());
        Accuracy = new()
        {
            Tolerance = Size(0.01),
            StressTolerance = Size(0.1),
            MaxElements = random.Next(100, 9999),
            ElementSize = Maybe(Size(9)),
        };
        Forces = new()
        {
            NormalForce = Signed(1e5),
            ShearY = Signed(1e4),
            ShearZ = Signed(1e4),
            Torque = Signed(1e6),
            MomentY = Signed(1e7),
            MomentZ = Signed(1e7),
            WarpingTorque = Signed(1e6),
            Bimoment = Signed(1e9),
        };
        Frame = new(
            [new("A", Vector(100)), new("2", Vector(100) + (5000, 0, 0))],
            [Member(table, Pick([null, .. materials]))],
            [new("A", Pick(Freedoms.All, Freedoms.None, Freedoms.Uy | Freedoms.Warping)), SpringSupport("2")])
        {
            Plane = Pick<FramePlane?>(null, FramePlane.XZ, FramePlane.XY, FramePlane.YZ),
            ShearDeformation = Flag(),
        };
        LoadCase = WithAnalysis(new("case", Loads()));
        Combination = WithAnalysis(new("combination"));
        Factor = Signed(2);
        Options = new()
        {
            Stations = random.Next(5),
            ReportsMemberStresses = Pick<bool?>(null, true, false),
            IsChecked = Flag(),
        };
        Checks = new(DesignCode.Eurocode3)
        {
            Options = new() { CriticalMoment = Size(1e9), CurveY = (BucklingCurve)random.Next(5) },
            MemberOptions = new Dictionary<string, CheckOptions> { ["m"] = new() { PlasticShearAreaY = Size(999) } },
        };
        Units = new((LengthUnit)(seed % 5), (ForceUnit)(seed / 5 % 5));
    }

    public UnitSystem Units { get; }

    public Section Outline { get; }

    public SectionOptions Accuracy { get; }

    public SectionForces Forces { get; }

    public Frame Frame { get; }

    public LoadCase LoadCase { get; }

    public LoadCase Combination { get; }

    public double Factor { get; }

    public LoadCaseOptions Options { get; }

    public ModelChecks Checks { get; }

    public Model Build() => new ModelBuilder { Units = Units, Checks = Checks }
        .AddCombination(Combination, [(Factor, LoadCase.Name)])
        .AddLoadCase(LoadCase, Options)
        .AddFrame(Frame)
        .AddSection("drawn", Outline, Accuracy, new Dictionary<string, SectionForces> { ["f"] = Forces })
        .Build();

    private Section Drawn() => Pick<Func<Section>>(
        () => Profile.Find(Pick([.. Profile.Names])),
        () => Profile.Find(Pick("FLA 100x10", "RND 3", "VKT 30", "U 100x50x3 cold formed", "SHS 100x5 cold formed")),
        () => Profile.Rectangle(Size(300), Size(200)),
        () => Profile.Ellipse(Size(300), Size(200)),
        () => Profile.Circle(Size(300)),
        () => Profile.Tube(Size(300), Size(9), Flag()),
        () => Profile.RectangularHollow(Size(300), Size(200), Size(9), Flag()),
        () => Profile.Box(Size(300), Size(200), Size(9), Size(9)),
        () => Profile.ISection(Size(300), Size(200), Size(9), Size(9), Size(9), Size(200), Size(9)),
        () => Profile.Tee(Size(300), Size(200), Size(9), Size(9), Size(9)),
        () => Profile.Cruciform(Size(300), Size(200), Size(9), Size(9), Size(9)),
        () => Profile.Channel(Size(300), Size(200), Size(9), Size(9), Size(9), Size(3)),
        () => Profile.Zed(Size(300), Size(200), Size(9), Size(9), Size(9), Size(3)),
        () => Profile.Angle(Size(300), Size(200), Size(9), Size(9), Size(3)),
        () => Profile.LippedChannel(Size(300), Size(200), Pick(0, Size(30)), Size(3), Size(3)),
        () => Profile.LippedZed(Size(300), Size(200), Pick(0, Size(30)), Size(3), Size(3)),
        () => Plates(),
        () => Plates().MirrorZ().Rotate(Signed(180)).Move(Signed(99), Signed(99)),
        () => Section.Combine(Profile.Find("IPE 200")),
        () => Section.Combine(Profile.Find("UPN 80").WithMaterial(Steel.S355).MirrorY(), Polygon().Move(Size(9), 0)),
        Polygon)();

    private Profile Plates() => Profile.FromPlates(
        new((0, 0), (100, 0), 4), new((100, 0), (100, Size(200)), 4), new((0, 0), (0, Size(90)), Size(5)));

    private Section Polygon() => new(
        new Outline((0, 0), (Size(400), 0, Pick(0, 2, Size(0.3))), (Size(400), Size(400)), (0, Size(400))),
        BaustatikFem.Outline.Circle((Size(90), Size(90)), Size(20)),
        BaustatikFem.Outline.Ellipse((120, 120), 20, 10));

    private SectionProperties Table(Material material) => new(Size(5e3), Size(8e7), Size(6e6), Size(2e5))
    {
        ProductMoment = Signed(1e5),
        WarpingConstant = Maybe(Size(1e11)),
        ShearAreaY = Maybe(Size(2e3)),
        ShearAreaZ = Maybe(Size(2e3)),
        Centroid = Point(),
        ShearCentre = Maybe(Point()),
        MonosymmetryY = Maybe(Signed(50)),
        MonosymmetryZ = Maybe(Signed(50)),
        Material = material,
    };

    private Member Member(SectionProperties section, Material? material) => new("m", "A", "2", section, material)
    {
        Roll = Signed(180),
        StartOffset = Vector(99),
        EndOffset = Vector(99),
        StartSprings = new() { Ux = Maybe(Size(1e5)), Ry = Maybe(Size(1e10)) },
        EndSprings = new() { Uz = Maybe(Size(1e5)), Rz = Maybe(0.0) },
        Only = Pick<AxialForceKind?>(null, AxialForceKind.Tension, AxialForceKind.Compression),
        ZDirection = Maybe(Vector(1)),
        StartReleases = (Freedoms)random.Next((int)Freedoms.All + 1),
        EndReleases = (Freedoms)random.Next((int)Freedoms.All + 1),
        WarpingAtStart = (EndWarping)random.Next(4),
        WarpingAtEnd = (EndWarping)random.Next(4),
        Restraints =
        [
            new PointRestraint(Direction(), Size(4000)) { At = Maybe(Point()), Stiffness = Maybe(Size(1e6)) },
            new LineRestraint(Direction())
            {
                At = Maybe(Point()),
                Stiffness = Maybe(Size(1e3)),
                From = Pick(0, Size(1000)),
                To = Maybe(Size(4000)),
            },
        ],
    };

    private Support SpringSupport(string node) => new(node, Freedoms.Ux)
    {
        Springs = (0, Size(1e3), Size(1e3)),
        RotationalSprings = (Size(1e9), 0, Size(1e9)),
        Axes = Maybe(new SupportAxes((Size(9), 0, Signed(1)), (0, Signed(1), Size(9)))),
        WarpingSpring = Pick(0, Size(1e13)),
        PushOnly = Pick(Freedoms.None, Freedoms.Ux),
    };

    private Load[] Loads() =>
    [
        new NodeLoad("2", Vector(1e4), Vector(1e7)),
        new NodeLoad("2"),
        new ImposedDisplacement("A", Vector(9), Vector(0.01)),
        new ImposedDisplacement("2"),
        new PointLoad("m", Size(4000), Vector(1e4), Vector(1e7)) { At = Maybe(Point()), InMemberAxes = Flag() },
        new LineLoad("m"),
        new LineLoad("m", Vector(9)) { At = Point(), EndAt = Maybe(Point()) },
        new TemperatureLoad("m", Signed(50)) { GradientY = Signed(0.1), GradientZ = Signed(0.1) },
        new LineLoad("m", Vector(9))
        {
            EndForce = Maybe(Vector(9) + (0, 0, 10)),
            Torque = Signed(1e3),
            From = Pick(0, Size(1000)),
            To = Maybe(Size(4000)),
            At = Maybe(Point()),
            InMemberAxes = Flag(),
        },
        Flag() ? new SelfWeight(Signed(2)) : new SelfWeight { Gravity = (0, 9810, 0) },
    ];

    private LoadCase WithAnalysis(LoadCase loadCase) => Flag() ? loadCase : loadCase with
    {
        BucklingModes = random.Next(4),
        SecondOrder = true,
        Imperfections =
        [
            new SwayImperfection(Signed(0.01), Signed(0.01)),
            new BowImperfection("m", Signed(20), Signed(20)),
            new ModeImperfection(Signed(20), random.Next(1, 4)),
        ],
    };

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private T? Maybe<T>(T value)
        where T : struct => Flag() ? value : null;

    private bool Flag() => Pick(true, false);

    /// <summary>Between half of the largest value and all of it.</summary>
    private double Size(double largest) => largest * (1 + random.NextDouble()) / 2;

    private double Signed(double largest) => Pick(0, Size(largest), -Size(largest), Math.Round(Size(largest)));

    private PointYZ Point() => new(Signed(99), Signed(99));

    private VectorXYZ Vector(double largest) => new(Signed(largest), Signed(largest), Signed(largest));

    private RestraintDirection Direction() => (RestraintDirection)random.Next(3);
}
