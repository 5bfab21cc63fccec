namespace BaustatikFem.IO;

/// <summary>Reads and writes one set of forces on a section.</summary>
internal static class SectionForcesFormat
{
    private const string DiagramsKey = "diagrams";

    public static SectionForces Read(ModelValue entry)
    {
        entry.WithKeys(
            "N", "Vy", "Vz", "T", "My", "Mz", "Tw", "B", "ey", "ez", SignatureFormat.Key, SignatureFormat.ToleranceKey,
            DiagramsKey);
        if (entry["N"] is null)
            entry.Forbid("is the eccentricity of N, which is not given", "ey", "ez");
        double normalForce = entry.Component("N", QuantityKind.Force);
        double warpingTorque = entry.Component("Tw", QuantityKind.Moment);
        double ey = entry.Component("ey", QuantityKind.Length), ez = entry.Component("ez", QuantityKind.Length);
        return new()
        {
            NormalForce = normalForce,
            ShearY = entry.Component("Vy", QuantityKind.Force),
            ShearZ = entry.Component("Vz", QuantityKind.Force),
            Torque = entry["T"]?.Quantity(QuantityKind.Moment) ?? warpingTorque,
            MomentY = entry.Component("My", QuantityKind.Moment) + normalForce * ez,
            MomentZ = entry.Component("Mz", QuantityKind.Moment) - normalForce * ey,
            WarpingTorque = warpingTorque,
            Bimoment = entry.Component("B", QuantityKind.Bimoment),
        };
    }

    /// <summary>Whether each region has a material with fy or a curve.</summary>
    public static bool HasStrength(Section outline) =>
        outline.Regions.All(region => (region.Material ?? outline.Material)?.Law is not null);

    /// <summary>The names of those sets of forces of a section that ask for the diagrams of its capacity.</summary>
    public static string[] ReadDiagrams(ModelValue section, Section outline)
    {
        ModelValue[] asking = [.. (section["forces"]?.Entries() ?? []).Where(set => set[DiagramsKey]?.Flag() == true)];
        if (asking.Length > 0 && !HasStrength(outline))
        {
            throw asking[0][DiagramsKey]!.Refusal(
                "The diagrams depend on the strength. Give each material of the section 'fy' or a 'curve'.");
        }

        return Array.ConvertAll(asking, set => set.Key);
    }

    public static void Write(ObjectWriter entry, SectionForces forces, SignatureOptions? signature, bool hasDiagrams)
    {
        entry.Component("N", forces.NormalForce, QuantityKind.Force);
        entry.Component("Vy", forces.ShearY, QuantityKind.Force);
        entry.Component("Vz", forces.ShearZ, QuantityKind.Force);

        // Beside Tw, even a T of 0 must be written: left out, it would be taken as equal to Tw.
        if (forces.Torque != 0 || forces.WarpingTorque != 0)
            entry.Quantity("T", forces.Torque, QuantityKind.Moment);
        entry.Component("My", forces.MomentY, QuantityKind.Moment);
        entry.Component("Mz", forces.MomentZ, QuantityKind.Moment);
        entry.Component("Tw", forces.WarpingTorque, QuantityKind.Moment);
        entry.Component("B", forces.Bimoment, QuantityKind.Bimoment);
        SignatureFormat.Write(entry, signature);
        entry.FlagIfTrue(DiagramsKey, hasDiagrams);
    }
}
