using System.Text.Json.Nodes;

namespace BaustatikFem.IO;

/// <summary>
/// The data from which readout.js gives the stresses under the pointer. Each section's mesh is stored once, with the
/// fields of unit forces; a figure adds only their factors, and the exact values at named points.
/// </summary>
internal sealed class Readouts(CancellationToken cancellation)
{
    /// <summary>
    /// A mesh of more elements than the first number is stored with six nodes to an element in place of all its
    /// samples, and one of more than the second with its corner nodes only.
    /// </summary>
    private const int MostInFull = 10_000, MostQuadratic = 20_000;

    /// <summary>The unit fields are the four of shear, in the order of their factors, and then the warping.</summary>
    private const int ShearFields = 4, WarpingField = ShearFields;

    private const int CornerNodes = 3, AllNodes = 6;

    /// <summary>Stresses are stored to this share of their largest, which is beyond the four digits shown.</summary>
    private const double StressStep = 2e-5;

    /// <summary>
    /// Coordinates are stored to this share of the section's size, so that the finest elements survive.
    /// </summary>
    private const double CoordinateStep = 5e-7;

    /// <summary>The ratios of the materials' moduli are stored to this step.</summary>
    private const double WeightStep = 1e-7;

    private readonly List<(SectionResult Section, bool[] IsNeeded)> sections = [];

    public string For(SectionResult section, StressSummary stresses, SectionSketch sketch, EngineeringUnits units)
    {
        var (geometry, forces) = (section.Geometry, stresses.Forces);
        var factors = StressCombination.FactorsOf(forces);
        double perWarping = forces.Bimoment == 0
            ? 0
            : -forces.Bimoment / section.UnitStresses(cancellation).WarpingConstant;
        double[] all = [factors[0], factors[1], factors[2], factors[3], perWarping];
        if (!sections.Exists(known => known.Section == section))
            sections.Add((section, new bool[all.Length]));
        int index = sections.FindIndex(known => known.Section == section);
        for (int i = 0; i < all.Length; i++)
            sections[index].IsNeeded[i] |= all[i] != 0;

        var (middle, slope) = (SectionSketch.MiddleOf(geometry), geometry.BendingSlope(forces));
        static JsonObject Unit(DisplayUnit unit) => new() { ["symbol"] = unit.Symbol, ["size"] = unit.Size };
        return new JsonObject
        {
            ["mesh"] = index,
            ["scale"] = sketch.SignedScale,
            ["middle"] = Numbers(middle.Y, middle.Z),
            ["plane"] = Numbers(geometry.ReferenceStress(middle - geometry.Boundary.Origin, forces), slope.Y, slope.Z),
            ["factors"] = Numbers(all),
            ["largest"] = stresses.Field.MaxVonMises.Value,
            ["length"] = Unit(units.Of(PhysicalDimension.Length)),
            ["stress"] = Unit(units.Of(PhysicalDimension.Stress)),
            ["points"] = new JsonArray([.. stresses.Points.Select(point => new JsonObject
            {
                ["name"] = Excerpt.Printable(point.Key),
                ["y"] = stresses.Section.Points[point.Key].Y - middle.Y,
                ["z"] = stresses.Section.Points[point.Key].Z - middle.Z,
                ["sigma"] = point.Value.Normal,
                ["tauY"] = point.Value.State?.ShearY,
                ["tauZ"] = point.Value.State?.ShearZ,
            })]),
        }.ToJsonString();
    }

    /// <summary>The meshes and the script. The data are numbers and Base64, and hold none of the user's text.</summary>
    public string Html() => sections.Count == 0 ? "" : $"""
        <script type="application/json" id="meshes">
        {new JsonArray([.. sections.Select(known => Mesh(known.Section, known.IsNeeded))]).ToJsonString()}
        </script>
        <script>
        {ReportResources.Read("readout.js")}</script>

        """;

    private static JsonArray Numbers(params double[] values) =>
        new([.. values.Select(value => JsonValue.Create(value))]);

    /// <summary>
    /// Rounds values to multiples of a step, and stores each as its difference from the one before. The differences are
    /// zigzag-encoded (0, −1, 1, −2 become 0, 1, 2, 3) and written as integers of variable length.
    /// </summary>
    private static JsonObject Packed(IEnumerable<double> values, double step)
    {
        using MemoryStream bytes = new();
        using BinaryWriter writer = new(bytes);
        long last = 0;
        foreach (long count in values.Select(value => step > 0 ? (long)Math.Round(value / step) : 0))
        {
            writer.Write7BitEncodedInt64(count >= last ? 2 * (count - last) : 2 * (last - count) - 1);
            last = count;
        }

        return new() { ["step"] = step, ["data"] = Convert.ToBase64String(bytes.ToArray()).Replace('+', '-') };
    }

    /// <summary>The first nodes of each element, numbered as they come, and the sample at each.</summary>
    private static (List<int> Elements, List<int> Samples) Renumbered(UnitStresses unit, int perElement)
    {
        List<int> elements = [], samples = [];
        var numbers = new int[unit.Samples.Length];
        Array.Fill(numbers, -1);
        for (int element = 0; element < unit.SolvedMesh.ElementCount; element++)
        {
            foreach (int sample in unit.SamplesIn(element)[..perElement])
            {
                if (numbers[sample] < 0)
                {
                    numbers[sample] = samples.Count;
                    samples.Add(sample);
                }

                elements.Add(numbers[sample]);
            }
        }

        return (elements, samples);
    }

    private JsonObject Mesh(SectionResult section, bool[] isNeeded)
    {
        var (unit, geometry) = (section.UnitStresses(cancellation), section.Geometry);
        int count = unit.SolvedMesh.ElementCount;
        int perElement = count > MostQuadratic ? CornerNodes : count > MostInFull ? AllNodes : unit.SamplesIn(0).Length;
        var (elements, nodes) = Renumbered(unit, perElement);
        var middle = SectionSketch.MiddleOf(geometry) - geometry.Boundary.Origin;
        JsonObject Field(Func<UnitSample, double> of, double step) =>
            Packed(nodes.Select(i => of(unit.Samples[i])), step);
        double Step(Func<UnitSample, double> size) =>
            StressStep * nodes.Max(i => unit.IsCounted[i] ? size(unit.Samples[i]) : 0);
        JsonArray Shear(int field, double step) =>
            new(Field(at => at.Shear[field].Y, step), Field(at => at.Shear[field].Z, step));
        return new()
        {
            ["perElement"] = perElement,
            ["elements"] = Packed(elements.Select(node => (double)node), 1),
            ["y"] = Field(at => at.Point.Y - middle.Y, CoordinateStep * geometry.Boundary.Bounds.Size),
            ["z"] = Field(at => at.Point.Z - middle.Z, CoordinateStep * geometry.Boundary.Bounds.Size),
            ["weight"] = Field(at => geometry.Weights[at.Material], WeightStep),
            ["counted"] = Packed(nodes.Select(i => unit.IsCounted[i] ? 1.0 : 0), 1),
            ["warping"] = isNeeded[WarpingField] ? Field(at => at.Warping, Step(at => Math.Abs(at.Warping))) : null,
            ["shear"] = new JsonArray([.. Enumerable.Range(0, ShearFields)
                .Select(field => isNeeded[field] ? Shear(field, Step(at => at.Shear[field].Length)) : null)]),
        };
    }
}
