using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace BaustatikFem.IO;

/// <summary>
/// A key that is added to the format must appear in every-key.json, or <see cref="SchemaTests"/> fails. These tests
/// then fail until a built model writes that key too.
/// </summary>
public class ModelRoundTripTests
{
    /// <summary>Each pair of units occurs eight times.</summary>
    private const int Seeds = 200;

    private static readonly Model EveryKey = Model.Load(Sample.EveryKey);

    private static readonly Type[] BaseTypes = [typeof(Load), typeof(Imperfection), typeof(Restraint)];

    private static readonly Type[] Kinds =
        [.. typeof(Load).Assembly.GetTypes().Where(type => !type.IsAbstract && BaseTypes.Any(type.IsSubclassOf))];

    [Fact]
    public void A_loaded_model_reads_back_equal()
    {
        using TempFolder folder = new();
        EveryKey.Save(folder.PathOf("saved.json"));
        Assert.Equal(Snapshot.Of(EveryKey), Snapshot.Of(Model.Load(folder.PathOf("saved.json"))));
        Assert.True(JsonNode.DeepEquals(Sample.Json(Sample.EveryKey), JsonNode.Parse(EveryKey.ToJson())));
    }

    [Fact]
    public void A_model_built_from_the_objects_of_every_key_reads_back_equal_in_any_units()
    {
        foreach (var units in
            from length in Enum.GetValues<LengthUnit>()
            from force in Enum.GetValues<ForceUnit>()
            select new UnitSystem(length, force))
        {
            var built = Rebuilt(EveryKey, units);
            Assert.Equal(WithoutUnits(EveryKey), WithoutUnits(built));
            Assert.Equal(Snapshot.Of(built), Snapshot.Of(Model.Parse(built.ToJson())));
        }
    }

    [Theory]
    [MemberData(nameof(Sample.QuickExamples), MemberType = typeof(Sample))]
    public void An_example_gives_the_same_results_after_it_is_rebuilt_and_saved(string name)
    {
        using TempFolder folder = new();
        var model = Model.Load(Sample.Example(name));
        Rebuilt(model, model.Units).Save(folder.PathOf(name));
        var saved = Model.Load(folder.PathOf(name));
        Assert.Equal(Numbers(model), Numbers(saved));

        static IEnumerable<string> Numbers(Model model) => JsonNode.Parse(model.Analyse().ToJson())!.Walk()
            .Where(node => node.GetValueKind() == JsonValueKind.Number)
            .Select(node => $"{node.GetPath()} = {(double)node + 0.0}");
    }

    [Fact]
    public void A_random_model_reads_back_as_the_objects_that_it_was_built_from()
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            RandomModel given = new(seed);
            var read = Model.Parse(given.Build().ToJson());
            var (drawn, combination) = (read.Sections["drawn"], read.LoadCases["combination"]);
            var combined = LoadCase.Combine("combination", (given.Factor, given.LoadCase));
            AssertSame(given.Units, read.Units);
            AssertSame(given.Outline, drawn.Section);
            AssertSame((given.Accuracy, given.Forces), (drawn.Options, drawn.Forces["f"]));
            AssertSame(given.Frame, read.GetFrame());
            AssertSame(given.LoadCase, read.LoadCases["case"].LoadCase);
            AssertSame(given.Options, read.LoadCases["case"].Options);
            AssertSame(given.Combination with { Loads = combined.Loads }, combination.LoadCase);
            Assert.Equal([(given.Factor, "case")], combination.Factors);
            AssertSame(given.Checks, read.Checks);
            Assert.Empty(read.Warnings);
        }
    }

    [Fact]
    public void Every_kind_of_load_has_one_format() => Assert.Equal(
        Kinds.Where(type => type.IsSubclassOf(typeof(Load))).Select(type => type.Name).Order(),
        LoadFormat.All.Select(format => format.LoadType.Name).Order());

    [Fact]
    public void Every_kind_of_load_imperfection_and_restraint_is_in_the_sample() =>
        Assert.Empty(Kinds.Except(Snapshot.Walk(EveryKey, "").Select(item => item.Value?.GetType())));

    /// <summary>A property that has one value in all round trips could be lost in them unnoticed.</summary>
    [Fact]
    public void Every_property_of_the_input_takes_two_values_in_the_round_trips()
    {
        Type[] types =
        [
            .. Kinds, typeof(Frame), typeof(Node), typeof(Member), typeof(Support), typeof(LoadCase), typeof(Material),
            typeof(SectionProperties), typeof(SectionOptions), typeof(SectionForces), typeof(CheckOptions),
            typeof(LoadCaseOptions),
        ];
        var objects = Enumerable.Range(0, Seeds / 4).Select(seed => new RandomModel(seed).Build()).Append(EveryKey)
            .SelectMany(model => Snapshot.Walk(model, "")).Select(item => item.Value).OfType<object>()
            .ToLookup(value => value.GetType());

        bool Varies(Type type, PropertyInfo property) => objects[type]
            .Select(value => string.Join(",", Snapshot.Of(property.GetValue(value)))).Distinct().Skip(1).Any();

        // A receiver of progress is no data.
        Assert.Empty(
            from type in types
            from property in Snapshot.PropertiesOf(type)
            where property.Name != nameof(SectionOptions.Progress) && !Varies(type, property)
            select $"{type.Name}.{property.Name}");
    }

    private static void AssertSame(object? expected, object? actual) =>
        Assert.Equal(Snapshot.Of(expected), Snapshot.Of(actual));

    private static string[] WithoutUnits(Model model) =>
        [.. Snapshot.Of(model).Where(line => !line.StartsWith("/Units/", StringComparison.Ordinal))];

    /// <summary>A new model from the objects of another, without any of its text.</summary>
    private static Model Rebuilt(Model model, UnitSystem units)
    {
        ModelBuilder builder = new()
        {
            Title = model.Title,
            Units = units,
            View = model.View,
            Tolerance = model.Tolerance,
            Checks = model.Checks,
            Vibration = model.Vibration,
        };
        foreach (var material in model.Materials.Values)
            builder.AddMaterial(material);
        foreach (var (name, section) in model.Sections)
        {
            if (section.Section is { } outline)
                builder.AddSection(name, outline, section.Options, section.Forces);
            else
                builder.AddSection(name, section.Properties!);
            foreach (var (forces, options) in section.Signatures)
                builder.AddSignature(name, forces, options);
            foreach (string forces in section.Diagrams)
                builder.AddDiagrams(name, forces);
        }

        builder.AddFrame(model.GetFrame());
        foreach (var item in model.LoadCases.Values)
        {
            if (item.Factors is { } factors)
                builder.AddCombination(item.LoadCase with { Loads = [] }, factors, item.Options);
            else
                builder.AddLoadCase(item.LoadCase, item.Options);
        }

        foreach (var action in model.Actions.Values)
            builder.AddAction(action);
        foreach (var envelope in model.Envelopes.Values)
            builder.AddEnvelope(envelope);
        return builder.Build();
    }
}
