using System.Collections.Concurrent;

namespace BaustatikFem;

/// <summary>A mesh with its masses. It gives the parts of (K + G − ω²·M)·x = 0.</summary>
internal sealed class DynamicMesh
{
    // A station's first six freedoms are u, v, w, θ, ψv and ψw.
    private const int StationFreedoms = 6;

    public DynamicMesh(FrameMesh mesh, MassDistribution masses)
    {
        (Mesh, Masses) = (mesh, masses);
        ConcurrentDictionary<ElementType, DynamicElementType> types = new();
        Types = ElementLoop.Map(mesh.Elements, element => types.GetOrAdd(element.Type, type => new(type, masses)));
    }

    public FrameMesh Mesh { get; }

    public MassDistribution Masses { get; }

    /// <summary>By element.</summary>
    public DynamicElementType[] Types { get; }

    /// <summary>Each has K + G as its stiffness, and −M as its second matrix. The elements come first.</summary>
    public SystemPart[] Parts(GeometricStiffness? preload) =>
    [
        .. ElementLoop.Map(Types.Length, i => ElementPart(i, preload?.Of(Mesh.Elements[i]).Matrix())),
        .. Mesh.Unknowns.Springs,
        .. (preload?.Joints ?? []).Select(joint => joint.On(Mesh))
            .Select(part => part with { Stiffness = part.Geometric, Geometric = null }),
        .. Mesh.Model.Bars.SelectMany(bar => Masses.Points[bar.Index].Select(point => PointPart(bar, point))),
        .. Enumerable.Range(0, Masses.OnNodes.Length).Where(node => Masses.OnNodes[node] > 0).SelectMany(NodeParts),
    ];

    /// <summary>All masses per length at a quadrature point of an element.</summary>
    public IEnumerable<SectionMass> MassesAt(int index, int q)
    {
        var element = Mesh.Elements[index];
        double x = element.XAt(element.Type.Points[q].At);
        return Masses.CarriesItself(element.Bar)
            ? Masses.AddedIn(element).Select(line => line.At(x)).Append(Types[index].OwnMasses[q])
            : [];
    }

    private SystemPart ElementPart(int index, double[]? geometric)
    {
        var (element, type) = (Mesh.Elements[index], Types[index]);
        double[]? mass = Masses.CarriesItself(element.Bar) ? type.NegativeMass : null;
        foreach (var line in Masses.AddedIn(element))
        {
            mass = [.. mass!];
            foreach (var (point, functions) in element.Type.Points.Zip(type.Functions))
                line.At(element.XAt(point.At)).SubtractFrom(mass, functions, point.Weight * element.Length);
        }

        var stiffness = geometric is null ? type.Stiffness : type.Plus(type.Stiffness, geometric);
        return new(Mesh.Unknowns.Elements[index], type.Count, stiffness, mass);
    }

    private SystemPart PointPart(Bar bar, PointMass point)
    {
        var section = bar.SectionAt(point.X);
        SectionMotion[] motions =
        [
            default,
            new() { Value = TransverseVector.UnitV },
            new() { Value = TransverseVector.UnitW },
            new() { Value = TransverseVector.UnitTheta },
            new() { Rotation = TransverseVector.UnitV },
            new() { Rotation = TransverseVector.UnitW },
        ];
        var mass = new double[StationFreedoms * StationFreedoms];
        Displacement[] functions =
            [.. motions.Select((motion, i) => SectionMass.OfCentroid(section, i == EndCoordinate.U ? 1 : 0, motion))];
        point.Mass.SubtractFrom(mass, functions, weight: 1);
        var freedoms = Mesh.Unknowns.StationAt(bar, point.X).Freedoms[..StationFreedoms];
        return new(Mesh.Unknowns.Connect(freedoms), StationFreedoms, Stiffness: null, mass);
    }

    private IEnumerable<SystemPart> NodeParts(int node) =>
        from axis in Enumerable.Range(0, 3)
        let translation = Mesh.Unknowns.Nodes[FreedomNumbers.PerNode * node + axis]
        select new SystemPart(new([translation], Mesh.Unknowns.FreeCount), 1, null, [-Masses.OnNodes[node]]);
}
