namespace BaustatikFem;

/// <summary>
/// Saint-Venant torsion of thin-walled closed sections. The stress is the one at the middle of the wall.
/// </summary>
public static class Bredt
{
    internal static Phrase NoCell { get; } = "Bredt's formula needs a closed cell, and this section is open.";

    internal static Phrase MidWall { get; } =
        "Bredt's formula gives the stress in the middle of the wall. It grows toward the outer face.";

    /// <summary>It of one or several cells, in mm⁴. Open branches add l·t³/3.</summary>
    /// <exception cref="NoSolutionException">The model has no cell.</exception>
    public static HandValue TorsionConstant(MidlineModel midline) => Closed(midline).Constant;

    /// <summary>τ along one of the model's plates, counted from 0, in N/mm², under a torque in N·mm.</summary>
    /// <exception cref="NoSolutionException">The plate is not a wall of a cell.</exception>
    public static HandValue ShearStress(MidlineModel midline, int plate, double torque)
    {
        Require.Between(plate, 0, midline.Plates.Count - 1, "The plate's index");
        var (torsion, sheet) = (Closed(midline), new Worksheet());
        if (!torsion.Cells.IsWall(plate))
            throw new NoSolutionException(
                $"Bredt's formula needs a cell's wall, and the plate at index {plate} is open.");
        var stress =
            Torque(torque) * torsion.UnitFlow(plate) / (sheet.Include(torsion.Constant) * midline.Plates[plate].T);
        sheet.Add("Shear stress from torsion", "τ", stress, PhysicalDimension.Stress);
        return sheet.Result;
    }

    /// <summary>It of a round tube with this outer diameter and wall, in mm⁴.</summary>
    /// <exception cref="InvalidInputException">The dimensions are not those of a tube.</exception>
    public static HandValue TorsionConstant(double diameter, double thickness)
    {
        var sheet = new Worksheet();
        var (radius, area, t) = Ring(sheet, diameter, thickness);
        var constant = 4 * area.Squared() * t / (2 * Term.Pi * radius);
        sheet.Add("Torsion constant", "I_t", constant, PhysicalDimension.SecondMoment);
        return sheet.Result;
    }

    /// <summary>τ in a round tube with this outer diameter and wall, in N/mm², under a torque in N·mm.</summary>
    /// <exception cref="InvalidInputException">The dimensions are not those of a tube.</exception>
    public static HandValue ShearStress(double diameter, double thickness, double torque)
    {
        var sheet = new Worksheet();
        var (_, area, t) = Ring(sheet, diameter, thickness);
        sheet.Add("Shear stress from torsion", "τ_T", Torque(torque) / (2 * area * t), PhysicalDimension.Stress);
        return sheet.Result;
    }

    private static Term Torque(double torque) => Term.Of("T", Require.Finite(torque, "The torque"));

    private static MidlineTorsion Closed(MidlineModel midline) =>
        midline.CellCount > 0 ? new(midline) : throw new NoSolutionException(NoCell.ToString());

    private static (Term Radius, Term Area, Term Thickness) Ring(Worksheet sheet, double diameter, double thickness)
    {
        var d = Term.Of("d", Require.Positive(diameter, "The diameter"));
        var t = Term.Of("t", Require.Between(Require.Positive(thickness, "The wall"), 0, diameter / 2, "The wall"));
        var radius = sheet.Add("Radius of the midline", "r", (d - t) / 2, PhysicalDimension.Length);
        var area = sheet.Add("Area within the midline", "A_0", Term.Pi * radius.Squared(), PhysicalDimension.Area);
        return (radius, area, t);
    }
}
