namespace BaustatikFem.IO;

/// <summary>Reads and writes one set of forces on a section.</summary>
internal static class SectionForcesFormat
{
    public static SectionForces Read(ModelValue entry)
    {
        entry.WithKeys(
            "N", "Vy", "Vz", "T", "My", "Mz", "Tw", "B", "ey", "ez", SignatureFormat.Key, SignatureFormat.ToleranceKey);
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

    public static void Write(ObjectWriter entry, SectionForces forces, SignatureOptions? signature)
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
    }
}
