using MathNet.Numerics.LinearAlgebra;

namespace BaustatikFem;

/// <summary>
/// The closed cells of a midline model, and the constant flows around them that make its walls fit together.
/// </summary>
internal sealed class Cells
{
    /// <summary>The equations of the cells are solved as a full matrix, whose cost grows with the cube.</summary>
    public const int Most = 200;

    private readonly MidlineModel model;
    private readonly Dictionary<Spoke, int> cellOnLeft = [];

    public Cells(MidlineModel model)
    {
        this.model = model.CellCount <= Most ? model : throw new NoSolutionException(TooMany.ToString());
        foreach (var face in model.Faces())
        {
            // A plate with the same face on both sides is an open branch. The face outside runs clockwise.
            Spoke[] walls = [.. face.Where(spoke => !face.Contains(spoke.Reversed))];
            if (walls.Length == 0 || Area(walls).Value <= 0)
                continue;
            Array.ForEach(walls, wall => cellOnLeft[wall] = Walls.Count);
            Walls.Add(walls);
        }
    }

    public static Phrase TooMany { get; } = new("The hand calculation takes at most {0} cells.", Most);

    /// <summary>The walls of each cell, directed from y toward z around it.</summary>
    public List<Spoke[]> Walls { get; } = [];

    public int Count => Walls.Count;

    public bool IsWall(int plate) => cellOnLeft.ContainsKey(new(plate, 1)) || cellOnLeft.ContainsKey(new(plate, -1));

    /// <summary>
    /// The area within the midline, from the coordinates of the walls' ends about the cell's first node.
    /// </summary>
    public Term Area(Spoke[] walls) => Term.Sum(walls.Select(wall =>
    {
        var origin = model.Nodes[model.NodeOf(walls[0])];
        PointYZ a = model.Nodes[model.NodeOf(wall)] - origin, b = model.Nodes[model.NodeOf(wall.Reversed)] - origin;
        return Term.Of("y_a", a.Y) * Term.Of("z_b", b.Z) - Term.Of("y_b", b.Y) * Term.Of("z_a", a.Z);
    })) / 2;

    /// <summary>The flow in a wall, along its direction: that of the cell on its left less that on its right.</summary>
    public Term FlowIn(int plate, Term[] flows)
    {
        Term? left = cellOnLeft.TryGetValue(new(plate, 1), out int cell) ? flows[cell] : null;
        return cellOnLeft.TryGetValue(new(plate, -1), out cell) ? AreaTerms.Minus(left, flows[cell]) : left ?? 0;
    }

    /// <summary>
    /// Finds the flow x around each cell from ∮x/t ds = its right side: one equation and one step a cell.
    /// </summary>
    public Term[] Solve(
        Worksheet sheet, Func<int, Phrase> title, string symbol, Term[] right, PhysicalDimension dimension)
    {
        if (Count <= 1)
            return [.. right.Select(side => sheet.Add(title(1), symbol, side / ContourIntegral(0), dimension))];

        var flexibility = Matrix<double>.Build.Dense(Count, Count);
        for (int cell = 0; cell < Count; cell++)
        {
            flexibility[cell, cell] = ContourIntegral(cell).Value;
            foreach (var (plate, neighbour) in SharedWalls(cell))
                flexibility[cell, neighbour] -= LengthOverThickness(plate).Value;
        }
        var x = flexibility.Cholesky().Solve(Vector<double>.Build.Dense(Count, cell => right[cell].Value));

        return [.. Enumerable.Range(0, Count).Select(cell =>
        {
            var left = Term.Unknown($"{symbol}_{cell + 1}") * ContourIntegral(cell);
            foreach (var (plate, neighbour) in SharedWalls(cell))
                left -= Term.Unknown($"{symbol}_{neighbour + 1}") * LengthOverThickness(plate);
            var equation = Term.Relation(left, "=", right[cell], x[cell]);
            return sheet.Add(title(cell + 1), $"{symbol}_{cell + 1}", equation, dimension);
        })];
    }

    /// <summary>∮ds/t around a cell.</summary>
    private Term ContourIntegral(int cell) => Term.Sum(Walls[cell].Select(wall => LengthOverThickness(wall.Plate)));

    private Term LengthOverThickness(int plate) => model.Plates[plate].L / model.Plates[plate].T;

    private IEnumerable<(int Plate, int Neighbour)> SharedWalls(int cell) => Walls[cell]
        .Where(wall => cellOnLeft.ContainsKey(wall.Reversed))
        .Select(wall => (wall.Plate, cellOnLeft[wall.Reversed]));
}
