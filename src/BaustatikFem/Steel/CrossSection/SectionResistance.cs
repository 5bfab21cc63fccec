using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>Verifies a member's sections for N, V and M, and for all three together at the worst place.</summary>
internal sealed class SectionResistance(DesignBasis basis)
{
    private readonly SteelSection section = basis.Section;
    private readonly LoadedMember member = basis.Member;
    private Term? axial, aboutY, aboutZ;
    private ShearResistance? alongY, alongZ;
    private bool isOverloaded;

    public void Verify(bool coversBending)
    {
        VerifyAxialForce();
        if (!member.Peak.IsBent || !coversBending)
            return;
        alongZ = ShearResistance.Verify(basis, "z", member.Largest(f => Math.Abs(Resultants(f).ShearZ)));
        alongY = ShearResistance.Verify(basis, "y", member.Largest(f => Math.Abs(Resultants(f).ShearY)));
        aboutY = member.Peak.MomentY > 0 || section.IsRound ? BendingResistance("y") : null;
        aboutZ = member.Peak.MomentZ > 0 && !section.IsRound ? BendingResistance("z") : null;

        var (x, forces) = member.Worst(f => Combine(new(basis.Sheet.Code), Resultants(f)).Ratio.Value);
        basis.Sheet.Given("Governing section", "x", x, Clause.Bending, PhysicalDimension.Length);
        var (title, ratio, clause) = Combine(basis.Sheet, Resultants(forces));
        basis.Sheet.Verify(title, ratio, clause);
    }

    /// <summary>A round section has no axes of its own: its resultants stand as Vz and My.</summary>
    private SectionForces Resultants(SectionForces f) => !section.IsRound ? f : new()
    {
        NormalForce = f.NormalForce,
        ShearZ = double.Hypot(f.ShearY, f.ShearZ),
        MomentY = double.Hypot(f.MomentY, f.MomentZ),
    };

    private void VerifyAxialForce()
    {
        double tension = member.Largest(forces => forces.NormalForce), compression = member.Peak.Compression;
        if (tension + compression == 0)
            return;
        var (title, clause) = tension > compression
            ? ((Phrase)"Section in tension", Clause.Tension)
            : ("Section in compression", Clause.Compression);
        axial = basis.Sheet.Add(
            "Axial resistance of the section", "N_pl,Rd", section.Area * basis.Strength / basis.SectionFactor, clause,
            PhysicalDimension.Force);
        isOverloaded = basis.Sheet.Verify(title, Of("N_Ed", Math.Max(tension, compression)) / axial, clause).Value >= 1;
    }

    private Term BendingResistance(string axis) => basis.Sheet.Add(
        new("Bending resistance of the section about {0}", axis), $"M_c,{axis},Rd",
        basis.Modulus(section.Axis(axis)) * basis.Strength / basis.SectionFactor, Clause.Bending,
        PhysicalDimension.Moment);

    private (Phrase Title, Term Ratio, Clause Clause) Combine(CheckSheet sheet, SectionForces forces)
    {
        Term? lossY = Loss(sheet, "y", forces.ShearY, alongY), lossZ = Loss(sheet, "z", forces.ShearZ, alongZ);
        Demand? Bending(string axis, double moment, Term? resistance) => moment == 0 || resistance is null
            ? null
            : new(Of($"M_{axis},Ed", moment), Reduced(axis, resistance));
        Term Reduced(string axis, Term resistance) => (lossY ?? lossZ) is null ? resistance : sheet.Add(
            "Bending resistance reduced by shear", $"M_V,{axis},Rd", resistance * Remainder(axis, lossY, lossZ),
            Clause.BendingAndShear, PhysicalDimension.Moment);

        Demand? my = Bending("y", forces.MomentY, aboutY), mz = Bending("z", forces.MomentZ, aboutZ);
        Demand? n = forces.NormalForce == 0 || axial is null
            ? null
            : new(Of("N_Ed", forces.NormalForce), ReducedAxial(sheet, lossY, lossZ));
        Demand[] all = [.. new[] { n, my, mz }.OfType<Demand>()];

        // N has a verification of its own, so a place without a moment governs here only if it fails.
        if ((my ?? mz) is null && !(n?.Ratio.Value >= 1))
            return ("Section in bending", 0, Clause.Bending);
        if (n is null && all is [var only])
            return ("Section in bending", only.Ratio, Clause.Bending);

        Phrase title = n is null ? "Section in biaxial bending" : "Section under axial force and bending";
        // A section that N alone uses up has no moment left to divide by. The linear sum fails it, and stays finite.
        bool isPlastic = basis.Class <= 2 && !isOverloaded && !(n?.Ratio.Value >= 1);
        return isPlastic && PlasticInteraction.Covers(section, sheet.Code, isBiaxial: my is not null && mz is not null)
            ? (title, new PlasticInteraction(sheet, section, n, LostArea(lossY, alongY), LostArea(lossZ, alongZ)).Ratio(my, mz), Clause.BendingAndAxialForce)
            : (title, all.Select(demand => demand.Ratio).Aggregate((sum, next) => sum + next), Clause.LinearSum);
    }

