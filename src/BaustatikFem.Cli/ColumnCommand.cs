using System.CommandLine;
using BaustatikFem.IO;

namespace BaustatikFem.Cli;

/// <summary>Finds the critical loads of one member under an axial force.</summary>
internal sealed class ColumnCommand : ModelCommand
{
    /// <summary>As many as a column has ways to buckle: about each of its two axes, and in torsion.</summary>
    private const int DefaultModes = 3;

    private readonly Argument<string> section = new("section") { Description = SectionInput.Description };
    private readonly Option<string> length = TextOption("--length", "length", "The length, such as 4m.");
    private readonly Option<string> ends = TextOption(
        "--ends",
        "foot-head",
        $"The end conditions: {string.Join(", ", ColumnQuestion.EndConditions)}. The first is the default.");
    private readonly Option<string> load = TextOption(
        "--load", "force", "The compression, such as 500kN, for load factors and stresses.");
    private readonly Option<string> bow = TextOption(
        "--bow", "length", "Analyse in second order, with an initial bow e0 in the shape of the first mode.");
    private readonly Option<bool> ultimate = FlagOption(
        "--ultimate", "Find the carrying capacity, with yielding, a bow of Lcr/1000 and residual stresses.");
    private readonly Option<string> about = TextOption("--about", "y|z", "Allow bending about this axis only.");
    private readonly Option<string> modes = TextOption(
        "--modes", "n", $"The number of buckling modes to find. The default is {DefaultModes}.");
    private readonly Option<string> code = TextOption(
        "--code", "name", $"Check the member by {string.Join(" or ", ModelChecks.Codes)}.");
    private readonly Option<string> check = TextOption(
        "--check", "values", "Values for the check, such as \"gammaM1=1.1 curveZ=b\".");
    private readonly SectionInput input;

    public ColumnCommand()
        : base("column", "Find the critical loads and buckling lengths of one member. The default material is S235.")
    {
        Add(section);
        length.Required = true;
        foreach (var option in new Option[] { length, ends, load, bow, ultimate, about, modes, code, check })
            Add(option);
        input = new(this);
        AddOutputOptions();
    }

    public override IEnumerable<string> Examples =>
    [
        "column \"HEA 200\" --length 4m --ends fixed-pinned",
        "column \"CHS 219.1x6.3\" --length 6m --material S355 --load 600kN --bow 20mm",
        "column \"HEB 200\" --length 4m --load 900kN --code EN1993-1-1",
        "column \"HEA 200\" --length 4m --ultimate --code EN1993-1-1",
    ];

    protected override Model Read(ParseResult parsed, CancellationToken cancellation)
    {
        var (builder, options, outline, accuracy) =
            input.Read(parsed, parsed.GetRequiredValue(section), cancellation, defaultMaterial: Steel.S235);
        var made = parsed.GetValue(ultimate) ? ColumnImperfections.WithResidualStress(outline) : outline;
        builder.AddSection(CommandNames.Section, made, accuracy);

        double? compression = options.Value(parsed, load)?.Positive(QuantityKind.Force);
        string[] conditions = ColumnQuestion.EndConditions;
        ColumnQuestion question = new(
            options.Value(parsed, ends)?.Word(conditions) ?? conditions[0], IsLoaded: compression is not null)
        {
            HasGivenBow = parsed.GetValue(bow) is not null,
        };
        builder.Column = question;
        double height = options.Value(parsed, length)!.Positive(QuantityKind.Length);
        AddColumn(builder, question, height);
        builder.Plane = options.Value(parsed, about)?.Word("y", "z") switch
        {
            "y" => FramePlane.XZ,
            "z" => FramePlane.XY,
            _ => null,
        };
        double? usualBow = parsed.GetValue(ultimate) ? ColumnImperfections.Bow(question.Ends, height) : null;
        builder.AddLoadCase(ReadLoadCase(parsed, options, compression, usualBow));
        builder.Checks = ReadChecks(parsed, options);
        return builder.Build();
    }

    /// <summary>Adds the nodes and supports of <see cref="Column"/>, and a member of the model's section.</summary>
    private static void AddColumn(ModelBuilder builder, ColumnQuestion question, double length)
    {
        var frame = question.Create(ModelMember.PendingSection, material: null, length).Frame;
        foreach (var node in frame.Nodes)
            builder.AddNode(node);
        foreach (var support in frame.Supports.Where(support => support.Fixed != Freedoms.None))
            builder.AddSupport(support);
        builder.AddMember(CommandNames.Member, frame.Members[0].From, frame.Members[0].To, CommandNames.Section);
    }

    /// <summary>Without a given compression, a force of one unit serves to find the critical loads.</summary>
    private LoadCase ReadLoadCase(ParseResult parsed, OptionReader options, double? compression, double? usualBow)
    {
        var amplitude = options.Value(parsed, bow);
        bool asksUltimate = parsed.GetValue(ultimate);
        if (amplitude is not null && compression is null && !asksUltimate)
        {
            throw new InvalidInputException(
                $"{bow.Name} needs {load.Name}, the force that increases the bow, or {ultimate.Name}.");
        }

        double force = compression ?? options.Units.Force.Newtons();
        return new(CommandNames.LoadCase, new NodeLoad("head", Force: (-force, 0, 0)))
        {
            BucklingModes = options.Value(parsed, modes)?.Integer(0, LoadCaseFormat.MaxBucklingModes) ?? DefaultModes,
            SecondOrder = amplitude is not null && compression is not null,
            Ultimate = asksUltimate ? UltimateAnalysis.Plastic : null,
            Imperfections = (amplitude?.Length() ?? usualBow) is { } size ? [new ModeImperfection(size)] : [],
        };
    }

    private ModelChecks? ReadChecks(ParseResult parsed, OptionReader options)
    {
        string values = parsed.GetValue(check) ?? "";
        if (options.Value(parsed, code) is not { } codeName)
        {
            return string.IsNullOrWhiteSpace(values)
                ? null
                : throw new InvalidInputException($"{check.Name} needs {code.Name}.");
        }

        var designCode = ModelChecks.ReadCode(codeName);
        return new(designCode)
        {
            Options = new() { IsHeldOutOfPlane = parsed.GetValue(about) is null ? null : true },
            MemberOptions = new Dictionary<string, CheckOptions>
            {
                [CommandNames.Member] = options.ReadCheckOptions(values, designCode),
            },
        };
    }
}
