using System.Globalization;
using System.Text;
using nietras.SeparatedValues;

namespace BaustatikFem.IO;

/// <summary>The two interaction diagrams and the moment against the curvature, under one set of forces.</summary>
internal sealed class CapacityDiagrams(SectionCapacity capacity, CancellationToken cancellation)
{
    /// <summary>The first columns of the CSV file, by which it is recognised.</summary>
    public static readonly string[] FirstColumns = ["section", "forces", "diagram"];

    public IReadOnlyList<SectionForces> NormalForce { get; } = capacity.NormalForceInteraction(cancellation);

    public IReadOnlyList<SectionForces> Moments { get; } = capacity.MomentInteraction(cancellation);

    public IReadOnlyList<CurvaturePoint> MomentCurvature { get; } = capacity.MomentCurvature(cancellation);

    /// <summary>Writes a row for each point of each diagram of a model, in the model's units.</summary>
    public static void WriteCsv(Stream stream, ModelResult result, bool decimalComma, CancellationToken cancellation)
    {
        var units = result.Model.Units;
        bool needsMark = result.Sections.Any(section =>
            !Ascii.IsValid(section.Key + string.Concat(section.Value.Capacities.Keys)));
        using StreamWriter text = new(stream, new UTF8Encoding(needsMark), leaveOpen: true);
        using var csv = Sep.New(decimalComma ? ';' : ',').Writer(options => options with { Escape = true })
            .To(text, leaveOpen: true);
        string Cell(double? value, PhysicalDimension dimension) => value is { } number
            ? (units.FromLibrary(number, dimension) + 0).ToString(CultureInfo.InvariantCulture)
                .Replace('.', decimalComma ? ',' : '.')
            : "";
        var rows =
            from section in result.Sections
            from set in section.Value.Summaries
            where set.Value.Capacity is not null
            from row in (set.Value.Diagrams ?? new(set.Value.Capacity!, cancellation)).Rows(set.Value.Capacity!)
            select (Names: new[] { section.Key, set.Key, row.Diagram }, row.Forces, row.Curvature);
        foreach (var (names, forces, curvature) in rows)
        {
            // Sep takes a token only for rows that are written asynchronously.
            cancellation.ThrowIfCancellationRequested();
            using var line = csv.NewRow(CancellationToken.None);
            foreach (var (column, name) in FirstColumns.Zip(names))
                line[column].Set(SectionTable.AsPlainText(name));
            line["N"].Set(Cell(forces.NormalForce, PhysicalDimension.Force));
            line["My"].Set(Cell(forces.MomentY, PhysicalDimension.Moment));
            line["Mz"].Set(Cell(forces.MomentZ, PhysicalDimension.Moment));
            line["curvature"].Set(Cell(curvature, PhysicalDimension.PerLength));
            line["lengthUnit"].Set(units.Length.Symbol());
            line["forceUnit"].Set(units.Force.Symbol());
        }
    }

    private IEnumerable<(string Diagram, SectionForces Forces, double? Curvature)> Rows(SectionCapacity of) =>
    [
        .. NormalForce.Select(forces => (CapacityValues.NormalForceKey, forces, (double?)null)),
        .. Moments.Select(forces => (CapacityValues.MomentsKey, forces, (double?)null)),
        .. MomentCurvature.Select(point => (
            CapacityValues.CurvatureKey,
            (point.Moment * of.UnitMoment).Forces with { NormalForce = of.Forces.NormalForce },
            (double?)point.Curvature)),
    ];
}