    /// <summary>ρ, the share of fy that shear takes from its area. Where shear alone fails the member, none.</summary>
    private Term? Loss(CheckSheet sheet, string direction, double force, ShearResistance? resistance)
    {
        if (resistance is null or { IsExceeded: true })
            return null;
        var ratio = Of($"V_{direction},Ed", force) / resistance.Force;
        if (ratio.Value <= (basis.IsSia ? 1e-3 : 0.5))
            return null;
        var loss = basis.IsSia ? ratio.Squared() : (2 * ratio - 1).Squared();
        return sheet.Add("Strength taken by shear", $"ρ_{direction}", loss, Clause.BendingAndShear);
    }

    /// <summary>The share of W that is left. Vz weakens the webs, and Vy the rest.</summary>
    private Term Remainder(string axis, Term? lossY, Term? lossZ)
    {
        if (WebModulus(axis) is not { } webs)
            return 1 - (lossY is null ? lossZ! : lossZ is null ? lossY : Max(lossY, lossZ));
        var share = Of($"W_w,{axis}", webs) / section.Modulus(section.Axis(axis), 1);
        Term left = lossZ is null ? 1 : 1 - lossZ * share;
        return lossY is null ? left : left - lossY * (1 - share);
    }

    /// <summary>The webs' part of Wpl; null where the section is not made of webs and equal flanges.</summary>
    private double? WebModulus(string axis)
    {
        if (!section.IsSymmetricI && section.Kind != ProfileKind.Box)
            return null;
        double t = section.Size!.WebThickness, h = section.WebHeight;
        return section.IsSymmetricI
            ? (axis == "y" ? t * h * h / 4 : h * t * t / 4)
            : (axis == "y" ? t * h * h / 2 : h * t * (section.Size.Width - t));
    }

    /// <summary>ρ·Av, the area that is no longer there for normal stresses.</summary>
    private static Term? LostArea(Term? loss, ShearResistance? resistance) => loss is null ? null : loss * resistance!.Area;

    private Term ReducedAxial(CheckSheet sheet, Term? lossY, Term? lossZ)
    {
        if ((lossY ?? lossZ) is null)
            return axial!;
        // The two shear areas may overlap, so together they never cost more than the larger ρ does on the whole section.
        Term? areaY = LostArea(lossY, alongY), areaZ = LostArea(lossZ, alongZ);
        var lost = areaY is null || areaZ is null
            ? (areaY ?? areaZ)! / section.Area
            : Min((areaY + areaZ) / section.Area, Max(lossY!, lossZ!));
        return sheet.Add(
            "Axial resistance reduced by shear", "N_V,Rd", axial! * (1 - lost), Clause.BendingAndShear,
            PhysicalDimension.Force);
    }
}

/// <summary>An action and the resistance to it.</summary>
internal sealed record Demand(Term Action, Term Resistance)
{
    public Term Ratio => Action / Resistance;
}
